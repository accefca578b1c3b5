import assert from 'node:assert/strict';
import { Hierarchy, STATIC_EVALUATOR, type Region } from '../../server/src/design';
import { resolveTop } from '../../server/src/project';
import { printValue } from '../../server/src/semantics';
import { Elaboration } from '../../server/src/sim/build/elaboration';
import { realSurroundings } from '../../server/src/sim';
import { diagnosticLines, fixtureProject, ROOT } from '../support/project';

async function found(text: string, name: string) {
  const project = await fixtureProject(text, { standard: 2008 });
  assert.deepEqual(diagnosticLines(project), []);
  const resolution = resolveTop(project, name);
  assert.ok(resolution.kind === 'found');
  return { ...resolution, project };
}

/** The top of a text, which nothing has been asked of yet. */
export async function statically(text: string, name = 'top') {
  const { design, top } = await found(text, name);
  const hierarchy = new Hierarchy(design, STATIC_EVALUATOR);
  return { hierarchy, root: hierarchy.top(top) };
}

/** The design of a text as the simulator has it before its first cycle, with the messages of its reports. */
export async function compiled(text: string, name = 'top') {
  const { design, top, project } = await found(text, name);
  const reports: string[] = [];
  const elaboration = new Elaboration({
    ...{ design, top, directory: ROOT },
    outside: { ...realSurroundings(project.fileSystem), output: () => undefined },
    report: ({ message }) => reports.push(message),
  });
  return { root: elaboration.elaborate(), signals: elaboration.compiler.signals, reports };
}

function describe(region: Region): string {
  if (region.kind !== 'instance') return region.kind === 'generate' && !region.isDecided ? ' ?' : '';
  const { binding, generics } = region;
  if (binding.kind === 'unbound') return ` ${binding.cause}`;
  const values = [...generics].map(([{ key, subtype }, value]) => ` ${key}=${printValue(value, subtype.type)}`);
  return ` ${binding.entity.owner.key}(${binding.architecture?.key})${values.join('')}`;
}

/** A line for each region under one, such as `g(1).u cell(fast) width=8`. What is undecided has a `?`. */
export function linesOf<Scope>(
  region: Region<Scope>,
  childrenOf = (parent: Region<Scope>) => parent.children,
  prefix = '',
): string[] {
  return childrenOf(region).flatMap((child) => [
    prefix + child.name + describe(child),
    ...linesOf(child, childrenOf, `${prefix}${child.name}.`),
  ]);
}

export async function staticLines(text: string, name?: string): Promise<string[]> {
  const { hierarchy, root } = await statically(text, name);
  return linesOf(root, (region) => hierarchy.expand(region));
}

/** Both evaluators must give these regions. */
export async function checkBoth(text: string, expected: string[], name?: string): Promise<void> {
  assert.deepEqual(await staticLines(text, name), expected);
  assert.deepEqual(linesOf((await compiled(text, name)).root), expected);
}

/** An entity `top` after some other units. */
export const top = (units: string, declarations: string, statements: string, generics = '') =>
  `${units} entity top is ${generics && `generic (${generics});`} end;
  architecture a of top is ${declarations} begin ${statements} end;`;
