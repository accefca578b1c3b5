import { paths, type FileSystem } from '../../../host';
import { Pattern, type PathPattern } from '../../discovery';
import type { Config, LibraryConfig } from '../config';

/** The libraries of a `vhdl_ls.toml`, for a `dvhdl.toml` beside it. Patterns that would mean other files there give way to a list. */
export function convertedLibraries(files: FileSystem, config: Config): LibraryConfig[] {
  const root = paths.dirname(config.path);
  const filesOf = (library: LibraryConfig, compile: (text: string) => PathPattern): string[] => {
    const excludes = library.exclude.map(compile);
    const found = library.files?.flatMap((text) => compile(text).expand(files)) ?? [];
    return [...new Set(found)].filter((path) => !excludes.some((each) => each.covers(path))).sort();
  };
  return config.libraries
    .filter(({ name }) => name !== 'std' && name !== 'ieee')
    .map((library) => {
      const meant = filesOf(library, (text) => library.origin.pattern(text));
      const thirdParty =
        library.thirdParty || (library.origin !== config && !meant.some((path) => paths.contains(root, path)));
      if (meant.join() === filesOf(library, (text) => new Pattern(root, text)).join())
        return { ...library, thirdParty };
      const listed = meant.map((path) => (paths.contains(root, path) ? paths.relative(root, path) : path));
      return { ...library, thirdParty, files: listed, exclude: [] };
    });
}
