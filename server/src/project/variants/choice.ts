// Which of the files that declare one name a user means, where no build file says so:
//
//   common/core.vhd      uses work.pins, and is as near to both
//   alpha/pins.vhd
//   beta/pins.vhd        is taken under the top beta/top.vhd
import { paths } from '../../host';
import type { ProjectFile } from '../project-file';
import { closeness, highest, kinship } from './nearness';

/** What decides beside nearness to the user. */
export interface Preference {
  /** The file that settles what is equally near. */
  readonly top?: string;
  /** By `substitution`: the path of the file to take in place of another. */
  readonly substitutes?: ReadonlyMap<string, string>;
}

export function substitution(path: string, key: string): string {
  return `${key} ${path}`;
}

export function substituted({ substitutes }: Preference, path: string, key: string): string {
  return substitutes?.get(substitution(path, key)) ?? path;
}

export interface Choice {
  /** The nearest. The first is taken, and any others make that a mere guess. */
  readonly finalists: readonly ProjectFile[];
  /** Those that were as near, but need a library that is missing. */
  readonly gaveWay: readonly ProjectFile[];
}

/** Those that are most akin to the `viewer`, and of these to the `top`. */
export function contenders(files: readonly ProjectFile[], viewer: string, top = viewer): readonly ProjectFile[] {
  const near = highest(files, ({ path }) => kinship(path, viewer));
  return highest(near, ({ path }) => kinship(path, top));
}

export function choose(
  files: readonly ProjectFile[],
  isUsable: (file: ProjectFile) => boolean,
  viewer: string,
  top = viewer,
): Choice {
  if (files.length < 2) return { finalists: files, gaveWay: [] };
  const near = contenders(files, viewer, top);
  const usable = highest(near, (file) => Number(isUsable(file)));
  const nearest = highest(usable, ({ path }) => closeness(path, viewer));
  // Within one folder, a name that is alike by a few more letters only decides which comes first.
  const areSiblings = nearest.length > 0 && paths.dirname(nearest[0].path) === paths.dirname(viewer);
  return {
    finalists: areSiblings ? [...new Set([...nearest, ...usable])] : nearest,
    gaveWay: usable.length === near.length ? [] : near.filter((file) => !isUsable(file)),
  };
}
