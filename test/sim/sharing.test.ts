import assert from 'node:assert/strict';
import { compiled } from '../design/support';
import { simulated } from './support';

const IEEE = 'library ieee; use ieee.std_logic_1164.all;';
const CELLS = `${IEEE} entity source is generic (v : std_logic := '1'); port (y : out std_logic); end;
  architecture a of source is begin y <= v; end;
  ${IEEE} entity pad is port (io : inout std_logic_vector); end;
  architecture a of pad is begin inner : entity work.source port map (io(io'right)); end;`;

/** Checks which ports keep nets of their own, and that the design then does what it does with no optimisation. */
function check(title: string, declarations: string, statements: string, own: string[], reports: string[] = []) {
  it(title, async () => {
    const text = `${CELLS} ${IEEE} entity bench is end; architecture a of bench is ${declarations} begin ${statements} end;`;
    const elaborated = await compiled(text, 'bench');
    const ports = elaborated.signals.filter(({ declaration, actual }) => declaration.kind === 'interface' && !actual);
    assert.deepEqual(
      ports.map(({ path }) => path.replace(':bench:', '')),
      own,
    );
    assert.deepEqual(elaborated.reports, reports);
    const { kind, output } = await simulated(text);
    assert.equal(kind, 'finished', output);
    assert.deepEqual(output.match(/(?<=\): ).*/g) ?? [], reports);
  });
}

const after = (time: string, condition: string) =>
  `process begin wait for ${time}; assert ${condition}; wait; end process;`;

describe('the ports that share nets', () => {
  check(
    'are told apart by instance, and by the elements that they drive',
    'signal s : std_logic_vector(39 downto 0);',
    `g : for i in 31 to 33 generate u : entity work.source port map (s(i)); end generate;
    s(32 downto 32) <= "0"; s(30 downto 0) <= (others => '0'); ${after('1 ns', 's(33 downto 30) = "1X10"')}`,
    ['g(32):u:y'],
  );
  check(
    'are followed through a port of mode inout into an array of records',
    `type pair is record a : integer; v : std_logic_vector(0 to 3); end record;
    type pairs is array (1 to 2) of pair; signal s : pairs := (others => (0, "ZZZZ"));`,
    `p : entity work.pad port map (s(1).v(1 to 2)); q : entity work.pad port map (s(2).v(1 to 2));
    s(1).v(1) <= '0'; s(2).v(2) <= '0'; ${after('1 ns', "s(1).v(2) = '1' and s(2).v(2) = 'X'")}`,
    ['q:inner:y'],
  );
  check(
    'leave out an output whose actual takes its value from further up',
    'signal s, t, w : std_logic_vector(0 to 1);',
    `parts : block port (io : inout std_logic_vector(0 to 1)); port map (io(0) => s(0), io(1) => t(1)); begin
      u : entity work.source port map (io(0));
    end block;
    held : block port (io : inout std_logic_vector(0 to 1)); port map (w); alias late is io'delayed; begin
      u : entity work.source port map (io(0)); v : entity work.source port map (io(1));
    end block;
    s(0) <= '0'; w(0) <= '0';
    ${after('1 ns', "<< signal parts.u.y : std_logic >> = '1' and << signal held.u.y : std_logic >> = '1'")}`,
    ['parts:io', 'parts:u:y', 'held:io', 'held:u:y'],
  );
  check(
    'leave out an output under a force',
    'signal s, t : std_logic;',
    `u : entity work.source port map (s); v : entity work.source port map (t);
    process begin s <= force '0'; wait for 1 ns; assert s = '0' and << signal u.y : std_logic >> = '1'; wait; end process;`,
    ['u:y'],
  );
  check(
    'leave out two by which one process drives one signal',
    'signal s : std_logic;',
    `b : block port (p, q : inout std_logic); port map (s, s); begin
      process begin p <= '0'; q <= '1'; wait for 1 ns; assert p = 'X'; wait; end process;
    end block;`,
    ['b:p', 'b:q'],
  );
  check(
    'take along their aliases, and the ports that are connected to parts of them',
    "signal s, t : std_logic_vector(79 downto 0) := (others => '0');",
    `b : block port (p : in std_logic_vector(39 downto 0); q : out std_logic_vector(39 downto 0));
      port map (s(69 downto 30), t(49 downto 10));
      alias high : std_logic_vector(1 to 4) is p(35 downto 32); alias far is << signal q : std_logic_vector >>;
      alias first is q(33); constant start : std_logic := p(35);
    begin
      first <= high(1); far(0) <= start; u : entity work.source port map (q(34));
    end block;
    s(65) <= '1'; ${after('1 ns', `t(44 downto 43) = "11" and t(10) = '0'`)}`,
    [],
  );
  check(
    'leave out those that code or an implicit signal has named before the wiring',
    'signal s : std_logic;',
    `b : block port (p, q, r, sized : in std_logic); port map (s, s, s, s);
      impure function peek return std_logic is begin return p; end;
      constant start : std_logic := peek;
      alias late is q'delayed(1 ns);
    begin
      gate : block (r = '1') begin ${after('3 ns', "start = 'U' and peek = '1' and late = '1' and guard")} end block;
    end block;
    s <= '1';`,
    ['b:p', 'b:q', 'b:r'],
  );
  check(
    'are decided with each expression evaluated once',
    `signal s : std_logic_vector(0 to 1);
    function said(what : string) return natural is begin report what; return 1; end;
    function word return string is begin report "actual"; return "ab"; end;`,
    `process constant k : natural := said("process"); begin s(k) <= '0'; wait; end process;
    u : entity work.source port map (s(said("index")));
    b : block port (p : in string); port map (word); begin end block;`,
    ['b:p', 'u:y'],
    ['index', 'actual', 'process'],
  );
});

describe('the sources of a signal that is resolved in part', () => {
  const bench = (statements: string) => `${IEEE} entity bench is end; architecture a of bench is
    type pair is record resolved_part : std_logic; plain : bit; end record;
    type pairs is array (0 to 3) of pair; signal s : pairs; begin
    s(1 to 2) <= (others => ('1', '1'));
    ${statements} end;`;

  it('may meet where it is', async () =>
    assert.equal((await simulated(bench("s(2).resolved_part <= '0'; s(3).plain <= '1';"))).kind, 'finished'));
  it('must not meet elsewhere', async () =>
    assert.match(
      (await simulated(bench('b : block port (p : out pair); port map (s(2)); begin end block;'))).output,
      /:bench:s is not resolved, but has several sources; one is in line 4 /,
    ));
});
