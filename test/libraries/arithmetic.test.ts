import assert from 'node:assert/strict';
import { runIn } from '../sim/support';
import { fixtureProject } from '../support/project';
import { arithmeticBench, FAMILIES } from './arithmetic-bench';
import { callResults, sameResult } from './call-bench';
import { DEPTH, Random } from './random';
import { installed, runOurs, runPeer } from './simulators';

const SITES = 12 * DEPTH;

describe('random arithmetic with static bounds', () => {
  for (const [name, family] of Object.entries(FAMILIES)) {
    it(`${name} gives the results and warnings of its unoptimised code`, async () => {
      const { vhdl, calls } = arithmeticBench(new Random(name), family, SITES, true);
      const project = await fixtureProject(vhdl, { standard: 2008 });
      const [fast, plain] = ['all', 'none'].map((mode) => {
        const { output } = runIn(mode, project, { stopOn: 'failure', ieeeWarnings: 'on' });
        const results = output.split(/(?<=^=.*\n)/m);
        assert.ok(results.length >= calls.length, `${mode} ended at ${calls[results.length - 1]}\n${results.at(-1)}`);
        return results;
      });
      const differences = calls.flatMap((call, i) => (fast[i] === plain[i] ? [] : [[call, fast[i], plain[i]]]));
      assert.deepEqual(differences.slice(0, 4), []);
    });

    // Its roundings differ, as docs/libraries.md says.
    if (name === 'float_pkg') continue;
    it(`${name} gives the results of GHDL`, async function () {
      if (!installed('ghdl')) this.skip();
      const { vhdl, calls } = arithmeticBench(new Random(`${name} of GHDL`), family, SITES, false);
      const files = { 'bench.vhd': vhdl };
      const [ours, theirs] = [await runOurs(files), runPeer('ghdl', files)].map((output) => {
        const results = callResults(output);
        assert.equal(results.length, calls.length, `ended at ${calls[results.length]}\n${output.slice(-500)}`);
        return results;
      });
      const differences = calls.flatMap((call, i) =>
        sameResult(ours[i], theirs[i], 1e-14) ? [] : [[call, ours[i], theirs[i]]],
      );
      assert.deepEqual(differences.slice(0, 4), []);
    });
  }
});

describe('the formulas of the packages', () => {
  /** The subprograms of our packages that a run compiles. */
  async function compiledFor(initial: string) {
    const project = await fixtureProject(
      `library ieee; use ieee.std_logic_1164.all, ieee.std_logic_unsigned.all, ieee.fixed_pkg.all, ieee.float_pkg.all;
      entity bench is end;
      architecture test of bench is begin process
        variable v : std_logic_vector(39 downto 0) := (others => ${initial});
        variable x : sfixed(15 downto -16) := (others => ${initial});
        variable f : float32 := to_float(1.5);
      begin
        if v < v + 1 and conv_integer(v(7 downto 0)) = 0 then x := resize(x * x + x * 0.5, x); end if;
        if f * f > f then x := to_sfixed(f / 2 - to_float(x), x); end if;
        wait;
      end process; end;`,
      { standard: 2008 },
    );
    assert.equal(runIn('all', project, { dumpCode: '/code' }).kind, 'finished');
    return project.fileSystem.readDirectory('/code').flatMap(({ name }) => /ieee_\w+/.exec(name) ?? []);
  }

  it('leave no VHDL to compile for ordinary values', async () => {
    assert.deepEqual(await compiledFor("'0'"), []);
  });

  it('leave other elements to the VHDL', async () => {
    assert.ok((await compiledFor("'L'")).includes('ieee_std_logic_arith_sized'));
  });
});
