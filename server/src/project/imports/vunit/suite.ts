import type { ListedSuite } from './protocol';

/** One simulation of a VUnit script, under VUnit's name for it. */
export interface VunitSuite extends Pick<ListedSuite, 'name' | 'hooks' | 'sharesFiles' | 'options'> {
  readonly script: string;
  /** The key of the testbench, which may be run through a configuration. */
  readonly entity: string;
  /** The script's working folder, in which VUnit starts a simulator. */
  readonly directory: string;
  /** From 1. No two runs of a script at one time have the same. */
  readonly workspace: number;
}

export interface VunitTest {
  readonly suite: VunitSuite;
  /** With a character for each byte of its source. */
  readonly case?: string;
  /** The one that VUnit has found the case in. */
  readonly file: string;
}
