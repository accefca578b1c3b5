import assert from 'node:assert/strict';
import { runDesign } from '../../server/src/run';
import { fixtureProject, ROOT } from '../support/project';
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
    assert.doesNotMatch(output, /warning/);
    assert.equal(kind, 'finished', output);
    const reports = [...output.matchAll(/@(\d)ns:\(.*\): (.*)/g)];
    assert.equal(reports.map(([, cycle, text]) => (text.includes('at the end') ? 'end' : cycle)).join(' '), cycles);
  });
}

/** The run ends before it starts, at a line. */
function checkRefused(directive: string, kind: string, message: string, declarations?: string, line = 23) {
  it(directive, async () => {
    const outcome = await simulated(design(directive, declarations));
    assert.equal(outcome.kind, kind, outcome.output);
    assert.match(outcome.output, new RegExp(`^main\\.vhd:${line}:\\d+: error: .*${message}`));
  });
}

describe('PSL properties', () => {
  check('assert always a -> next b', '');
  check('assert always b -> next c', '3 6');
  check('assume never a and c', '4');
  check('assert always a or next b', '4 6 8 9');
  check('assert always (next b) or a', '4 6 8 9');
  check('assert always (a -> b) and (c -> a)', '1 4 8');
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
  check('assert always onehot0(a & c)', '4', 'use ieee.numeric_std.all; default clock is rising_edge(clk);');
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
});

describe('PSL parameters', () => {
  const declared = (text: string) => `default clock is rising_edge(clk); ${text}`;
  check('assert high(a)', '1 4', declared("property high (boolean x) is never x = '1';"));
  check('assert calm(a and n > 1)', '4', declared('property calm (boolean x) is always not x;'));
  check('assert unlike(v, "010")', '2 3 5 7', declared('property unlike (bitvector x, y) is always x /= y;'));
  check('assert top(v)', '1 4', declared('property top (hdltype std_logic_vector(1 to 3) x) is never x(1);'));
  check('assert at_last(next c)', '3 6', declared('property at_last (property p) is always b -> p;'));
  check('cover {ab & bb} report "hit"', '2', declared('sequence ab is {a; b}; sequence bb is {n = 1; b};'));
  check('assert no_a and no_c', '1 4 8', declared('property no_a is never a; property no_c is never c;'));
  // The names in a definition are those of its own place.
  check(
    'inner : block signal a : bit; begin assert no_a and below(9); end block',
    '1 4 9',
    declared('property no_a is never a; property below (const k) is always n < k;'),
  );
  check(
    "inner : block constant n : bit := '0'; begin assert below(9); end block",
    '9',
    declared('property below (const k) is always n < k;'),
  );

  it('takes declarations from a package', async () => {
    const checks = `package checks is
      function odd (k : integer) return boolean;
      property odd_at (boolean x; numeric k) is always x -> odd(k);
    end;
    package body checks is function odd (k : integer) return boolean is begin return k mod 2 = 1; end; end;`;
    const { output } = await simulated(design('assert work.checks.odd_at(a, n)').replace(/^/, checks));
    assert.deepEqual(output.match(/@\d+ns:\(assertion/g), ['@4ns:(assertion']);
  });
});

describe('PSL replication and nesting', () => {
  check('assert forall i in {2, 5 to 6} : always n /= i', '2 5 6');
  check('assert forall k in boolean : never k and n = 3', '3');
  check('assert always for i in {1 to 3} : or (v(i))', '6 9');
  check('cover {for i in {1 to 2} : | {n = 3 * i; [*i]}} report "hit"', '4 8');
  check('assert always (a -> c) xor n = 2', '1 2');
  check('assert always not (a and n = 4)', '4');
  check("assert always prev(v)(1) = '0' and prev(prev(n)) < 6", '2 5 8 9');
  check('assert G (b -> X c)', '3 6');
  check('assert always {b}(next c)', '3 6');
});

describe('PSL clocks', () => {
  check('assert (never a) @ rising_edge(clk) and true', '1 4', '');
  check('assert always {a} @ rising_edge(CLK) |=> {c} @ rising_edge (clk)', '2 5', '');
  check('assert never a; default clock is rising_edge(clk)', '1 4', '');
  check('g : if true generate default clock is rising_edge(clk) and n > 2; assert never a; end generate', '4');
  // The glitch comes while the clock is high, and is no cycle.
  check("assert (always b -> next c) abort glitch = 'X'", '3 6', "default clock is clk = '1';");

  it('applies the clock of an entity to its statements and to its architecture', async () => {
    const { output } = await simulated(`entity bench is
        signal clk : bit;
        default clock is clk = '1';
      begin
        assert always false report "entity" severity note;
      end;
      architecture test of bench is begin
        clk <= '1' after 1 ns;
        assert always false report "architecture" severity note;
      end;`);
    assert.deepEqual(output.match(/(?<=@1ns.*: )\w+/g)?.sort(), ['architecture', 'entity']);
  });
});

describe('PSL in comments', () => {
  const nothing = '\n  assert true';
  check(`-- psl assert always b -> next c;${nothing}`, '3 6');
  check(`--PSL late : assert always b ->\n  -- psl next -- why\n  -- c;${nothing}`, '3 6');
  check(`/* psl assert never a; */${nothing}`, '1 4');
  check(`-- psl assert not a;${nothing}`, '1');
  check(
    `-- PSL checks follow\n-- PSL checks:\n-- psl cover {ab} report "hit";${nothing}`,
    '2 5',
    '-- psl default clock is rising_edge(clk);\n-- psl endpoint ab is {a; b};',
  );
  check('assert true', '1 4', 'default clock is rising_edge(clk); -- psl assert never a;\n');
  check('g : for i in 1 to 2 generate -- psl assert never n = 3 * i;\nend generate', '3 6');
  check('g : if false generate -- psl assert never a;\nelse generate -- psl assert never c;\nend generate', '4 8');
  check(
    'g : case 2 generate when 1 => -- psl assert never a;\nwhen others => -- psl assert never c;\nend generate',
    '4 8',
  );
  check('`if TOOL_NAME = "other" then\n-- psl assert never a;\n`end if\nassert true', '');

  it('takes bits and the names that VHDL-2008 reserves under VHDL-93', async () => {
    const text = `library ieee; use ieee.std_logic_1164.all;
      entity bench is port (q : out bit); end;
      architecture test of bench is
        signal clk : bit;
        signal force : std_logic := 'H';
      begin
        clk <= '1' after 1 ns;
        -- psl default clock is clk'event and clk = '1';
        -- psl assert always force and onehot(force) -> q report "no q";
      end;`;
    let output = '';
    const print = (more: string) => void (output += more);
    const project = await fixtureProject(text, { standard: 1993 });
    const { kind } = runDesign(project, { top: 'bench', directory: ROOT, output: print, errors: print });
    assert.equal(kind, 'failed');
    assert.match(output, /^main\.vhd:9:16:@1ns:\(assertion error\): no q\n/);
  });

  it('warns in a run of one that does not parse', async () => {
    const { kind, output } = await simulated(design(`-- psl assert always (a;${nothing}`));
    assert.equal(kind, 'finished');
    assert.match(output, /^main\.vhd:23:24: warning: this PSL comment is not checked: .*\[psl-comment\]/);
  });
});

describe('PSL that cannot be simulated', () => {
  checkRefused('assert always a -> d', 'analysis-errors', 'd is not declared');
  checkRefused('assert always a', 'elaboration-error', 'has no clock', '');
  checkRefused('assert always a @ rising_edge(clk) -> next b', 'elaboration-error', 'has no clock', '');
  checkRefused('assert always a -> next_a[2 to 1] (b)', 'elaboration-error', 'the range 2 to 1 of PSL is empty');
  checkRefused('assert always (next a) -> b', 'unsupported', 'outside the simple subset');
  checkRefused('assert always (next a) <-> b', 'unsupported', 'outside the simple subset');
  checkRefused('assert not (always a)', 'unsupported', 'outside the simple subset');
  checkRefused('cover always a', 'unsupported', 'outside the simple subset');
  checkRefused('assert always a -> next (b @ falling_edge(clk))', 'unsupported', 'several clocks');
  checkRefused('assert always rose(a, falling_edge(clk))', 'unsupported', 'several clocks');
  checkRefused('assert forall i in {1 to 2} : always a @ rising_edge(v(i))', 'unsupported', 'several clocks');
  checkRefused('assert always n = nondet({1, 3 to 4})', 'unsupported', 'the function nondet');
  checkRefused('assert always n = (1 union 2)', 'unsupported', 'the operator union');
  checkRefused('assert always a = next(b)', 'unsupported', 'the function next');
  checkRefused('assert forall i(0 to 1) in boolean : always i(0)', 'unsupported', 'whose parameter is an array');
  checkRefused('assert true', 'unsupported', 'a PSL verification unit', 'use vunit checks;', 9);

  const withUnit = (bound: string) => ({
    'main.vhd':
      'entity part is end; architecture one of part is begin end;\nentity spare is end;\nentity bench is end; architecture test of bench is begin u : entity work.part; end;',
    'checks.vhd': `vunit checks (${bound}) { assert always false; }`,
  });
  for (const [bound, expected] of [
    ['part', 'unsupported'],
    ['work.part(one)', 'unsupported'],
    ['bench(test).u', 'unsupported'],
    ['part(other)', 'finished'],
    ['spare', 'finished'],
  ]) {
    it(`is ${expected} with a verification unit of ${bound}`, async () => {
      const request = { top: 'bench', directory: ROOT, output: () => undefined, errors: () => undefined };
      assert.equal(runDesign(await fixtureProject(withUnit(bound)), request).kind, expected);
    });
  }
});

describe('a PSL directive with more states than are remembered', () => {
  it('fails in the right cycles', async () => {
    const { output } = await simulated(
      `entity bench is end; architecture test of bench is signal clk : bit; signal n : natural;
begin
  clk <= not clk after 500 ps when n < 6000;
  n <= n + 1 when rising_edge(clk);
  assert always (n = 1 or n = 700 -> next[5000] (n = 0)) @ rising_edge(clk) report to_string(n) severity note;
end;`,
      { wave: undefined },
    );
    assert.deepEqual(output.match(/(?<=note\): )\d+/g), ['5001', '5700']);
  });
});
