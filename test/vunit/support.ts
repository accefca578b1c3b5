import type { TestEvent, TestResult } from '../../server/src/testing';
import { Workspace } from '../support/command';
import { vunitPythons } from '../support/python';

export const PYTHONS = vunitPythons();

/** Defines tests that need VUnit, once for each Python. They are pending if there is none. */
export function withVunit(title: string, define: (python: string) => void, pythons = PYTHONS): void {
  if (pythons.length === 0) describe.skip(title, () => define(''));
  for (const python of pythons) describe(`${title}, under ${python}`, () => define(python));
}

/** A script for VUnit 4.7 and 5. Its own statements start on line 6, with `vu` and `lib` at hand. */
export function script(statements: string, before = 'pass'): string {
  return `import os, sys, time; from pathlib import Path; import vunit; ${before}
vu = vunit.VUnit.from_argv(**({"compile_builtins": False} if vunit.__version__ < "5" else {}))
vu.add_vhdl_builtins()
lib = vu.add_library("lib")
HERE = Path(__file__).parent
${statements}
`;
}

/** Its statements start on line 5. */
export function bench(name: string, statements: string, generics = '', declarations = ''): string {
  return `library vunit_lib; context vunit_lib.vunit_context; use std.textio.all;
entity ${name} is generic (runner_cfg : string${generics && `; ${generics}`}); end entity;
architecture a of ${name} is begin main : process ${declarations} begin
test_runner_setup(runner, runner_cfg);
${statements}
test_runner_cleanup(runner); end process; end architecture;
`;
}

export class Scripted extends Workspace {
  constructor(
    private readonly python: string,
    files: Record<string, string>,
  ) {
    super(files);
  }

  override dvhdl(line: string, env: Record<string, string> = {}, input = '') {
    return super.dvhdl(line, { DVHDL_PYTHON: this.python, ...env }, input);
  }

  /** By their ids. */
  results(line: string): Map<string, TestResult> {
    const { stdout, stderr } = this.dvhdl(`test --events ${line}`);
    const events = stdout.split('\n').flatMap((text) => (text ? [JSON.parse(text) as TestEvent] : []));
    if (events.length === 0) throw new Error(stderr);
    return new Map(events.flatMap((event) => (event.event === 'result' ? [[event.id, event]] : [])));
  }
}
