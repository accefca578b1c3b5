// OSVVM's libraries are checkouts side by side, each with a script that builds it:
//
//   OsvvmLibraries/          the home
//     osvvm/osvvm.pro
//     Common/build.pro       or OSVVM-Common/Common.pro
import { environmentVariable, homeFolder, paths, type FileSystem } from '../../../host';
import { entriesOf } from '../../discovery';

const USUAL_PLACES = ['lib', 'libs', 'external', 'submodules', 'third_party'].flatMap((name) => [
  name,
  `${name}/OsvvmLibraries`,
]);

/** That of `OSVVM_DIR`, or else the nearest to a script. */
export function findHome(files: FileSystem, script: string): string | undefined {
  const named = environmentVariable('OSVVM_DIR');
  const near = paths
    .ancestors(paths.dirname(script))
    .flatMap((folder) => [folder, ...['OsvvmLibraries', ...USUAL_PLACES].map((name) => `${folder}/${name}`)]);
  return [...(named ? [named] : []), ...near, `${homeFolder()}/OsvvmLibraries`]
    .map(paths.normalize)
    .find((folder) => ['osvvm', 'OSVVM'].some((name) => scriptOf(files, `${folder}/${name}`)));
}

/** Those that build the libraries of a home. */
export function libraryScripts(files: FileSystem, home: string): string[] {
  return entriesOf(files, home, 'directory').flatMap((folder) => scriptOf(files, folder) ?? []);
}

function scriptOf(files: FileSystem, folder: string): string | undefined {
  const name = paths
    .basename(folder)
    .toLowerCase()
    .replace(/^osvvm-/, '');
  const all = entriesOf(files, folder, 'file');
  return [`${name}.pro`, 'build.pro']
    .map((wanted) => all.find((path) => paths.basename(path).toLowerCase() === wanted))
    .find(Boolean);
}
