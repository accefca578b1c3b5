import { environmentVariable, hash, paths } from '../host';
import type { Entity, Expression } from '../semantics';

const ALL_CASES = '__all__';

export interface RunnerSettings {
  readonly testbenchFile: string;
  readonly outputFolder: string;
  readonly seed: string;
  /** The script that defines the test, if one does. */
  readonly script?: string;
  /** With a character for each byte. Without any, all cases run. */
  readonly cases: readonly string[];
  /** Whether VUnit is to note its results in the output folder. */
  readonly judged: boolean;
}

/** A test's seed comes from its name, so that a run can be repeated. `DVHDL_SEED` gives all tests other ones. */
export function seedFrom(name: string): string {
  const salted = name + (environmentVariable('DVHDL_SEED') ?? '');
  return hash(salted) + hash(`${salted}.`);
}

/** The generics that VUnit's Python runner fills. */
export function vunitGenerics({
  testbenchFile,
  outputFolder,
  seed,
  script,
  cases,
  judged,
}: RunnerSettings): [string, string][] {
  const [output, testbench] = [`${outputFolder}/`, `${paths.dirname(testbenchFile)}/`];
  const listed = cases.length > 0 && cases.every((each) => canBeListed(each, cases.length));
  const keys = {
    'active python runner': String(judged),
    enabled_test_cases: listed ? cases.map((each) => each.replaceAll(',', ',,')).join(',') : ALL_CASES,
    'output path': bytesOf(output),
    'tb path': bytesOf(testbench),
    ...(script === undefined ? {} : { 'run script path': bytesOf(script) }),
    seed,
    use_color: 'false',
  };
  const pairs = Object.entries(keys).map(([key, value]) => `${key} : ${value.replace(/[:,]/g, '$&$&')}`);
  return [
    ['runner_cfg', genericText(pairs.join(','))],
    ['output_path', output],
    ['tb_path', testbench],
  ];
}

/** VUnit's list loses the spaces around a name, and a comma beside the one that divides two. Then all cases run. */
function canBeListed(name: string, count: number): boolean {
  return !/^$|^ | $|__comma__/.test(name) && (count === 1 || !/^,|,$/.test(name));
}

function bytesOf(text: string): string {
  return String.fromCharCode(...new TextEncoder().encode(text));
}

/** A generic's text is taken as UTF-8, so other bytes go as an expression. */
function genericText(bytes: string): string {
  if (!/[\x80-\xff]/.test(bytes)) return bytes;
  const spelled = (byte: string): string => `" & character'val(${byte.charCodeAt(0)}) & "`;
  return `"${bytes.replaceAll('"', '""').replace(/[^ -~]/g, spelled)}"`;
}

/** VUnit's own default has no seed. */
function isLeftOpen(value: Expression | undefined): boolean {
  return !value || (value.kind === 'object' && value.object.key === 'runner_cfg_default');
}

/** Lets a VUnit testbench run like any other, with all its cases in turn, where nothing gives it a `runner_cfg`. */
export function withStandaloneRunner(
  entity: Entity,
  directory: string,
  given: ReadonlyMap<string, string> = new Map(),
): ReadonlyMap<string, string> {
  const givenKeys = [...given.keys()].map((name) => name.toLowerCase());
  const needs = (name: string): boolean =>
    !givenKeys.includes(name) &&
    entity.generics.some(
      (generic) => generic.key === name && generic.kind === 'interface' && isLeftOpen(generic.value),
    );
  if (!needs('runner_cfg')) return given;
  const runner = {
    testbenchFile: entity.source.path,
    outputFolder: directory,
    seed: seedFrom(entity.key),
    cases: [],
    judged: false,
  };
  return new Map([...given, ...vunitGenerics(runner).filter(([name]) => needs(name))]);
}
