import assert from 'node:assert/strict';
import type { Standard } from '../../server/src/syntax';
import { callBench, callResults, sameResult } from './call-bench';
import { describeSignature, signaturesOf } from './signatures';
import { installed, runOurs, runPeer } from './simulators';

interface Comparison {
  unit: string;
  standard?: Standard;
  /** The subprograms where we mean to differ, as docs/libraries.md lists them. They have tests of their own. */
  except?: RegExp;
}

const COMPARISONS: Comparison[] = [
  { unit: 'textio', except: /text|^sread|^read\[line, (integer|real|time|boolean|string)|^write\[line, real/ },
  { unit: 'std_logic_1164' },
  { unit: 'std_logic_1164', standard: 1993 },
  { unit: 'numeric_std' },
  { unit: 'numeric_bit' },
  { unit: 'numeric_std_unsigned' },
  { unit: 'numeric_bit_unsigned' },
  { unit: 'math_real' },
  { unit: 'math_complex' },
  { unit: 'fixed_pkg' },
  { unit: 'float_pkg', except: /^("rem"|"mod"|remainder|modulo|sqrt|mac|copysign)\[/ },
  { unit: 'std_logic_arith' },
  { unit: 'std_logic_unsigned' },
  { unit: 'std_logic_signed' },
  { unit: 'std_logic_misc', standard: 1993 },
  { unit: 'std_logic_textio', standard: 1993 },
];

/** Leaves out what the standards leave open. */
function comparable(unit: string, call: string, result: string) {
  if (/^.?read/.test(call) && /false|error/.test(result)) return 'failed';
  // Which of numeric_std's warnings a float with a metavalue sets off depends on the algorithm.
  return unit === 'float_pkg' ? result.replace(/ ?warning/, '').trim() : result;
}

describe('calls of each subprogram, against GHDL', () => {
  for (const { unit, standard = 2008, except } of COMPARISONS) {
    it(`${unit} of ${standard}`, async function () {
      if (!installed('ghdl')) this.skip();
      const signatures = (await signaturesOf(unit.replace('_pkg', '_generic_pkg'), standard)).filter(
        (signature) =>
          !signature.parameters.some(({ signal }) => signal) && !except?.test(describeSignature(signature)),
      );
      const { files, calls } = callBench(unit, signatures, standard);
      const [ours, theirs] = [await runOurs(files, standard), runPeer('ghdl', files, standard)].map((output) => {
        const results = callResults(output);
        assert.equal(results.length, calls.length, `ended at ${calls[results.length]}\n${output.slice(-500)}`);
        return results.map((result, i) => comparable(unit, calls[i], result));
      });
      // GHDL's elementary functions are good to about eight digits.
      const tolerance = unit.startsWith('math') ? 1e-6 : 1e-14;
      const differences = calls.flatMap((call, i) =>
        sameResult(ours[i], theirs[i], tolerance) ? [] : `${call}: ${ours[i]}, but GHDL has ${theirs[i]}`,
      );
      assert.deepEqual(differences.slice(0, 8), []);
    });
  }
});

describe('edges, against GHDL', () => {
  it('every change of a logic value and of a bit', async function () {
    if (!installed('ghdl')) this.skip();
    const vhdl = `use std.textio.all; library ieee; use ieee.std_logic_1164.all; use ieee.numeric_bit.all;
      entity bench is end;
      architecture edges of bench is signal s : std_ulogic; signal b : bit; begin
        process variable l : line; begin
          for old in std_ulogic loop for value in std_ulogic loop
            s <= old; b <= to_bit(old); wait for 1 ns;
            s <= value; b <= to_bit(value); wait for 0 ns;
            write(l, '='); write(l, rising_edge(s)); write(l, falling_edge(s));
            write(l, rising_edge(b)); write(l, falling_edge(b)); writeline(output, l);
          end loop; end loop;
          wait;
        end process;
      end;`;
    const files = { 'bench.vhd': vhdl };
    const theirs = callResults(runPeer('ghdl', files, 1993));
    assert.equal(theirs.length, 81);
    assert.deepEqual(callResults(await runOurs(files, 1993)), theirs);
  });
});
