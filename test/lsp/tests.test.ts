import assert from 'node:assert/strict';
import { testbench } from '../support/command';
import { Client, uriOf } from './client';

describe('the listing of tests', () => {
  it("tells a test's case from its configuration, and has each name once", async () => {
    const cases = 'if run("a.b") then null; elsif run("c") then null; elsif run("c") then null; end if;';
    const client = await Client.start({
      'plain.vhd': testbench('plain_tb', '') + testbench('named_tb', ''),
      'tb.vhd': testbench('tb', cases, 'runner_cfg : string; gain : real := 1.0'),
      'dvhdl.toml': '[[test]]\nmatch = "tb.a.b"\nmatrix.gain = [1.5, 2.5]\n[[test]]\nmatch = "named_tb"\nname = "x"',
    });
    const testbenches = await client.request('dvhdl/testbenches', {});
    assert.deepEqual(
      testbenches.flatMap(({ group, name, tests }) =>
        tests.map((test) => [group, name, test.case, test.configuration].join('|')),
      ),
      ['work|plain_tb||', 'work|named_tb||x', 'work|tb|a.b|gain=1.5', 'work|tb|a.b|gain=2.5', 'work|tb|c|'],
    );
  });

  it('follows an edit through the files between it and the testbenches', async () => {
    const client = await Client.start({
      'p.vhd': 'package p is end;',
      'q.vhd': 'use work.p.all; package q is end;',
      'a.vhd': `use work.q.all; ${testbench('a_tb', '')}`,
      'b.vhd': `use work.q.all; ${testbench('b_tb', '')}`,
      'c.vhd': testbench('c_tb', ''),
    });
    const affectedBy = async (name: string) =>
      (await client.request('dvhdl/testbenches', { affectedBy: [uriOf(name)] })).map(({ id }) => id);
    assert.deepEqual(await affectedBy('p.vhd'), ['work.a_tb', 'work.b_tb']);
    assert.deepEqual(await affectedBy('c.vhd'), ['work.c_tb']);
  });
});
