import { environmentVariable, type FileSystem } from '../../host';

/** What a design can ask or change, other than itself. Paths are absolute. */
export interface Surroundings {
  readonly files: Omit<FileSystem, 'writeFile'>;
  /** Fills `into` from STD_INPUT and gives the count, which is 0 at the end. */
  readonly input: (into: Uint8Array) => number;
  /** Milliseconds since the epoch. */
  readonly wallClock: () => number;
  /** The seconds by which local time is ahead of UTC, at so many seconds since the epoch. */
  readonly zoneAt: (seconds: number) => number;
  readonly environmentVariable: (name: string) => string | undefined;
}

/** A design's only way out of its simulation. Two runs that get the same answers here do the same. */
export interface Outside extends Surroundings {
  /** Takes what the design writes to STD_OUTPUT. */
  readonly output: (text: string) => void;
}

/** This machine's clock and environment, with the given files. Without an `input`, STD_INPUT is empty. */
export function realSurroundings(files: FileSystem, input: Surroundings['input'] = (): number => 0): Surroundings {
  return {
    files,
    input,
    wallClock: () => Date.now(),
    zoneAt: (seconds) => -60 * new Date(seconds * 1000).getTimezoneOffset(),
    environmentVariable,
  };
}
