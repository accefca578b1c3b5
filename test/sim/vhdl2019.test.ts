import assert from 'node:assert/strict';
import { simulated } from './support';

describe('VHDL-2019', () => {
  const run = (declarations: string, statements: string) =>
    simulated(
      `entity bench is end; architecture a of bench is ${declarations} begin process begin ${statements} wait; end process; end;`,
      {},
      2019,
    );

  it('lays out a report as the design asks', async () => {
    const { output } = await run('', 'std.env.SetVhdlAssertFormat(note, "{S:*^8} {r} {t:.ns}"); report "x";');
    assert.match(output, /: \*\*NOTE\*\* x 0 ns\n/);
  });

  it('rejects an actual of another class than its generic type', async () => {
    const generic = 'procedure p generic (type t is range <>) is begin end;';
    const { output } = await run(`${generic} procedure q is new p generic map (real);`, '');
    assert.match(output, /real is not an integer type/);
  });

  it('refuses to answer for PSL', async () => {
    assert.equal((await run('', 'assert not std.env.PslAssertFailed;')).kind, 'unsupported');
  });
});
