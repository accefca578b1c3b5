import type { ScriptedTest } from '../project';
import type { Location } from '../syntax';
import type { VunitCase } from './frameworks';
import type { TestEntry, TestSettings } from './settings';
import type { Testbench } from './testbenches';

/** A test as its testbench or its script defines it. */
export interface BareTest {
  /** The testbench's id, and for VUnit then the case or `all`; or what a script calls it. */
  readonly id: string;
  readonly testbench: Testbench;
  readonly location: Location;
  readonly vunitCase?: VunitCase;
  /** Tests with the same value here share one simulation. */
  readonly simulation: string;
  readonly settings: TestSettings;
  readonly scripted?: ScriptedTest;
}

/** What gets one verdict: a run of a bare test, with the settings and the names that the project file adds. */
export interface Test extends BareTest {
  readonly bareId: string;
  readonly skip: boolean;
  /** The `[[test]]` tables that apply to it. */
  readonly entries: readonly TestEntry[];
}
