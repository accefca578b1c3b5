import { spawnSync } from 'node:child_process';
import path from 'node:path';

/** Those that have VUnit, of `DVHDL_TEST_PYTHONS` (a list like `PATH`), or else the one that the command would take. */
export function vunitPythons(): string[] {
  const { DVHDL_TEST_PYTHONS, DVHDL_PYTHON = 'python3' } = process.env;
  return (
    DVHDL_TEST_PYTHONS?.split(path.delimiter) ??
    [DVHDL_PYTHON].filter((python) => spawnSync(python, ['-c', 'from vunit import VUnit']).status === 0)
  );
}
