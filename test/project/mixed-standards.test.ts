import assert from 'node:assert/strict';
import { Workspace } from '../support/command';
import { diagnosticLines, fixtureProject, ROOT } from '../support/project';

const IEEE = 'library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;';
const CONFIG = 'relaxed = false\n[libraries]\nold.files = ["old"]\nold.standard = "1993"\ntb.files = ["tb.vhd"]\n';

/** Legal VHDL-93, of which each declaration is wrong under VHDL-2008. */
const UTIL = `${IEEE}
package util is
  type integer_vector is array (natural range <>) of natural;
  type colour is (red, green);
  constant minimum : integer := 3;
  function to_string(v : std_logic_vector) return string;
  function "+"(l : unsigned; r : std_logic) return unsigned;
  function image(v : std_logic_vector) return string;
  function image(v : std_ulogic_vector) return string;
  function ones return std_logic_vector;
  function ones return std_ulogic_vector;
  function "="(l, r : std_ulogic_vector) return boolean;
  procedure mark(n : out integer; v : std_logic_vector);
  procedure mark(n : out integer; v : std_ulogic_vector);
end;
package body util is
  function to_string(v : std_logic_vector) return string is begin return "own"; end;
  function "+"(l : unsigned; r : std_logic) return unsigned is begin return l + 2; end;
  function image(v : std_ulogic_vector) return string is begin return "u" & image(std_logic_vector(v)); end;
  function image(v : std_logic_vector) return string is begin return "l"; end;
  function ones return std_logic_vector is begin return "11"; end;
  function ones return std_ulogic_vector is begin return "HH"; end;
  function "="(l, r : std_ulogic_vector) return boolean is begin return std_logic_vector(l) /= std_logic_vector(r); end;
  procedure mark(n : out integer; v : std_logic_vector) is begin n := 1; end;
  procedure mark(n : out integer; v : std_ulogic_vector) is begin n := 2; end;
end;`;

const CORE = `${IEEE} use work.util.all;
entity core is port (force : in std_logic_vector(1 downto 0); context : out std_logic_vector(1 downto 0)); end;
architecture a of core is
  type state is (idle, busy);
  shared variable default : integer := minimum;
begin
  context <= not force;
  process
    constant list : integer_vector(0 to 1) := (1, 2);
    variable l : std_logic_vector(1 downto 0);
    variable u : std_ulogic_vector(1 downto 0);
    variable n : integer;
  begin
    l := ones; u := ones;
    mark(v => u, n => n);
    report to_string("01") & " " & integer'image(to_integer(unsigned'("001") + '1') + default + list(1)) & " "
      & image(l) & image(u) & image(not u) & image(l(0 downto 0) & l and "101") & image(to_stdulogicvector(l)) & " "
      & std_logic'image(l(0)) & std_logic'image(u(0)) & integer'image(n) & boolean'image(l = l) & boolean'image(u = u);
    wait;
  end process;
end;`;

const TB = `${IEEE} library old;
entity tb is end;
architecture a of tb is signal q : std_logic_vector(1 downto 0); begin
  dut : entity old.core port map ("01", q);
  process use old.util.image, old.util.colour; begin
    wait for 1 ns;
    report to_string(q) & image(q) & to_string(green);
    std.env.finish;
  end process;
end;`;

describe('a library with its own standard', () => {
  const files = { 'old/util.vhd': UTIL, 'old/core.vhd': CORE, 'tb.vhd': TB };
  const reports = (output: string) => [...output.matchAll(/note\): (.*)/g)].map(([, text]) => text);

  it('means under a later testbench what it means alone', () => {
    const workspace = new Workspace({ ...files, 'dvhdl.toml': CONFIG, 'none.toml': 'exclude = "tb.vhd"' });
    const checked = workspace.dvhdl('check');
    assert.equal(checked.status, 0, checked.stdout + checked.stderr);
    const core = "own 8 lulullul '1''H'2truefalse";
    assert.deepEqual(reports(workspace.dvhdl('run core --std 93 --config none.toml').stdout), [core]);
    assert.deepEqual(reports(workspace.dvhdl('run tb').stdout), [core, '10lgreen']);
  });

  it('may be an inferred one', async () => {
    const project = await fixtureProject({ ...files, 'dvhdl.toml': 'relaxed = false\nlibraries.old.standard = 1993' });
    assert.deepEqual(diagnosticLines(project), []);
    assert.equal(project.file(`${ROOT}/old/core.vhd`)?.entry.standard, 1993);
  });

  it('keeps to the syntax of that standard', async () => {
    const late = 'entity late is end; architecture a of late is begin process (all) begin end process; end;';
    const project = await fixtureProject({ ...files, 'old/late.vhd': late, 'dvhdl.toml': CONFIG });
    assert.match(diagnosticLines(project).join('\n'), /^old\/late.vhd:1 .*2008[^\n]*$/);
  });

  it('has the bounds of a concatenation that VHDL-87 gives it', () => {
    const left = `constant v : bit_vector(7 downto 4) := "0000"; constant both : bit_vector := v & '1';`;
    const workspace = new Workspace({
      'old/p.vhd': `package p is ${left} end p;`,
      'tb.vhd': `library old; entity tb is end; architecture a of tb is ${left} begin
        process begin report to_string(old.p.both'left) & to_string(both'left); wait; end process; end;`,
      'dvhdl.toml': CONFIG.replace('1993', '1987'),
    });
    assert.deepEqual(reports(workspace.dvhdl('run tb').stdout), ['70']);
  });

  it('must exist', async () => {
    const project = await fixtureProject({
      'a.vhd': 'entity a is end;',
      'dvhdl.toml': 'libraries.odl.standard = 1993',
    });
    assert.match(diagnosticLines(project).join(), /^dvhdl.toml:1 project-file: this library needs its files/);
  });
});
