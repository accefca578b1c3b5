import { paths } from '../host';
import type { Entity } from '../semantics';

/** The generics that VUnit's Python runner fills. `keys` go into `runner_cfg`, beside the two paths. */
export function vunitGenerics(
  testbenchFile: string,
  outputFolder: string,
  keys: Readonly<Record<string, string>>,
): [string, string][] {
  const [output, testbench] = [`${outputFolder}/`, `${paths.dirname(testbenchFile)}/`];
  const pairs = Object.entries({ ...keys, 'output path': output, 'tb path': testbench }).map(
    ([key, value]) => `${key} : ${value.replace(/[:,]/g, '$&$&')}`,
  );
  return [
    ['runner_cfg', pairs.join(',')],
    ['output_path', output],
    ['tb_path', testbench],
  ];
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
    entity.generics.some((generic) => generic.key === name && generic.kind === 'interface' && !generic.value);
  if (!needs('runner_cfg')) return given;
  const keys = { 'active python runner': 'false', enabled_test_cases: '__all__' };
  return new Map([...given, ...vunitGenerics(entity.source.path, directory, keys).filter(([name]) => needs(name))]);
}
