import assert from 'node:assert/strict';
import { Workspace } from '../../support/command';

describe('the warning for a file that a build file lists and lacks', () => {
  const workspace = new Workspace({ 'a.f': 'p.vhd\ngone.vhd\n', 'none.f': 'gone.vhd\n', 'p.vhd': 'package p is end;' });

  for (const command of ['check', 'lint']) {
    it(`is one of the diagnostics of ${command}`, () => {
      const { status, stdout, stderr } = workspace.dvhdl(`${command} a.f`);
      assert.deepEqual([status, stderr], [0, '']);
      assert.match(stdout, /^a.f:2:1: warning: gone.vhd is listed[^]*\n0 errors and 1 warning in 1 file\n$/);
      assert.match(workspace.dvhdl(`${command} a.f --format sarif`).stdout, /gone.vhd is listed/);
    });
  }

  it('says why there is nothing to check', () => {
    const { status, stderr } = workspace.dvhdl('check none.f');
    assert.equal(status, 2);
    assert.match(stderr, /gone.vhd is listed[^]*there is no VHDL file/);
  });
});
