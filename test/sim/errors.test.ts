import assert from 'node:assert/strict';
import { realSurroundings } from '../../server/src/sim';
import { fixtureProject } from '../support/project';
import { runIn, simulated } from './support';

/** The declarations are on line 2, and the statement on line 3. */
function checkStatement(title: string, declarations: string, statement: string, expected: string) {
  it(title, async () => {
    const { kind, output } =
      await simulated(`library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all; entity bench is end; architecture test of bench is signal s : integer := 5;
begin process variable byte : bit_vector(7 downto 0); ${declarations}
begin ${statement}
wait; end process; end;`);
    const [, line, message] = /^main\.vhd:(\d+):\d+:@0ms:\(runtime error\): (.*)/.exec(output) ?? assert.fail(output);
    assert.equal(kind, 'failed');
    assert.equal(`${line}: ${message}`, expected);
  });
}

/** The declarations are on line 4, and the statements on line 5. */
function checkDesign(title: string, declarations: string, statements: string, expected: string) {
  it(title, async () => {
    const { kind, output } =
      await simulated(`entity unit is generic (n : natural := 0); port (i : in bit_vector(n downto 0) := (others => '0'); o : out bit); end;
architecture test of unit is begin end;
entity bench is end;
architecture test of bench is ${declarations}
begin ${statements}
end;`);
    const [, line, message] = /^main\.vhd:(\d+):\d+: error: (.*) \[\w+\]$/m.exec(output) ?? assert.fail(output);
    assert.equal(`${kind} ${line}: ${message}`, expected);
  });
}

describe('an object that has been deallocated', () => {
  const LINKS = `type node; type link is access node; type node is record n : integer; rest : link; end record; variable p, q : link := null; variable l, m : std.textio.line;`;
  const FREED = 'p := new node; q := p; deallocate(p);';
  const GONE = '3: the designated object has been deallocated';
  checkStatement('is read', LINKS, `${FREED} p := q.rest;`, GONE);
  checkStatement('is assigned', LINKS, `${FREED} q.n := 1;`, GONE);
  checkStatement('is deallocated again', LINKS, `${FREED} deallocate(q);`, `${GONE} already`);
  checkStatement(
    'is written to as a line',
    LINKS,
    `l := new string'("a"); m := l; std.textio.deallocate(l); std.textio.write(m, 1);`,
    GONE,
  );
  checkStatement(
    'is asked for its length',
    LINKS,
    `l := new string'("a"); m := l; std.textio.deallocate(l); assert m'length = 1;`,
    GONE,
  );
  checkStatement(
    'is named by an alias',
    `${LINKS} procedure late is alias n is p.n; begin deallocate(p); n := 1; end;`,
    'p := new node; late;',
    GONE.replace('3', '2'),
  );
  checkStatement(
    'is reached by a path that was followed before',
    `type pair is record a, b : integer; end record; type list is array (1 to 2) of pair; type link is access list; variable p : link := new list; procedure late is variable q : link := p; begin p(1).a := 1; deallocate(q); p(1).b := 2; end;`,
    'late;',
    GONE.replace('3', '2'),
  );
});

describe('a signal parameter that is wider than its actual', () => {
  for (const [title, statement] of [
    ['is assigned', 'x <= 9;'],
    ['is assigned with a delay', 'x <= 1 after 1 ns, 9 after 2 ns;'],
    ['is forced', 'x <= force 9;'],
    ['is passed on', 'inner(x);'],
  ]) {
    it(title, async () => {
      const { output } = await simulated(`entity unit is port (o : out integer range 0 to 3); end;
architecture test of unit is procedure inner(signal x : out integer) is begin x <= 9; end;
procedure outer(signal x : out natural) is begin ${statement} end; begin outer(o); end;
entity bench is end; architecture test of bench is signal s : integer; begin u : entity work.unit port map (s); end;`);
      assert.match(output, /runtime error\): value 9 is outside 0 to 3 of the actual of parameter x\n/);
    });
  }
});

describe('run-time checks', () => {
  checkStatement(
    'a search that runs off its string',
    "procedure find(t : string) is begin for i in 1 to 9 loop exit when t(i) = 'z'; end loop; end;",
    'find("abc");',
    '2: index 4 is outside 1 to 3 of parameter t',
  );
  checkStatement(
    'an index far outside a designated array',
    'type link is access integer_vector; variable row : link := new integer_vector(2147483647 downto 2147483646);',
    'row(-2147483647 - s / 5) := 1;',
    '3: index -2147483648 is outside 2147483647 downto 2147483646 of the designated object',
  );
  checkStatement(
    'a real that overflows',
    'variable x : real := 1.0e308;',
    'x := x * real(s);',
    '3: overflow: the result is outside the range of its floating-point type',
  );
  checkStatement(
    'a value outside its subtype',
    'variable n : natural := 0;',
    'n := n - 1;',
    '3: value -1 is outside 0 to 2147483647 of variable n',
  );
  checkStatement(
    'an index',
    'variable i : integer := 8;',
    "byte(i) := '1';",
    '3: index 8 is outside 7 downto 0 of variable byte',
  );
  checkStatement(
    'a slice',
    'variable i : integer := 8;',
    'byte(i downto 5) := "0000";',
    '3: slice 8 downto 5 is outside 7 downto 0 of variable byte',
  );
  checkStatement(
    'the direction of a slice',
    'variable i : integer := 1;',
    'byte(i to 2) := "00";',
    '3: slice 1 to 2 is not in the direction of 7 downto 0 of variable byte',
  );
  checkStatement(
    'lengths',
    'variable i : integer := 2;',
    'byte := byte(i downto 0);',
    '3: length mismatch: variable byte has 8 elements, the value has 3',
  );
  checkStatement(
    'lengths of operands',
    'variable i : integer := 2;',
    'byte := byte and byte(i downto 0);',
    '3: length mismatch: the operands of and have 8 and 3 elements',
  );
  checkStatement(
    'overflow',
    "variable i : integer := integer'high;",
    'i := i + 1 - 1;',
    '3: overflow: the result 2147483648 is outside the range of its type',
  );
  checkStatement(
    'overflow of a negation',
    "variable i : integer := integer'low;",
    'i := abs i;',
    '3: overflow: the result 2147483648 is outside the range of its type',
  );
  checkStatement(
    'overflow of a time',
    'variable t : time := 2 hr;',
    't := t + t;',
    '3: overflow: the result 14400000000000000000 is outside the range of its type',
  );
  checkStatement(
    'overflow of a real',
    "variable r : real := real'high;",
    'r := r * 2.0;',
    '3: overflow: the result is outside the range of its floating-point type',
  );
  checkStatement('division by zero', 'variable i : integer := 0;', 'i := 1 mod i;', '3: division by zero');
  checkStatement(
    'a negative exponent',
    'variable i : integer := -1;',
    'i := 2 ** i;',
    '3: an integer is raised to the negative power -1',
  );
  checkStatement(
    'a conversion',
    'variable r : real := 1.0e10; variable i : integer;',
    'i := integer(r);',
    '3: value 10000000000 is outside -2147483648 to 2147483647 of the conversion to integer',
  );
  checkStatement(
    'the elements of a conversion',
    'type few is array (0 to 0) of natural; variable a : integer_vector(0 to 0); variable b : few;',
    'b := few(a);',
    '3: value -2147483648 is outside 0 to 2147483647 of the conversion to integer',
  );
  checkStatement(
    'the bounds of a conversion',
    'type ones is array (positive range <>) of bit;',
    'report to_string(ones(byte));',
    '3: the range 7 downto 0 is outside 1 to 2147483647 of the index subtype',
  );
  checkStatement(
    'a null access value',
    'variable l : std.textio.line;',
    'report l.all;',
    '3: a null access value is dereferenced',
  );
  checkStatement(
    "'VAL",
    'variable i : integer := 2;',
    "report to_string(boolean'val(i));",
    "3: value boolean'val(2) is outside false to true of the prefix of 'val",
  );
  checkStatement("'SUCC", "variable b : bit := '1';", "b := bit'succ(b);", "3: 'succ of '1' does not exist");
  checkStatement("'VALUE", '', 'report to_string(integer\'value("1x"));', '3: "1x" is not a value of type integer');
  checkStatement(
    'a parameter that is copied back',
    'variable n : natural; procedure p (x : out integer) is begin x := -1; end;',
    'p(n);',
    '3: value -1 is outside 0 to 2147483647 of variable n',
  );
  checkStatement(
    'a missing return',
    "function f (x : bit) return bit is begin if x = '1' then return x; end if; end;",
    'byte(0) := f(byte(1));',
    '2: function f ends without a return statement',
  );
  checkStatement(
    'a negative timeout',
    'variable t : time := -1 ns;',
    'wait for t;',
    '3: the timeout of a wait statement is negative',
  );
  checkStatement(
    'a negative delay',
    'variable t : time := -1 ns;',
    's <= 1 after t;',
    '3: the delay of a signal assignment is negative',
  );
  checkStatement(
    'the order of a waveform',
    'variable t : time := 1 ns;',
    's <= 1 after t, 2 after t;',
    '3: the delays of a waveform are not in ascending order',
  );
  checkStatement(
    'a rejection limit',
    'variable t : time := 2 ns;',
    's <= reject t inertial 1 after 1 ns;',
    '3: the pulse rejection limit is negative, or longer than the first delay',
  );
  checkStatement(
    'the actual of a signal parameter',
    "subtype low is integer range -7 to 0; procedure p (signal x : low) is begin byte(-x) := '1'; end;",
    'p(s);',
    '2: index -5 is outside 7 downto 0 of variable byte',
  );
  checkStatement(
    'a file that is not open',
    'file f : std.textio.text;',
    'std.textio.write(f, "a");',
    '3: file f is not open',
  );
  checkStatement(
    'a missing file',
    'file f : std.textio.text;',
    'std.textio.file_open(f, "none.txt");',
    '3: cannot open "none.txt" as file f: there is no such file or folder',
  );
  checkStatement(
    "'-' in a matching case",
    "variable u : std_ulogic := '-';",
    'case? u is when others => null; end case?;',
    "3: the selector of a matching case has a '-'",
  );
  checkStatement(
    'TO_INTEGER',
    "variable u : unsigned(31 downto 0) := (others => '1');",
    's <= to_integer(u);',
    '3: the value 4294967295 of the argument of to_integer does not fit in natural',
  );

  checkStatement(
    'a local function that is called before what it reads exists',
    'procedure p is impure function f return integer; variable v : integer := f; impure function f return integer is begin return v + 1; end; begin end;',
    'p;',
    '2: f is called before its body is elaborated',
  );

  it('give the call stack and the instance', async () => {
    const { output } = await simulated(`entity unit is end;
architecture test of unit is
  function inverse (n : integer) return integer is begin
    return 1 / n;
  end;
  procedure work_on (n : integer) is begin
    wait for 1500 ps;
    report to_string(inverse(n));
  end;
begin
  worker : process begin
    work_on(0);
  end process;
end;
entity bench is end;
architecture test of bench is begin
  inner : entity work.unit;
end;`);
    assert.equal(
      output,
      `main.vhd:4:5:@1500ps:(runtime error): division by zero
  in function inverse at main.vhd:4:5
  in procedure work_on at main.vhd:8:5
  in process worker at main.vhd:12:5
  in instance :bench:inner
simulation failed @1500ps
`,
    );
  });
});

describe('elaboration errors and limits', () => {
  checkDesign(
    'a generate statement with too many iterations',
    '',
    'each : for i in natural generate end generate;',
    'limit 5: generate statement each has more than 2097152 iterations',
  );
  checkDesign(
    'several sources',
    'signal s : bit;',
    'one : entity work.unit port map (o => s); two : entity work.unit port map (o => s);',
    'elaboration-error 4: :bench:s is not resolved, but has several sources; one is in line 5 of main.vhd',
  );
  checkDesign(
    'several sources in a generate statement',
    'signal s : bit;',
    "each : for i in 0 to 1 generate s <= '1'; end generate;",
    'elaboration-error 4: :bench:s is not resolved, but has several sources; one is in line 5 of main.vhd',
  );
  checkDesign(
    'a generic outside its subtype',
    '',
    'each : for i in -1 to 0 generate one : entity work.unit generic map (i); end generate;',
    'elaboration-error 5: value -1 is outside 0 to 2147483647 of generic n',
  );
  checkDesign(
    'the length of a port',
    'signal s : bit_vector(0 to 1); function two return natural is begin return 2; end;',
    'one : entity work.unit generic map (n => two) port map (i => s);',
    'elaboration-error 5: length mismatch: port i has 3 elements, the value has 2',
  );
  checkDesign(
    'a missing architecture',
    '',
    'one : entity work.unit(other);',
    'elaboration-error 5: entity unit has no architecture other',
  );
  checkDesign(
    'a port that the entity lacks',
    "component unit is port (x : in bit := '0'); end component;",
    'one : unit;',
    'elaboration-error 5: entity unit has no port x, which the component has',
  );
  checkDesign(
    'a failure in an initial value',
    'function f (n : natural) return natural is begin return n - 1; end; constant c : natural := f(0);',
    '',
    'elaboration-error 4: value -1 is outside 0 to 2147483647 of the result',
  );
  checkDesign(
    'an external name of nothing',
    '',
    "assert << signal one.x : bit >> = '0'; one : entity work.unit;",
    'elaboration-error 5: << signal one.x : bit >>: :bench:one: has no object x',
  );
  checkDesign(
    'an external name of another type',
    '',
    'one : entity work.unit; assert << signal one.o : integer >> = 0;',
    'elaboration-error 5: << signal one.o : integer >>: o is of type bit, not integer',
  );
  checkDesign(
    'an external name of another type of the same name',
    '',
    `one : block type t is (a, b); signal s : t; begin end block;
    two : block type t is (a, b); begin assert << signal ^.one.s : t >> = a; end block;`,
    'elaboration-error 6: << signal ^.one.s : t >>: s is of the type t at main.vhd:5, a different type from the one at main.vhd:6; declare it once, in a package',
  );
  checkDesign(
    'an endless hierarchy',
    '',
    'again : entity work.bench;',
    'limit 5: the hierarchy is more than 1000 levels deep; is a recursion endless?',
  );
  checkDesign(
    'an endless recursion',
    'function f (n : integer) return integer is begin return f(n) + 1; end; signal s : integer;',
    's <= f(s);',
    'limit 4: calls are nested too deeply; is a recursion endless? (at 0ms)',
  );
  checkDesign(
    'an endless recursion that waits',
    'procedure p is type never_inlined is (a); begin wait for 1 fs; p; end;',
    'process is begin p; end process;',
    'limit 4: calls are nested too deeply; is a recursion endless? (at 300ps)',
  );
  checkDesign(
    'an oscillation through ports',
    'signal a, calm : bit;',
    'inner : block port (i : in bit; o : out bit); port map (a, a); begin o <= not i; end block; calm <= a and not a;',
    'limit 4: more than 10000 delta cycles at one time; these signals keep changing: :bench:a (at 0ms)',
  );
  checkDesign(
    'delta cycles without an event',
    'signal a : bit;',
    "process begin a <= '0'; wait for 0 ns; end process;",
    'limit 5: more than 10000 delta cycles at one time; a process waits for no time (at 0ms)',
  );
  checkDesign(
    'an oscillation',
    'signal a, b : bit;',
    'a <= not b; b <= a;',
    'limit 4: more than 10000 delta cycles at one time; these signals keep changing: :bench:a, :bench:b (at 0ms)',
  );
  checkDesign(
    'a signal that is too large',
    'signal s : integer_vector(0 to 2 ** 23);',
    "assert not s'event;",
    'limit 4: signal :bench:s is too large to be held word by word: the limit is 4194304 scalars or words of 32 bits',
  );
  checkDesign(
    'a variable that is too large',
    '',
    'process variable v : integer_vector(natural); begin wait; end process;',
    'limit 5: an object is too large: the limit is 67108864 elements',
  );
  checkDesign(
    'a foreign subprogram',
    'procedure p is begin end; attribute foreign of p : procedure is "VHPIDIRECT p";',
    'p;',
    'unsupported 5: Delta VHDL cannot simulate a call of the foreign subprogram p (at 0ms)',
  );
});

describe('a process that is split into several functions', () => {
  it('fails with one frame, at its own line', async () => {
    const steps = Array.from({ length: 300 }, (_, i) => `if s > ${i} then n := n + s; end if;`).join('\n');
    const { output } = await simulated(`entity bench is end; architecture test of bench is signal s : integer := 1000;
begin long : process (s) variable n : integer range 0 to 200_000; begin
${steps}
end process; end;`);
    assert.deepEqual(output.match(/(runtime error|in process long).*/g), [
      'runtime error): value 201000 is outside 0 to 200000 of variable n',
      'in process long at main.vhd:203:17',
    ]);
  });
});

describe('a design with a port that is forced', () => {
  it('appends to a file, and reads its input, once', async () => {
    let typed = new TextEncoder().encode('first\nsecond\n');
    const input = (into: Uint8Array) => {
      const { length } = typed;
      into.set(typed);
      typed = new Uint8Array(0);
      return length;
    };
    const project = await fixtureProject(
      `use std.textio.all; entity bench is end;
architecture test of bench is
  file log : text open append_mode is "log";
  impure function asked return string is
    variable l : line;
  begin
    readline(input, l);
    write(log, l.all);
    flush(log);
    write(log, "!");
    return l.all;
  end;
  constant answer : string := asked;
  signal s : bit;
begin
  inner : block port (p : in bit); port map (s); begin
    process begin p <= force '1'; wait; end process;
  end block;
  process
    variable l, more : line;
  begin
    file_close(log);
    file_open(log, "log");
    readline(log, l);
    readline(input, more);
    report answer & " " & l.all & " " & more.all;
    wait;
  end process;
end;`,
    );
    const { output } = runIn('all', project, { surroundings: realSurroundings(project.fileSystem, input) });
    assert.match(output, /note\): first first! second\n/);
  });
});

describe('a line that the design leaves unfinished', () => {
  it('is ended before a report and before the closing line', async () => {
    const { output } = await simulated(`use std.textio.all; entity bench is end; architecture test of bench is
begin process begin write(output, string'("a")); report "b"; write(output, string'("c")); wait; end process; end;`);
    assert.equal(output, 'a\nmain.vhd:2:50:@0ms:(report note): b\nc\nsimulation finished @0ms\n');
  });
});

describe('what Quartus lets through', () => {
  it('fails where null is assigned to a signal that is not guarded', async () => {
    const { kind, output } = await simulated(
      `entity bench is end; architecture test of bench is signal s : bit;
      begin s <= '1' when s = '0' else null; end;`,
      {},
      'relaxed',
    );
    assert.equal(kind, 'failed');
    assert.match(output, /null cannot be assigned to signal s, which is not guarded/);
  });

  it('leaves out a needless conversion of a formal', async () => {
    const { output } = await simulated(
      `entity unit is port (o : out bit_vector(0 to 1) := "10"); end;
      architecture test of unit is begin end; entity bench is end;
      architecture test of bench is type t is array (natural range <>) of bit; signal s : bit_vector(0 to 1);
      begin u : entity work.unit port map (t(o) => s); process begin report to_string(s); wait; end process; end;`,
      {},
      'relaxed',
    );
    assert.match(output, /: 10$/m);
  });
});
