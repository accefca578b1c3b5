import { paths, type FileSystem } from '../host';

/** Gives what writes each piece of generated code to a file of its own, numbered in the order of compiling. */
export function codeDumper(files: FileSystem, folder: string): (title: string, code: string) => void {
  let count = 0;
  files.makeDirectory(folder);
  return (title, code) => {
    const name = title.replace(/^\W+/, '').replace(/\W+/g, '_').slice(-80);
    files.writeFile(paths.resolve(folder, `${String(++count).padStart(4, '0')}-${name}.js`), code);
  };
}
