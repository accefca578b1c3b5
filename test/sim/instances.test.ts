// Code is shared between instances. Each case has enough of them for that, and lets them differ in one way.
import assert from 'node:assert/strict';
import { fixtureProject } from '../support/project';
import { runIn, simulated } from './support';

const IEEE = 'library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all;';
const INDEXES = Array.from({ length: 12 }, (_, i) => i);

function design(units: string, declarations: string, each: string, statements = '') {
  return `${IEEE} ${units}
${IEEE} entity bench is end; architecture test of bench is ${declarations} begin
  lane : for i in 0 to 11 generate ${each} end generate;
  ${statements}
end;`;
}

async function messages(text: string) {
  const { output } = await simulated(text);
  return [...output.matchAll(/\((?:report \w+|runtime error)\): (.*)/g)].map(([, message]) => message);
}

/** An entity with the generic `n`, and an instance of it for each index. */
function cells(declarations: string, statements: string) {
  return design(
    `entity cell is generic (n : natural); end; architecture model of cell is ${declarations} begin ${statements} end;`,
    '',
    'unit : entity work.cell generic map (i);',
  );
}

describe('the instances of a process keep their own', () => {
  const cases: Record<string, [declarations: string, statements: string, expected: (i: number) => string | number]> = {
    integers: [
      '',
      'process begin report to_string(100 / (n + 1)); wait; end process;',
      (i) => Math.trunc(100 / (i + 1)),
    ],
    variables: [
      'signal tick : natural;',
      `tick <= 1 after 1 ns, 2 after 2 ns;
       process (tick) variable sum : natural := n; variable list : integer_vector(0 to 1) := (n, 1); begin
         sum := sum + list(0); list(1) := 2 * list(1);
         if tick = 2 then report to_string(sum + list(1)); end if;
       end process;`,
      (i) => 4 * i + 8,
    ],
    delays: [
      'constant delay : time := (n + 1) * 1 ns; signal s : bit;',
      "s <= '1' after delay; process begin wait on s; report to_string(now, ns); wait; end process;",
      (i) => `${i + 1} ns`,
    ],
    'strings and lists': [
      'constant name : string := to_string(n); constant list : real_vector := (real(n), 0.5);',
      'process begin report name & to_string(integer(list(0) / list(1))); wait; end process;',
      (i) => `${i}${2 * i}`,
    ],
    'widths, up to several words': [
      "signal s : unsigned(4 * n downto 0) := (others => '1');",
      "process begin s <= s - 1; wait on s; report to_string(s'length) & to_string(s(0)); wait; end process;",
      (i) => `${4 * i + 1}0`,
    ],
    bounds: [
      'signal s : bit_vector(n + 3 downto n) := "0010";',
      "process begin report to_string(s'left) & to_string(s(n + 1)); wait; end process;",
      (i) => `${i + 3}1`,
    ],
    subtypes: [
      'subtype small is integer range 0 to n mod 3; type list is array (small) of bit;',
      "process begin report to_string(small'high + list'length); wait; end process;",
      (i) => 2 * (i % 3) + 1,
    ],
    paths: [
      'signal s : bit;',
      "process begin report s'path_name; wait; end process;",
      (i) => `:bench:lane(${i}):unit:s`,
    ],
    'implicit signals': [
      'signal s : bit;',
      "s <= '1'; process begin wait for 5500 ps; report to_string(s'stable(n * 1 ns)); wait; end process;",
      (i) => String(i < 6),
    ],
    'aliases of variables': [
      '',
      `process variable v : bit_vector(11 downto 0); alias one is v(n); begin
         one := '1'; report to_string(v); wait; end process;`,
      (i) => (1 << i).toString(2).padStart(12, '0'),
    ],
    'aliases of the same parts of their variables': [
      'type pair is record a, b : integer_vector(0 to 1); end record;',
      `process variable v : pair := ((1, 2), (3, n)); alias half is v.b; alias last is half(1); begin
         last := last + v.a(n mod 2); report to_string(v.b(1) + half(0)); wait; end process;`,
      (i) => i + 4 + (i % 2),
    ],
    'functions that name a generic': [
      'function f (x : integer) return integer is begin return x + n mod 2; end; signal s : integer := 10;',
      'process begin report to_string(f(s)); wait; end process;',
      (i) => 10 + (i % 2),
    ],
    'functions that name it only in a default, a type or another function': [
      `subtype small is integer range 0 to n mod 2;
       function f (x : integer := n mod 3) return integer is begin return x; end;
       function g return integer is begin return 10 * small'high; end;
       function h return integer is begin return 100 * f; end;`,
      'process begin report to_string(f + g + h); wait; end process;',
      (i) => 101 * (i % 3) + 10 * (i % 2),
    ],
    'functions that read a signal or a variable': [
      'signal s : integer := n; impure function f return integer is begin return s; end;',
      `process variable v : integer := n; impure function g return integer is begin return v; end;
       begin report to_string(f + g); wait; end process;`,
      (i) => 2 * i,
    ],
    'functions that tell their paths': [
      "function f return string is constant c : bit := '0'; begin return c'path_name; end;",
      'process begin report f; wait; end process;',
      (i) => `:bench:lane(${i}):unit:f[return string]:c`,
    ],
    packages: [
      `package inner is constant c : integer := n; end package;
       function f return integer is begin return inner.c; end;`,
      'process begin report to_string(inner.c + f); wait; end process;',
      (i) => 2 * i,
    ],
    'drivers in procedures': [
      'signal s : integer; procedure put (signal x : out integer; v : integer) is begin x <= v; wait for 1 ns; end;',
      'process begin put(s, n); report to_string(s); wait; end process;',
      (i) => i,
    ],
  };
  for (const [title, [declarations, statements, expected]] of Object.entries(cases)) {
    it(title, async () => {
      assert.deepEqual(
        await messages(cells(declarations, statements)),
        INDEXES.map((i) => String(expected(i))),
      );
    });
  }

  it('range checks', async () => {
    const text = cells('signal s : integer range 0 to 20 - n; signal t : integer := 10;', 's <= t;');
    assert.deepEqual(await messages(text), ['value 10 is outside 0 to 9 of signal s']);
  });

  it('index checks, where they are reached', async () => {
    const text = cells(
      'signal s : bit_vector(0 to 8); signal t : bit;',
      'process (t) begin if n /= 9 then t <= s(n); end if; end process;',
    );
    assert.deepEqual(await messages(text), ['index 10 is outside 0 to 8 of signal s']);
  });

  it('elements of vectors, as operands, targets and clocks', async () => {
    const text = design(
      '',
      `signal a : std_logic_vector(47 downto 0) := x"F0F0_1234_5678";
       signal clocks, y, q : std_logic_vector(11 downto 0) := (others => '0');`,
      `y(i) <= not a(4 * i);
       q(11 - i) <= y(i) after 1 ns when rising_edge(clocks(i));`,
      `clocks <= x"0FF" after 1 ns;
       process begin wait for 5 ns; report to_string(y) & " " & to_string(q); wait; end process;`,
    );
    assert.deepEqual(await messages(text), ['010101010101 101010100000']);
  });

  for (const [held, extra] of [
    ['a block', ''],
    ['nets', 'chain(0).tag <= force 1;'],
  ]) {
    it(`records and memories that are held in ${held}`, async () => {
      const text = design(
        `package links is
           type link is record data : unsigned(39 downto 0); tag : integer; valid : std_logic; end record;
           type links is array (natural range <>) of link;
         end;
         ${IEEE} use work.links.all;
         entity stage is generic (id : natural); port (clock : in bit; a : in link; y : out link := ((others => '0'), 0, '0')); end;
         architecture m of stage is signal memory : integer_vector(0 to 7) := (others => 0); begin
           process (clock) begin
             if clock = '1' then
               memory(id mod 8) <= a.tag;
               y.data <= a.data + id;
               y.data(39 downto 36) <= to_unsigned(id, 4);
               y.tag <= memory(id mod 8) + id;
             end if;
           end process;
         end;`,
        "signal clock : bit; signal chain : work.links.links(0 to 12) := (others => ((others => '0'), 0, '0'));",
        'unit : entity work.stage generic map (i) port map (clock, chain(i), chain(i + 1));',
        `process begin
           chain(0) <= (x"00_0000_1000", 1, '1'); ${extra}
           for i in 1 to 60 loop wait for 1 ns; clock <= not clock; end loop;
           report to_hstring(chain(12).data) & " " & to_string(chain(12).tag); wait;
         end process;`,
      );
      assert.deepEqual(await messages(text), ['B000001042 67']);
    });
  }

  it('transactions, where only some nets have their activity observed', async () => {
    const text = design(
      'entity cell is port (a : in integer; y : out boolean); end; architecture m of cell is begin y <= a < 0; end;',
      'signal a : integer := 0; signal seen : boolean;',
      'signal y : boolean; begin unit : entity work.cell port map (a, y);',
      `last : entity work.cell port map (a, seen); a <= 1 after 1 ns;
       process begin wait for 0.5 ns; wait on seen'transaction; report to_string(now, ns); wait; end process;`,
    );
    assert.deepEqual(await messages(text), ['1 ns']);
  });

  it('generic subprograms and types', async () => {
    const text = design(
      `entity cell is generic (type t; x : t; function f (v : t) return string); end;
       architecture m of cell is begin process begin report f(x); wait; end process; end;`,
      'function twice (v : integer) return string is begin return to_string(2 * v); end;',
      `a : entity work.cell generic map (integer, i, to_string);
       b : entity work.cell generic map (integer, i, twice);
       c : entity work.cell generic map (boolean, i = 3, to_string);`,
    );
    assert.deepEqual(
      await messages(text),
      INDEXES.flatMap((i) => [i, 2 * i, i === 3].map(String)),
    );
  });
});

describe('the cells of a netlist', () => {
  it('share the code of their process and of its function', async () => {
    const project = await fixtureProject(
      cells(
        'function f (x : integer) return integer is begin return x + 1; end; signal a, y : integer := 0;',
        'add : y <= f(a) + n;',
      ),
    );
    const compiled = (mode: string) => {
      runIn(mode, project, { dumpCode: `/${mode}` });
      const files = project.fileSystem.readDirectory(`/${mode}`);
      return [/add\.js$/, /f\.js$/].map((end) => files.filter(({ name }) => end.test(name)).length);
    };
    assert.deepEqual(compiled('all,-share-processes,-share-functions'), [12, 12]);
    assert.deepEqual(compiled('all'), [5, 2]);
  });

  it('are each named where their component does not fit its entity', async () => {
    const { output } = await simulated(`entity cell is port (a : in bit_vector(1 to 2)); end;
architecture m of cell is begin end; entity bench is end; architecture test of bench is
  component cell is port (a : in bit_vector); end component; signal s : bit_vector(1 to 3); begin
  first : cell port map (s(1 to 2));
  second : cell port map (s);
end;`);
    assert.match(output, /main.vhd:5:.*length mismatch/);
  });
});

describe('inside its instance', () => {
  it('the name of a generic function or package of a package stands for that instance', async () => {
    const text = design(
      `package tools is
         function sum generic (step : integer) parameter (n : natural) return integer;
         package named is generic (k : integer); function get return integer; end package;
       end;
       package body tools is
         function sum generic (step : integer) parameter (n : natural) return integer is begin
           if n = 0 then return 0; end if;
           return step + sum(n - 1);
         end;
         package body named is function get return integer is begin return named.k; end; end package body;
       end;`,
      'signal n : natural := 4;',
      `function own is new work.tools.sum generic map (i);
       package mine is new work.tools.named generic map (i);
       begin process begin report to_string(own(n) + mine.get); wait; end process;`,
    );
    assert.deepEqual(
      await messages(text),
      INDEXES.map((i) => String(5 * i)),
    );
  });
});

describe('the ports of a component', () => {
  const through = (local: string, statements: string) =>
    messages(`${IEEE} entity cell is port (a : in std_logic := '0'; y : out std_logic := '1'); end;
architecture m of cell is begin y <= a after 2 ns; end;
${IEEE} entity bench is end; architecture test of bench is
  component cell is port (${local}); end component; signal s, t : std_logic := 'L';
begin ${statements}
  process begin wait for 1 ns; report to_string(t); wait for 2 ns; report to_string(t); wait; end process;
end;`);
  const LOCAL = "a : in std_logic := 'H'; y : out std_logic := '0'";

  it('give their default to an open input, and none to an output that the entity drives', async () => {
    assert.deepEqual(await through(LOCAL, 'u : cell port map (open, t);'), ['1', 'H']);
    assert.deepEqual(await through(LOCAL, 'u : cell port map (s, t);'), ['1', 'L']);
  });

  it('pass values on where the actual has another source, or the mode differs', async () => {
    assert.deepEqual(await through(LOCAL, "u : cell port map (s, t); t <= '0';"), ['X', '0']);
    assert.deepEqual(await through('a : in std_logic; y : inout std_logic', 'u : cell port map (s, t);'), ['1', 'L']);
  });

  it('let an external name drive or force the port of the entity', async () => {
    const input = '<< signal u.a : std_logic >>';
    assert.deepEqual(await through(LOCAL, `u : cell port map (s, t); ${input} <= 'H';`), ['1', 'H']);
    const forcing = `u : cell port map (s, t); process begin ${input} <= force '0'; wait; end process;`;
    assert.deepEqual(await through(LOCAL, forcing), ['1', '0']);
  });
});

describe('arithmetic in a map', () => {
  const given = (expression: string) =>
    simulated(
      design(
        'entity cell is generic (n : integer); end; architecture m of cell is begin assert false report to_string(n) severity note; end;',
        '',
        `unit : entity work.cell generic map (${expression});`,
      ),
    );

  it('has the signs of the language', async () => {
    const { output } = await given('100 * ((i - 7) mod (0 - 3)) + (i - 7) / 2');
    const expected = INDEXES.map((i) => 100 * ((((i - 7) % 3) - 3) % 3) + Math.trunc((i - 7) / 2));
    assert.deepEqual(
      [...output.matchAll(/note\): (.*)/g)].map(([, text]) => text),
      expected.map(String),
    );
  });

  it('fails on an overflow, also of a part, and on a division by zero', async () => {
    assert.match((await given('(i * 1000000000) / 1000')).output, /overflow/);
    assert.match((await given('5 mod (i - 4)')).output, /division by zero/);
  });
});
