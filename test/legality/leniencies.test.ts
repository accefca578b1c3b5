import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { appliesUnder, LENIENCIES, type Leniency, type LeniencyName } from '../../server/src/semantics/leniencies';
import { standardName, type Standard } from '../../server/src/syntax';
import { fixtureProject } from '../support/project';

const TWO_LIBRARIES = '[libraries]\nlib.files = ["lib"]\ntop.files = ["main.vhd"]';

/** Code that needs one leniency, and no other. */
const EXAMPLES: Record<LeniencyName, string | Record<string, string>> = {
  'other-standard': 'entity e is end; architecture a of e is begin process (all) begin end process; end;',
  'number-touches-word': 'package p is constant c : time := 10ns; end;',
  'unit-order': 'use work.p.all; entity e is end; package p is end;',
  'circular-use': {
    'dvhdl.toml': 'import = "p.qsf"',
    'p.qsf': 'set_global_assignment -name VHDL_FILE p.vhd',
    'p.vhd': 'use work.q.all; package p is end;',
    'q.vhd': 'use work.p.all; package q is end;',
  },
  'work-in-context': 'package p is end; context c is use work.p.all; end;',
  'configuration-elsewhere': {
    'dvhdl.toml': TWO_LIBRARIES,
    'lib/e.vhd': 'entity e is end; architecture a of e is begin end;',
    'main.vhd': 'library lib; configuration c of lib.e is for a end for; end;',
  },
  'own-over-standard': `package p is type integer_vector is array (natural range <>) of integer; end;
    use work.p.all; package q is subtype s is integer_vector; end;`,
  'operations-of-used-type': 'package p is type t is (x, y); end; use work.p.t; package q is constant c : t := x; end;',
  'own-name-in-declaration': `entity e is end; architecture a of e is constant c : integer := 1;
    begin process variable c : integer := c; begin wait; end process; end;`,
  'function-in-own-declaration': `entity e is end; architecture a of e is begin process variable now : time := now;
    begin wait; end process; end;`,
  'hidden-component': `package p is component c port (i : bit); end component; end; use work.p.all;
    entity e is end; architecture a of e is begin c : c port map ('1'); end;`,
  'unit-named-like-library': 'entity std is generic (g : std.standard.bit); end;',
  'interface-hides-type': 'package p is component c generic (time : boolean; t : time); end component; end;',
  'labels-in-loops': `entity e is end;
    architecture a of e is begin process begin for i in 0 to 1 loop l : null; end loop; for i in 0 to 1 loop l : null; end loop; wait; end process; end;`,
  'unprotected-shared-variable': 'package p is shared variable v : integer; end;',
  'file-of-other-standard': 'package p is file f : std.textio.text is in "f"; end;',
  'file-as-variable': 'package p is procedure q (variable f : in std.textio.text); end;',
  'file-parameter-mode': 'package p is procedure q (file f : in std.textio.text); end;',
  'protected-parameter-mode': 'package p is type t is protected end protected; procedure q (variable v : in t); end;',
  'method-profile': 'package p is type t is protected procedure q (l : inout std.textio.line); end protected; end;',
  'generic-order': 'entity e is generic (a : integer; b : integer := a); end;',
  'interface-order': "entity e is port (a : bit_vector(0 to 1); b : bit_vector(a'range)); end;",
  'reworded-declaration': 'package p is constant c : natural; end; package body p is constant c : integer := 1; end;',
  'early-deferred-constant': 'package p is constant c : integer; constant d : integer := c; end;',
  'fractional-unit': 'package p is type t is range 0 to 99 units u; v = 2.0 u; end units; end;',
  'resolution-profile': 'package p is impure function f (v : bit_vector) return bit; subtype s is f bit; end;',
  'dynamic-alias': `entity e is end;
    architecture a of e is begin process variable v : bit_vector(0 to 1); variable i : integer := 0; alias x : bit is v(i);
    begin wait; end process; end;`,
  'multidimensional-alias':
    'package p is type t is array (0 to 1, 0 to 1) of bit; signal s : t; alias x : t is s; end;',
  'alias-range': 'package p is signal s : integer; alias x : natural is s; end;',
  'second-default-clock': `entity e is end; architecture a of e is signal c : bit;
    begin default clock is c = '1'; default clock is c = '0'; end;`,
  'attribute-in-package-body': 'package p is  end; package body p is attribute x : integer; end;',
  'attribute-elsewhere': `entity e is end; architecture a of e is signal s : bit; attribute x : integer;
    begin process attribute x of s : signal is 1; begin wait; end process; end;`,
  'attribute-of-port': `entity e is port (i : bit); end; architecture a of e is attribute x : integer;
    attribute x of i : signal is 1; begin end;`,
  'attribute-of-part': `package p is signal s : bit_vector(0 to 1); alias b : bit is s(0); attribute x : integer;
    attribute x of b : signal is 1; end;`,
  'attribute-of-unit': 'entity e is generic (g : integer); attribute x : integer; attribute x of e : entity is g; end;',
  'range-of-scalar-type': `entity e is end;
    architecture a of e is begin process begin for b in bit'range loop end loop; wait; end process; end;`,
  'dynamic-signal-prefix': `entity e is end; architecture a of e is signal s : bit_vector(0 to 1);
    begin process variable i : integer := 0; begin assert s(i)'event; wait; end process; end;`,
  'static-as-in-2008': `entity e is end;
    architecture a of e is begin process variable v : bit_vector(0 to 1); constant c : bit_vector(0 to 1) := "01";
    begin case v is when not c => null; when others => null; end case; wait; end process; end;`,
  'globally-static-choice': `entity e is generic (g : integer); end;
    architecture a of e is begin process begin case 1 + g is when g => null; when others => null; end case; wait; end process; end;`,
  'part-as-choice': `entity e is end;
    architecture a of e is begin process variable v : bit; constant c : bit_vector(0 to 1) := "01";
    begin case v is when c(0) => null; when others => null; end case; wait; end process; end;`,
  'dynamic-selector': `entity e is generic (g : integer); end;
    architecture a of e is signal s : bit_vector(1 to g);
    begin process begin case s is when "00" => null; when others => null; end case; wait; end process; end;`,
  'stray-choice': `entity e is end; architecture a of e is begin process variable v : integer range 0 to 1;
    begin case v is when 2 => null; when others => null; end case; wait; end process; end;`,
  'missing-metavalues': `library ieee; use ieee.std_logic_1164.all; entity e is end;
    architecture a of e is begin process variable v : std_logic;
    begin case v is when '0' | '1' => null; end case; wait; end process; end;`,
  'overlapping-patterns': `library ieee; use ieee.std_logic_1164.all; entity e is end;
    architecture a of e is begin process variable v : std_logic_vector(0 to 1);
    begin case? v is when "1-" => null; when "-1" => null; when others => null; end case?; wait; end process; end;`,
  'dynamic-aggregate-choice': `entity e is generic (g : integer); end;
    architecture a of e is signal s : bit_vector(0 to 3) := (g => '1', others => '0');
    begin end;`,
  'null-range-choice': "package p is constant c : bit_vector(0 to 1) := (1 to 0 => '1', others => '0'); end;",
  'empty-others':
    "package p is type t is record x : bit; end record; constant c : t := (x => '1', others => '0'); end;",
  'unbounded-others':
    "entity e is port (o : out bit_vector); end; architecture a of e is begin o <= (others => '0'); end;",
  'unbounded-others-in-2008':
    "entity e is port (o : out bit_vector); end; architecture a of e is begin o <= (others => '0'); end;",
  'impure-function': `entity e is end;
    architecture a of e is signal s : bit; function f return bit is begin return s; end;
    begin end;`,
  'impure-actual': `package g is generic (function f return bit); end;
    package p is impure function h return bit; package i is new work.g generic map (h); end;`,
  'waiting-call': `entity e is end; architecture a of e is signal s : bit; procedure q is begin wait; end;
    begin process (s) begin q; end process; end;`,
  'read-signal-parameter': `entity e is end;
    architecture a of e is procedure q (signal s : out bit) is begin assert s = '1'; end;
    begin end;`,
  'read-output': 'entity e is port (o, p : out bit); end; architecture a of e is begin p <= o; end;',
  'psl-reads-output':
    "entity e is port (c : bit; o : out bit); end; architecture a of e is begin \n-- psl default clock is c = '1';\n-- psl assert always o = '1';\n end;",
  'dynamic-aggregate-target': `entity e is end;
    architecture a of e is begin process variable v, w : bit_vector(0 to 1); variable i : integer := 0;
    begin (v(i), v(1)) := w; wait; end process; end;`,
  'null-to-unguarded': 'entity e is end; architecture a of e is signal s : bit; begin s <= null; end;',
  'unguarded-assignment': `library ieee; use ieee.std_logic_1164.all; entity e is end;
    architecture a of e is signal s : std_logic bus; begin s <= '1'; end;`,
  'entity-without-keyword': `entity sub is port (i : bit); end; entity e is end;
    architecture a of e is begin u : work.sub port map ('1'); end;`,
  'vendor-primitive': {
    'unisim/v.vhd': 'package vcomponents is end;',
    'main.vhd': `library unisim; use unisim.vcomponents.all; entity e is end;
    architecture a of e is begin u : bufg port map ('1'); end;`,
  },
  'entity-in-branch': {
    'dvhdl.toml': 'import = "e.qsf"',
    'e.qsf': 'set_global_assignment -name VHDL_FILE e.vhd',
    'e.vhd':
      'entity e is end; architecture a of e is begin g : if false generate u : entity work.x; end generate; end;',
  },
  'binding-in-named-library': {
    'dvhdl.toml': TWO_LIBRARIES,
    'lib/e.vhd': 'entity sub is port (i : bit); end; package q is end;',
    'main.vhd': `library lib; use lib.q.all; entity e is end;
    architecture a of e is component sub port (i : bit); end component;
    begin u : sub port map ('1'); end;
    configuration c of e is for a for u : sub port map (i => i); end for; end for; end;`,
  },
  'buffer-port': `entity sub is port (o : out bit); end; entity e is port (b : buffer bit); end;
    architecture a of e is begin u : entity work.sub port map (b); end;`,
  'output-as-actual': `entity e is port (o : out bit); end; architecture a of e is
    component c port (i : bit); end component; begin u : c port map (o); end;`,
  'needless-conversion': `entity e is end; architecture a of e is type t is array (natural range <>) of bit;
    component c port (o : out bit_vector(0 to 1)); end component; signal s : bit_vector(0 to 1);
    begin u : c port map (t(o) => s); end;`,
  'expression-as-actual': `entity sub is port (i : bit); end; entity e is end;
    architecture a of e is signal s : bit; begin u : entity work.sub port map (s and s); end;`,
  'signal-as-generic': `entity sub is generic (g : bit); end; entity e is end;
    architecture a of e is signal s : bit; begin u : entity work.sub generic map (s); end;`,
  'dynamic-formal': `entity sub is port (i : bit_vector(0 to 0)); end; entity e is generic (g : integer); end;
    architecture a of e is signal s : bit;
    begin u : entity work.sub port map (i(g) => s); end;`,
  'scattered-parts': `entity sub is port (i : bit_vector(0 to 1); j : bit); end; entity e is end;
    architecture a of e is signal s : bit;
    begin u : entity work.sub port map (i(0) => s, j => s, i(1) => s); end;`,
  'open-part': `entity sub is port (o : out bit_vector(0 to 1)); end; entity e is end;
    architecture a of e is signal s : bit;
    begin u : entity work.sub port map (o(0) => s, o(1) => open); end;`,
  'missing-part-of-input': `entity sub is port (i : bit_vector(0 to 1)); end; entity e is end;
    architecture a of e is signal s : bit;
    begin u : entity work.sub port map (i(0) => s); end;`,
  'missing-part-of-output': `entity sub is port (o : out bit_vector(0 to 1)); end; entity e is end;
    architecture a of e is signal s : bit;
    begin u : entity work.sub port map (o(0) => s); end;`,
};

const ENTRIES = Object.entries(LENIENCIES) as [LeniencyName, Leniency][];

async function findings(name: LeniencyName, standard: Standard, relaxed: boolean) {
  const project = await fixtureProject(EXAMPLES[name], { standard, relaxed });
  return project.selectedPaths().flatMap((path) => project.diagnostics(path));
}

describe('a leniency', () => {
  for (const [name, { verdict, rule, before }] of ENTRIES) {
    const standard = name !== 'other-standard' && appliesUnder(name, 2008) ? 2008 : 1993;

    it(`${name}: ${verdict.strict} when strict, ${verdict.relaxed} when relaxed`, async () => {
      const relaxed = await findings(name, standard, true);
      assert.deepEqual(
        relaxed.map((each) => `${each.severity} ${each.rule}`),
        verdict.relaxed === 'silent' ? [] : [`warning ${rule}`],
      );
      const strict = await findings(name, standard, false);
      assert.equal(strict.at(0)?.severity ?? 'silent', verdict.strict);
    });

    // Under VHDL-2008 the next entry takes over.
    if (!before || name === 'unbounded-others') continue;
    it(`${name}: not needed since ${standardName(before)}`, async () => {
      assert.deepEqual(await findings(name, before, false), []);
    });
  }

  it('is named where it takes effect', () => {
    const sources = readdirSync('server/src', { recursive: true, encoding: 'utf8' })
      .filter((path) => /^(semantics|project).*(?<!leniencies)\.ts$/.test(path))
      .map((path) => readFileSync(`server/src/${path}`, 'utf8'))
      .join();
    assert.deepEqual(
      ENTRIES.map(([name]) => name).filter((name) => !sources.includes(`'${name}'`)),
      [],
    );
  });

  it('has its row in the manual', () => {
    const rows = ENTRIES.map(([name, { accepts, why, since, before, verdict, rule }]) => {
      const standards = [since && `since ${since}`, before && `before ${before}`].filter(Boolean).join(', ') || 'all';
      const cells = [name, accepts, standards, verdict.strict, verdict.relaxed, rule ? `\`${rule}\`` : '', why];
      return `| ${cells.join(' | ')} |`.replace(/ +/g, ' ');
    });
    const lines = readFileSync('docs/leniencies.md', 'utf8').replace(/ +/g, ' ').split('\n');
    assert.deepEqual(
      lines.filter((line) => /^\| (?!name |-)/.test(line)),
      rows,
    );
  });
});
