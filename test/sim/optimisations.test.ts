import assert from 'node:assert/strict';
import fs from 'node:fs';
import { OPTIMISATIONS, parseOptimisations } from '../../server/src/sim';
import { testbench, Workspace } from '../support/command';
import { fixtureProject } from '../support/project';
import { PROGRAMS, runIn, simulated } from './support';

/** The messages of a design, each after its time. `simulated` has compared them among the modes. */
async function reports(declarations: string, statements: string, settings = {}, units = '') {
  const { output } = await simulated(
    `${units} library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all;
entity bench is end; architecture test of bench is ${declarations} begin ${statements} end;`,
    settings,
    'relaxed',
  );
  assert.match(output, /simulation finished @\w+\n$/);
  return [...output.matchAll(/@(\w+):\(\w+ \w+\): (.*)/g)].map(([, time, message]) => `${time} ${message}`);
}

describe('no optimisation changes', () => {
  const pad = (mode: string) => `library ieee; use ieee.std_logic_1164.all;
    entity pad is port (pin : ${mode} std_logic); end; architecture empty of pad is begin end;`;
  const TICKS = "clock <= '1' after 1 ns, '0' after 2 ns, '1' after 3 ns;";

  it('the order and the number of the warnings of one statement', async () => {
    const found = await reports(
      'signal s : unsigned(3 downto 0); signal n : integer := 99;',
      `process begin
         report to_string(abs boolean'pos(s <= 1) < to_integer(s) * to_integer(signed(s)));
         report to_string(resize(to_unsigned(n, 2), 0) & '1');
         wait;
       end process;`,
      { ieeeWarnings: 'on' },
    );
    assert.deepEqual(
      found.map((line) => line.replace(/^0ms (NUMERIC_STD.)?|:.*/g, '')),
      ['"<="', 'TO_INTEGER', 'TO_INTEGER', 'false', 'TO_UNSIGNED', '1'],
    );
  });

  it('how often the index in a static name warns', async () => {
    const found = await reports(
      "signal clock, q : std_logic := '0'; signal d : std_logic_vector(0 to 1);",
      `${TICKS} process (clock) begin if rising_edge(clock) then q <= d(to_integer(unsigned'("X"))); end if; end process;`,
      { ieeeWarnings: 'on' },
    );
    assert.deepEqual(
      found.map((line) => line.split(' ')[0]),
      ['1ns', '3ns'],
    );
  });

  it('who wins a race: timeouts, then sensitivity lists, then the longest wait', async () => {
    const found = await reports(
      "signal clock, other : std_logic := '0';",
      `process begin wait for 0 ns; wait until clock = '1'; report "fifth"; wait; end process;
       process begin wait on other; report "third"; wait; end process;
       process (clock) begin if rising_edge(clock) then report "second"; end if; end process;
       process begin wait until clock = '1'; report "fourth"; wait; end process;
       process begin wait for 1 ns; clock <= '1'; other <= '1'; wait for 0 ns; report "first"; wait; end process;`,
    );
    assert.deepEqual(found, ['1ns first', '1ns second', '1ns third', '1ns fourth', '1ns fifth']);
  });

  it('the turn of a process that only computes signals after a wait for an edge', async () => {
    const found = await reports(
      "signal clock : std_logic := '0'; signal s : unsigned(1 downto 0); signal n, m : natural;",
      `clock <= '1' after 1 ns;
       process begin wait until rising_edge(clock); report "third"; end process;
       process begin wait until rising_edge(clock); n <= to_integer(s); end process;
       process (clock) begin if rising_edge(clock) then report "second"; end if; end process;
       process begin wait until rising_edge(clock); m <= to_integer(s); assert m = 1 report "fourth" severity note; end process;`,
      { ieeeWarnings: 'on' },
    );
    assert.deepEqual(
      found.map((line) => line.replace(/^1ns (NUMERIC_STD.)?|:.*/g, '')),
      ['TO_INTEGER', 'second', 'third', 'TO_INTEGER', 'fourth'],
    );
  });

  it('when a process that waits for its edge fails for an index', async () => {
    const { output } = await simulated(`library ieee; use ieee.std_logic_1164.all;
entity bench is generic (k : natural := 5); end;
architecture test of bench is signal clock, q : std_logic; signal d : std_logic_vector(0 to 1);
begin process begin wait until rising_edge(clock) and d(k) = '1'; q <= '1'; end process; end;`);
    assert.match(output, /@0ms:\(runtime error\): index 5 is outside 0 to 1/);
  });

  it('the check of a name that a wait for an edge is sensitive to', async () => {
    const { output } = await simulated(`library ieee; use ieee.std_logic_1164.all;
entity bench is end; architecture test of bench is signal clock : std_logic; signal d : std_logic_vector(0 to 1);
  procedure await (signal data : std_logic_vector) is begin wait until rising_edge(clock) and data(5) = '1'; end;
begin process begin await(d); wait; end process; end;`);
    assert.match(output, /@0ms:\(runtime error\): index 5 is outside 0 to 1/);
  });

  it('that a driver of a linkage port does not reach its actual', async () => {
    const found = await reports(
      "signal pin : std_logic := 'L';",
      `unit : entity work.pad port map (pin);
       process begin << signal unit.pin : std_logic >> <= '1'; wait for 1 ns; report to_string(pin); wait; end process;`,
      {},
      pad('linkage'),
    );
    assert.deepEqual(found, ['1ns L']);
  });

  it('that the release of a port leaves its actual forced', async () => {
    const found = await reports(
      "signal pin : std_logic := '0';",
      `unit : entity work.pad port map (pin);
       process begin
         pin <= force '1'; wait for 1 ns; << signal unit.pin : std_logic >> <= release; wait for 1 ns;
         report to_string(pin); wait;
       end process;`,
      {},
      pad('in'),
    );
    assert.deepEqual(found, ['2ns 1']);
  });

  it('that order among many processes', async () => {
    const found = await reports(
      "signal clock : std_logic := '0';",
      `clock <= '1' after 50 ns;
       many : for i in 1 to 40 generate
         process begin
           wait on clock for (41 - i) * 1 ns; wait until rising_edge(clock); report to_string(i); wait;
         end process;
       end generate;`,
    );
    assert.deepEqual(
      found,
      Array.from({ length: 40 }, (_, i) => `50ns ${40 - i}`),
    );
  });

  it('what a function that is only called pure reads', async () => {
    const found = await reports(
      `signal clock : std_logic := '0'; signal reset : boolean := true; signal d, q : natural;
       function sly return natural is begin return d; end;`,
      `${TICKS} d <= 4 after 1500 ps;
       process (clock, reset) begin if reset then q <= sly; elsif rising_edge(clock) then q <= 0; end if; end process;
       process begin wait on q; report to_string(q); end process;`,
    );
    assert.deepEqual(found, ['2ns 4']);
  });

  it('what wakes process (all) through such a function', async () => {
    const found = await reports(
      'signal d : natural; function sly return natural is begin return d; end;',
      'd <= 4 after 1 ns; process (all) begin report to_string(sly); end process;',
    );
    assert.deepEqual(found, ['0ms 0', '1ns 4']);
  });

  it('when a function of constants ends the run', async () => {
    const found = await reports(
      'signal never : boolean; function ending return natural is begin std.env.finish(0); return 0; end;',
      'process begin if never then report to_string(ending); end if; report "end"; wait; end process;',
    );
    assert.deepEqual(found, ['0ms end']);
  });

  it('how often a reset branch warns', async () => {
    const found = await reports(
      "signal clock : std_logic := '0'; signal count : unsigned(1 downto 0); signal q : bit;",
      `${TICKS} process (clock, count) begin
         if count = 0 then q <= '0'; elsif rising_edge(clock) then q <= '1'; end if;
       end process;`,
    );
    assert.deepEqual(
      found.map((line) => line.split(' ')[0]),
      ['1ns', '2ns', '3ns'],
    );
  });

  it('how often a resolution function and a conversion report', async () => {
    const found = await reports(
      `function first(all_of : bit_vector) return bit is begin report "resolved"; return all_of(all_of'left); end;
       function told(b : bit) return bit is begin report "converted"; return b; end;
       signal wire : first bit; signal plain : bit;`,
      `wire <= '0' after 1 ns; plain <= '0' after 2 ns;
       inner : block port (p : in bit); port map (told(plain)); begin end block;`,
    );
    assert.deepEqual(
      found.filter((line) => !line.startsWith('0ms')),
      ['1ns resolved', '2ns converted'],
    );
  });

  it('the last delta cycle, as a postponed process sees it', async () => {
    const found = await reports(
      'signal a, same : bit;',
      `a <= '1' after 1 ns; same <= a and '0';
       postponed process begin wait on a; report to_string(a'event); end process;`,
    );
    assert.deepEqual(found, ['1ns false']);
  });

  it('the time that a call takes which is never reached', async () => {
    const found = await reports(
      `signal never : boolean;
       function looping(n : natural) return natural is variable sum : natural; begin
         for i in 1 to n loop for j in 1 to n loop sum := (sum + j) mod 9; end loop; end loop; return sum; end;
       function branching(n : natural) return natural is begin
         if n = 0 then return 1; end if; return (branching(n - 1) + branching(n - 1)) mod 9; end;`,
      'process begin if never then report to_string(looping(1e9) + branching(200)); end if; report "end"; wait; end process;',
    );
    assert.deepEqual(found, ['0ms end']);
  });

  it('the drivers that a mode view gives under VHDL-2008', async () => {
    const found = await reports(
      `type lane is record sent, back : natural; end record; type lanes is array (natural range <>) of lane;
       view sender of lane is sent : out; back : in; end view; signal wires : lanes(1 to 2);
       procedure send(signal to_all : view (sender) of lanes) is begin to_all(2).sent <= 9; end;`,
      'process begin send(wires); wait for 1 ns; report to_string(wires(2).sent); wait; end process;',
    );
    assert.deepEqual(found, ['1ns 9']);
  });

  it('any program, when it is the only one that is off', async () => {
    const names = [...PROGRAMS.keys()];
    for (const [i, optimisation] of OPTIMISATIONS.entries()) {
      const name = names[(7 * i) % names.length];
      const { output } = runIn(`all,-${optimisation}`, await fixtureProject(PROGRAMS.get(name)!));
      assert.match(output, /note\): done\nsimulation finished/, `${name} without ${optimisation}`);
    }
  });
});

describe('the warnings of the IEEE packages at time 0', () => {
  const warnings = async (ieeeWarnings?: string) =>
    reports(
      `use ieee.fixed_pkg.all; signal u : unsigned(1 downto 0); signal f : ufixed(1 downto 0);
       signal old : ieee.std_logic_arith.unsigned(1 downto 0); constant cut : unsigned := to_unsigned(9, 2);`,
      `process variable n : integer; variable g : ufixed(1 downto 0); begin
         n := to_integer(u) + to_integer(f) + ieee.std_logic_arith.conv_integer(old); assert u /= 0;
         g := to_ufixed(9, 1, 0); wait; end process;`,
      { ieeeWarnings },
    );

  it('are hidden by default only where they are about metavalues', async () => {
    const truncations = [
      '0ms NUMERIC_STD.TO_UNSIGNED: vector truncated',
      '0ms fixed_generic_pkg: to_ufixed: vector truncated',
    ];
    assert.deepEqual(await warnings(), truncations);
  });

  it('are all shown by on, and none by off', async () => {
    assert.equal((await warnings('on')).length, 7);
    assert.deepEqual(await warnings('off'), []);
  });
});

describe('DVHDL_OPTIMISE', () => {
  it('is read from left to right', () => {
    const without = (...names: string[]) => OPTIMISATIONS.filter((name) => !names.includes(name));
    assert.deepEqual(parseOptimisations('all,-idle-skip'), { enabled: without('idle-skip'), eager: false });
    assert.deepEqual(parseOptimisations('-fold, -fill'), { enabled: without('fold', 'fill'), eager: false });
    assert.deepEqual(parseOptimisations('eager,-fold'), { enabled: without('fold'), eager: true });
    assert.deepEqual(parseOptimisations('all,none,fold'), { enabled: ['fold'], eager: false });
  });

  it('lists the names for one that it does not know', () => {
    const workspace = new Workspace({ 'tb.vhd': testbench('tb', 'null;') });
    for (const command of ['run tb', 'test']) {
      const { status, stderr } = workspace.dvhdl(command, { DVHDL_OPTIMISE: 'all,-idle' });
      assert.equal(status, 2);
      assert.match(stderr, /"-idle".*fold, .*idle-skip/);
    }
  });

  it('has each name in the manual', () => {
    const manual = fs.readFileSync('docs/optimisations.md', 'utf8');
    const listed = [...manual.matchAll(/^\| `([a-z-]+)` /gm)].map(([, name]) => name);
    assert.deepEqual(listed, OPTIMISATIONS);
  });
});

describe('run --dump-code', () => {
  const DESIGN = `entity tb is end; architecture a of tb is
function twice(n : integer) return integer is begin
return 2 * n; end;
signal count : integer;
begin main : process begin
count <= twice(21); report "*/ \u2028 \${oops}";
wait; end process; end;`;

  const dumped = (mode: string) => {
    const workspace = new Workspace({ 'tb.vhd': DESIGN });
    assert.equal(workspace.dvhdl('run tb --dump-code code', { DVHDL_OPTIMISE: mode }).status, 0);
    return Object.fromEntries(
      fs.readdirSync(workspace.path('code')).map((name) => [name, workspace.read(`code/${name}`)]),
    );
  };

  it('writes JavaScript with the lines of VHDL in comments', () => {
    const files = dumped('none');
    assert.deepEqual(Object.keys(files), ['0001-tb_main.js', '0002-tb_twice.js']);
    assert.match(files['0001-tb_main.js'], /^ +\/\/ tb\.vhd:6: count <= twice\(21\);\n/m);
    assert.match(files['0001-tb_main.js'], /^\/\/ count_driver\$\d+: a driver of :tb:count$/m);
    assert.match(files['0002-tb_twice.js'], /^ +\/\/ tb\.vhd:3: return 2 \* n;\n/m);
    for (const code of Object.values(files)) assert.doesNotThrow(() => new Function(code));
  });

  it('shows what an optimisation does', () => {
    const main = (mode: string) => Object.entries(dumped(mode)).find(([name]) => name.includes('main'))![1];
    assert.match(main('all'), /\b42\b/);
    assert.doesNotMatch(main('all,-fold'), /\b42\b/);
  });
});
