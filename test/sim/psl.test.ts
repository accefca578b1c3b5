import assert from 'node:assert/strict';
import { simulated } from './support';

/** The clock rises at 1 ns, 2 ns and so on up to 9 ns, and each signal then has the next digit of its trace. */
function design(directive: string, declarations = 'default clock is rising_edge(clk);') {
  return `library ieee; use ieee.std_logic_1164.all; entity bench is end;
architecture test of bench is
  constant trace_a : std_logic_vector(1 to 9) := "100100000";
  constant trace_b : std_logic_vector(1 to 9) := "011010100";
  constant trace_c : std_logic_vector(1 to 9) := "000100010";
  signal clk, a, b, c, glitch : std_logic := '0';
  signal v : std_logic_vector(1 to 3) := "000";
  signal n : natural;
  ${declarations}
begin
  glitch <= '1' after 4200 ps, '0' after 4300 ps;
  process begin
    for i in 1 to 9 loop
      (a, b, c) <= std_logic_vector'(trace_a(i), trace_b(i), trace_c(i));
      v <= trace_a(i) & trace_b(i) & trace_c(i);
      n <= i;
      clk <= '0' after 500 ps, '1' after 1 ns;
      wait for 1 ns;
      wait for 0 ns;
    end loop;
    wait;
  end process;
  ${directive};
end;`;
}

/** `cycles` are those in which the directive reports. */
function check(directive: string, cycles: string, declarations?: string) {
  it(directive, async () => {
    const { kind, output } = await simulated(design(directive, declarations), { stopOn: 'failure' });
    assert.doesNotMatch(output, /skipped/);
    assert.equal(kind, 'finished', output);
    const reports = [...output.matchAll(/@(\d)ns:\(.*\): (.*)/g)];
    assert.equal(reports.map(([, cycle, text]) => (text.includes('at the end') ? 'end' : cycle)).join(' '), cycles);
  });
}

function checkSkipped(directive: string, reason: string, declarations?: string) {
  it(directive, async () => {
    const { kind, output } = await simulated(design(directive, declarations));
    assert.equal(kind, 'finished');
    assert.ok(output.includes(`warning: this PSL directive is not simulated: ${reason} [psl-skipped]`), output);
  });
}

describe('PSL properties', () => {
  check('assert always a -> next b', '');
  check('assert always b -> next c', '3 6');
  check('assume never a and c', '4');
  check('assert always (a <-> c) or n > 4', '1');
  check('assert always a -> next[2] (b)', '6');
  check('assert always a -> next_a[1 to 3] (b)', '4 6');
  check('assert always b -> next_e[1 to 2] (c)', '7');
  check('assert always a -> next_event(b)[2] (n = 3)', '7');
  check('assert always a -> next_event_e(b)[1 to 2] (n = 2)', '7');
  check('assert always a -> next (b until c)', '6');
  check('assert always a -> next (b until_ c)', '4 6 8');
  check('assert always b -> next (c before b)', '3 7');
  check('assert always c -> next (n > 0 until! a)', 'end');
  check('assert always c -> eventually! b', 'end');
  check('assert always c -> next! (next! true)', 'end');
  check('assert always ((a -> next[2] (b)) abort glitch)', '');
  check('assert always ((a -> next[2] (b)) sync_abort glitch)', '6');
  check('assert (always not (a and n = 4)) @ rising_edge(clk)', '4', '');
});

describe('PSL sequences', () => {
  check('assert always {a} |=> {b[+]; c}', '6');
  check('assert always {a; b} |-> {b; b}', '6');
  check('assert always {c} |=> {[*]; a}!', 'end');
  check('cover {a; b[->2]} report "hit"', '3 7');
  check('cover {a; b[=2]; c} report "hit"', '4 8');
  check('cover {{a; b} : {b; b}} report "hit"', '3');
  check('cover {{a; b[*2]} | {c; b}} report "hit"', '3 5');
  check('cover {{a; [*]; c} && {[*4]}} report "hit"', '4');
  check('cover {{a; b} & {[*3]}} report "hit"', '3 6');
  check('cover {{b; b} within {a; [*2 to inf]; c}} report "hit"', '4 8');
  check('cover {a}', '');
});

describe('PSL functions and declarations', () => {
  check('assert always n = prev(n) + 1', '');
  check('assert always prev(v, 2) /= \'1\' & "01"', '6');
  check('cover {rose(b)} report "hit"', '2 5 7');
  check('cover {fell(b) and not stable(v)} report "hit"', '4 6 8');
  check('assert always onehot(v)', '4 6 9');
  check('assert always onehot0(v) and countones(v) < 3 and not isunknown(v)', '4');
  check('cover {ended({a; b})} report "hit"', '2 5');
  check(
    'assert follows(a, twice(b), 1)',
    '6',
    `default clock is rising_edge(clk);
     sequence twice (boolean x) is {x; x};
     property follows (boolean cause; sequence effect; const gap) is always cause -> next[gap] (effect);`,
  );
  check('each : for i in 1 to 2 generate assert always n /= 3 * i; end generate', '3 6');

  it('gives the report and the severity', async () => {
    const { kind, output } = await simulated(design('assert never c report "c in " & to_string(n) severity failure'));
    assert.equal(kind, 'failed');
    assert.match(output, /^main\.vhd:23:3:@4ns:\(assertion failure\): c in 4\n/);
  });

  checkSkipped('assert always a', 'it has no clock', '');
  checkSkipped('assert always a -> d', "'d' is not understood there");
  checkSkipped('assert always (next a) -> b', "it has a property where PSL's simple subset has a Boolean");
});
