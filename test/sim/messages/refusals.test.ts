import assert from 'node:assert/strict';
import { simulated } from '../support';
import { checkEnding } from './endings';

describe('what a missing library hides', () => {
  checkEnding(
    'an instance',
    { units: 'library vendor;', concurrent: 'u : entity vendor.cell;' },
    'analysis-errors in units: library vendor is needed to simulate, but was not found; give its sources too, or name them in dvhdl.toml',
  );
  checkEnding(
    'a statement',
    { units: 'library vendor;', statements: 'vendor.tools.go;' },
    'analysis-errors in units: library vendor is needed to simulate, but was not found; give its sources too, or name them in dvhdl.toml',
  );
  checkEnding(
    'a value',
    { units: 'library vendor;', statements: 'zero := vendor.tools.count;' },
    'analysis-errors in units: library vendor is needed to simulate, but was not found; give its sources too, or name them in dvhdl.toml',
  );
  checkEnding(
    'a type',
    { units: 'library vendor;', variables: 'variable v : vendor.tools.word;' },
    'analysis-errors in units: library vendor is needed to simulate, but was not found; give its sources too, or name them in dvhdl.toml',
  );
  checkEnding(
    'a resolution function',
    { units: 'library vendor;', declarations: 'signal s : vendor.tools.wired bit;' },
    'analysis-errors in units: library vendor is needed to simulate, but was not found; give its sources too, or name them in dvhdl.toml',
  );
});

describe('legal VHDL that is refused', () => {
  checkEnding(
    'a narrower actual for a part of a signal parameter',
    {
      declarations:
        'type pair is record a, b : integer; end record; signal x, y : natural; procedure p(signal r : out pair) is begin r.a <= 1; end;',
      statements: 'p(r.a => x, r.b => y);',
    },
    'unsupported in statements: Delta VHDL cannot simulate a part of a signal parameter whose actual has a narrower subtype (at 0ms)',
  );
  checkEnding(
    'an alias of a method in a protected type of a subprogram',
    {
      declarations:
        'type t is protected procedure m; end protected; type t is protected body procedure m is begin end; end protected body; procedure p is type outer is protected private variable inner : t; alias m is inner.m[]; end protected; type outer is protected body end protected body; variable v : outer; begin v.m; end;',
      statements: 'p;',
      standard: 2019,
    },
    'unsupported in declarations: Delta VHDL cannot simulate an alias of a method in a protected type that a subprogram declares (at 0ms)',
  );
  checkEnding(
    'a variable port that is associated part by part',
    {
      units:
        'package p is type t is protected end protected; type pair is record a, b : t; end record; end; package body p is type t is protected body end protected body; end; entity unit is port (variable v : inout work.p.pair); end; architecture test of unit is begin end;',
      declarations: 'shared variable x, y : work.p.t;',
      concurrent: 'u : entity work.unit port map (v.a => x, v.b => y);',
      standard: 2019,
    },
    'unsupported in concurrent: Delta VHDL cannot simulate a variable port that is associated part by part',
  );
  checkEnding(
    'a generic map in an allocator',
    {
      declarations:
        'type t is protected generic (n : natural); end protected; type t is protected body end protected body; type link is access t;',
      variables: 'variable p : link;',
      statements: 'p := new t generic map (1);',
      standard: 2019,
    },
    'unsupported in statements: Delta VHDL cannot simulate an object of type t, whose generics have no actuals (at 0ms)',
  );
  checkEnding(
    'the mirror of a designated subtype with the bounds of a call',
    {
      variables:
        "use std.reflection.all; procedure p(n : natural) is type link is access string(1 to n); begin report to_string(link'reflect.to_access.designated_subtype.to_array.length); end;",
      statements: 'p(2);',
      standard: 2019,
    },
    'unsupported in variables: Delta VHDL cannot simulate the reflection of a designated subtype whose bounds belong to a call (at 0ms)',
  );
  checkEnding(
    'a file of a generic type that is an access type',
    {
      declarations:
        'procedure p generic (type t) is type list is file of t; file f : list open write_mode is "a"; variable v : t; begin write(f, v); end; procedure q is new p generic map (line);',
      statements: 'q;',
    },
    'unsupported in declarations: Delta VHDL cannot simulate a file of type line (at 0ms)',
  );
  checkEnding(
    'a driver for an input that is converted',
    {
      units:
        'library ieee; entity unit is port (i : in ieee.std_logic_1164.std_logic); end; architecture test of unit is begin end;',
      declarations: 'signal s : bit;',
      concurrent: "u : entity work.unit port map (to_stdulogic(s)); << signal .bench.u.i : std_logic >> <= '1';",
    },
    'unsupported in concurrent: Delta VHDL cannot simulate a driver for the input :bench:u:i, which is forced or converted on its way',
  );
  checkEnding(
    'an index past 2 ** 53',
    {
      variables:
        "type long is range 0 to 2 ** 62; type list is array (long range <>) of integer; variable n : long := 2 ** 60; procedure p(x : list) is begin report to_string(x'left); end;",
      statements: 'p((n to n + 1 => 1));',
      standard: 2019,
    },
    'unsupported in statements: Delta VHDL cannot simulate this use of an integer past 2 ** 53 (at 0ms)',
  );
});

describe('PSL', () => {
  checkEnding(
    'without a clock',
    { declarations: 'signal clk, a, b : std_ulogic;', concurrent: 'assert always a;' },
    "elaboration-error in concurrent: this PSL directive has no clock; declare a 'default clock', or end it with '@'",
  );
  checkEnding(
    'outside the simple subset',
    {
      declarations: 'signal clk, a, b : std_ulogic; default clock is rising_edge(clk);',
      concurrent: 'assert always (next a) -> b;',
    },
    'unsupported in concurrent: Delta VHDL cannot simulate PSL outside the simple subset, which has a Boolean in the place of this property',
  );
  checkEnding(
    'with two clocks',
    {
      declarations: 'signal clk, a, b : std_ulogic; default clock is rising_edge(clk);',
      concurrent: 'assert always a -> next (b @ falling_edge(clk));',
    },
    'unsupported in concurrent: Delta VHDL cannot simulate a PSL directive with several clocks',
  );
  checkEnding(
    'with a clock that has a past',
    { declarations: 'signal clk, a, b : std_ulogic; default clock is rose(clk);', concurrent: 'assert always a;' },
    'unsupported in declarations: Delta VHDL cannot simulate a clock of PSL that calls a function with a past, such as rose',
  );
  checkEnding(
    'with restrict_guarantee',
    {
      declarations: 'signal clk, a, b : std_ulogic; default clock is rising_edge(clk);',
      concurrent: 'restrict_guarantee {a};',
    },
    'unsupported in concurrent: Delta VHDL cannot simulate the PSL directive restrict_guarantee',
  );
  checkEnding(
    'in a verification unit',
    { declarations: 'use vunit checks;' },
    'unsupported in declarations: Delta VHDL cannot simulate a PSL verification unit; write its directives in the architecture',
  );
  checkEnding(
    'with a count that is too small',
    {
      declarations: 'signal clk, a, b : std_ulogic; default clock is rising_edge(clk);',
      concurrent: 'assert always {a[->0]} |-> b;',
    },
    'elaboration-error in concurrent: this count of PSL must be at least 1, but is 0',
  );
  checkEnding(
    'with PREV of no cycles',
    {
      declarations: 'signal clk, a, b : std_ulogic; default clock is rising_edge(clk);',
      concurrent: 'assert always prev(a, 0);',
    },
    'elaboration-error in concurrent: prev needs a positive count of cycles, not 0',
  );
  checkEnding(
    'with PREV of a value without static bounds',
    {
      declarations:
        'signal clk, a, b : std_ulogic; default clock is rising_edge(clk); signal n : natural; signal v : bit_vector(0 to 3);',
      concurrent: 'assert always stable(v(0 to n));',
    },
    'unsupported in concurrent: Delta VHDL cannot simulate the function stable of PSL on a value whose bounds are not static',
  );
  checkEnding(
    'with a sequence that is replicated for no value',
    {
      declarations: 'signal clk, a, b : std_ulogic; default clock is rising_edge(clk);',
      concurrent: 'cover {for i in {1 to 0} : && {a}};',
    },
    'elaboration-error in concurrent: a replicated sequence needs at least one value',
  );
  checkEnding(
    'that is replicated too often',
    {
      declarations: 'signal clk, a, b : std_ulogic; default clock is rising_edge(clk);',
      concurrent: 'assert forall i in {1 to 2000000} : always a;',
    },
    'limit in concurrent: this PSL is replicated more than 65536 times, the limit',
  );
});

describe('PSL that analysis passes over', () => {
  const CLOCKED = 'signal clk, a : std_ulogic; signal n : natural; default clock is rising_edge(clk);';
  checkEnding(
    'a union',
    { declarations: CLOCKED, concurrent: 'assert always n = (1 union 2);' },
    'unsupported in concurrent: Delta VHDL cannot simulate the operator union of PSL',
  );
  checkEnding(
    'a replication over an array',
    { declarations: CLOCKED, concurrent: 'assert forall i(0 to 1) in boolean : always i(0);' },
    'unsupported in concurrent: Delta VHDL cannot simulate a replication of PSL whose parameter is an array',
  );
  checkEnding(
    'a sequence of a generic package',
    {
      units:
        'package p is generic (n : natural); sequence pause is {[*n]}; end; package two is new work.p generic map (2);',
      declarations: `${CLOCKED} use work.two.all;`,
      concurrent: 'cover pause;',
    },
    'unsupported in concurrent: Delta VHDL cannot simulate a declaration of PSL in an instance of a generic package',
  );
  checkEnding(
    'an attribute of a directive',
    { declarations: CLOCKED, concurrent: 'rule : assert always a;', statements: "assert rule'event;", standard: 2019 },
    'unsupported in statements: Delta VHDL cannot simulate an attribute of PSL (at 0ms)',
  );
});

it('refuses an endpoint of PSL in VHDL', async () => {
  const { output } = await simulated(`entity bench is end; architecture test of bench is signal clk, a : bit;
    -- psl default clock is rising_edge(clk);
    -- psl endpoint seen is {a};
    begin process begin assert seen; wait; end process; end;`);
  assert.match(output, /cannot simulate an endpoint of PSL outside a directive/);
});
