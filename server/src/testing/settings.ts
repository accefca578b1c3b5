import * as z from 'zod/mini';
import { listOf, optional, parsedText, tableOf, type Config } from '../project';
import { parseTime, parseTimeout, SDF_FORM, sdfFilesSchema, type RunSettings } from '../run';
import type { Diagnostic } from '../syntax';
import type { Matrix } from './matrix';

/** How to simulate a test, and how to judge it. */
export interface TestSettings extends RunSettings {
  readonly passOn?: string;
  readonly allowUnbound?: boolean;
}

/** One `[[test]]` table of a project file. */
export interface TestEntry {
  readonly match: string;
  /** Makes the entry a further run of the tests that it matches, rather than a change to them. */
  readonly name?: string;
  /** With the names of the generics as they are written. */
  readonly matrix: Matrix;
  readonly skip: boolean;
  readonly settings: TestSettings;
  /** Its place among the tables. */
  readonly index: number;
}

/** A text, for which a number or a Boolean may stand, as in `name = 8`. */
function scalar(message: string): z.ZodMiniType<string> {
  return z.pipe(z.union([z.string(message), z.number(), z.boolean()]), z.transform(String));
}

function parsedScalar<Value>(parse: (text: string) => Value | undefined, form: string): z.ZodMiniType<Value> {
  const message = `{key} must be ${form}`;
  return parsedText(scalar(message), parse, message);
}

function matrixSchema(): z.ZodMiniType<Record<string, string[]>> {
  const form = 'matrix must be a table of lists of values, as in { width = [8, 32], depth = [2, 1024] }';
  const values = listOf(scalar(form)).check(
    z.refine((list) => list.length > 0, 'the matrix has no value for {key}, so nothing would be run'),
    z.refine((list) => new Set(list).size === list.length, 'the matrix has a value twice for {key}'),
  );
  return z.record(z.string(), values, form).check(z.refine((table) => Object.keys(table).length > 0, form));
}

/** In one table neither would be the later, which wins. */
function refuseRepeatedGenerics({
  value: { generics = {}, matrix = {} },
  issues,
}: z.core.ParsePayload<Partial<Record<'generics' | 'matrix', object>>>): void {
  const seen = new Set(Object.keys(generics).map((name) => name.toLowerCase()));
  for (const name of Object.keys(matrix)) {
    if (seen.size === seen.add(name.toLowerCase()).size)
      issues.push({ code: 'custom', input: name, path: ['matrix', name], message: 'this table gives {key} twice' });
  }
}

/** The `[[test]]` tables. */
export function testSchema(folder: string): z.ZodMiniType<Omit<TestEntry, 'index'>[] | undefined> {
  const flag = z.pipe(
    z.literal([true, false, 'true', 'false'], '{key} must be true or false'),
    z.transform((given) => String(given) === 'true'),
  );
  const notGenerics = 'generics must be a table of values, as in { width = 8, period = "10 ns" }';
  const notLine = 'pass_on must be a line of text in quotes';
  const table = tableOf(
    {
      match: optional(
        scalar('match must be a pattern in quotes'),
        'A glob for the names of tests or testbenches.',
        '*',
      ),
      name: optional(scalar('name must be a name in quotes'), 'Makes this entry a run of its own, under this name.'),
      generics: optional(
        z.record(z.string(), scalar(notGenerics), notGenerics),
        "Values for the testbench's generics.",
      ),
      matrix: optional(matrixSchema(), 'Lists of values for generics. Each combination is a test of its own.'),
      stop_time: optional(
        parsedScalar(parseTime, 'a simulated time, such as "10 us"'),
        'A simulated time, such as "10 us".',
      ),
      timeout: optional(
        parsedScalar(parseTimeout, 'a duration, such as "90s", "10min" or "none"'),
        'A wall-clock time, such as "90s", "10min" or "none".',
      ),
      skip: optional(flag, 'Report the tests as skipped, without running them.', false),
      sdf: optional(sdfFilesSchema(folder), `SDF files, each as ${SDF_FORM}.`),
      timing_checks: optional(flag, "False turns VITAL's timing checks off.", true),
      pass_on: optional(
        z.string(notLine).check(z.regex(/^.*\S.*$/, notLine)),
        'A report or line that ends the run as passed, and without which it fails.',
      ),
      allow_unbound: optional(flag, 'Run the tests although no entity is bound to an instance.', false),
    },
    'test must be a table, under the heading [[test]]',
  );
  const entry = z.pipe(
    table.check(refuseRepeatedGenerics),
    z.transform((given) => ({
      match: given.match ?? '*',
      name: given.name,
      matrix: new Map(Object.entries(given.matrix ?? {})),
      skip: given.skip ?? false,
      settings: {
        generics: new Map(Object.entries(given.generics ?? {})),
        sdf: given.sdf?.length ? given.sdf : undefined,
        timingChecks: given.timing_checks,
        allowUnbound: given.allow_unbound,
        passOn: given.pass_on,
        stopTime: given.stop_time,
        timeoutMilliseconds: given.timeout,
      },
    })),
  );
  return optional(listOf(entry), 'Settings for tests.');
}

export function readTestEntries(config: Config | undefined): { entries: TestEntry[]; problems: readonly Diagnostic[] } {
  const { value = [], problems = [] } = config?.section('test', testSchema) ?? {};
  return { entries: value.map((entry, index) => ({ ...entry, index })), problems };
}

/** Later settings win, key by key and generic by generic. */
export function mergeSettings(...layers: readonly TestSettings[]): TestSettings {
  const defined = layers.flatMap((layer) => Object.entries(layer)).filter(([, value]) => value !== undefined);
  const generics = layers.flatMap((layer) => [...(layer.generics ?? [])]);
  return {
    ...(Object.fromEntries(defined) as TestSettings),
    generics: new Map(generics.map(([name, value]) => [name.toLowerCase(), value])),
  };
}
