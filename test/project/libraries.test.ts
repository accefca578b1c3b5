import assert from 'node:assert/strict';
import { paths } from '../../server/src/host';
import { draftConfig, resolveTop, type Project } from '../../server/src/project';
import { diagnosticLines, fixtureProject, ROOT } from '../support/project';

const pkg = (name: string, constant = 'c') => `package ${name} is constant ${constant} : integer := 1; end;`;
const user = (name: string, library: string, unit: string, constant = 'c') =>
  `library ${library}; use ${library}.${unit}.all; package ${name} is constant k : integer := ${constant}; end;`;
const librariesOf = (project: Project) =>
  Object.fromEntries(project.files().map(({ path, library }) => [paths.relative(ROOT, path), library]));
const rulesOf = (project: Project) => diagnosticLines(project).map((line) => line.replace(/: .*/s, ''));

describe('inferred libraries', () => {
  it('follow library clauses, and then uses of work', async () => {
    const project = await fixtureProject({
      'a.vhd': user('a', 'util', 'b', 'util.b.k'),
      'b.VHD': user('b', 'work', 'base'),
      'base.vhdl': pkg('base'),
      'other.vho': pkg('other'),
      'notes.txt': 'not VHDL',
      'node_modules/x.vhd': 'not ours',
    });
    assert.deepEqual(librariesOf(project), {
      'a.vhd': 'work',
      'b.VHD': 'util',
      'base.vhdl': 'util',
      'other.vho': 'work',
    });
    assert.deepEqual(diagnosticLines(project), []);
  });

  it('give an instance the entity of that name that has its ports', async () => {
    const project = await fixtureProject({
      'board/pll.vhd': 'entity pll is port (a : bit); end;',
      'other/pll.vhd': 'entity pll is port (a, b : bit); end;',
      'board/top.vhd': `entity top is end; architecture a of top is begin
        u : entity work.pll port map (a => '0');
        v : entity work.pll port map (a => '0', b => '1');
      end;`,
    });
    assert.deepEqual(rulesOf(project), ['board/top.vhd:3 ambiguous-unit']);
    assert.match(
      diagnosticLines(project)[0],
      /in board\/pll\.vhd, has no generic or port b, but the one in other\/pll\.vhd/,
    );
    project.setText(`${ROOT}/other/pll.vhd`, 'entity pll is port (a, c : bit); end;');
    assert.deepEqual(rulesOf(project), ['board/top.vhd:3 unknown-formal']);
  });

  it('give an architecture the entity whose file has the most alike name', async () => {
    const project = await fixtureProject({
      'fifo.vhd': 'entity fifo is end;',
      'fifo_e.vhd': 'entity fifo is port (q : out bit); end;',
      'fifo_a.vhd': "architecture a of fifo is begin q <= '1'; end;",
    });
    assert.doesNotMatch(diagnosticLines(project).join(), /undeclared/);
  });

  it('let an entity wrap its namesake of another library', async () => {
    const project = await fixtureProject({
      'vendor/ram.vhd': 'entity ram is port (aclk : bit); end;',
      'own/ram.vhd': `library vendor; entity ram is port (clk : bit); end;
        architecture a of ram is begin u : entity vendor.ram port map (aclk => clk); end;`,
    });
    assert.deepEqual(diagnosticLines(project), []);
  });

  it('tell units of one name apart by their folders', async () => {
    const project = await fixtureProject({
      'red/types.vhd': pkg('types', 'r'),
      'blue/types.vhd': pkg('types', 'b'),
      'one.vhd': user('one', 'red', 'types', 'r'),
      'two.vhd': user('two', 'blue', 'types', 'b'),
    });
    assert.deepEqual(diagnosticLines(project), []);
  });

  it('give each of two designs its own units', async () => {
    const project = await fixtureProject({
      'x/src/p.vhd': pkg('p', 'x'),
      'x/tb/u.vhd': user('u', 'work', 'p', 'x'),
      'y/src/p.vhd': pkg('p', 'y'),
      'y/tb/u.vhd': user('u', 'work', 'p', 'y'),
    });
    assert.deepEqual(diagnosticLines(project), []);
  });

  it('leave a library that is nowhere a black box', async () => {
    const project = await fixtureProject(user('a', 'unisim', 'vcomponents', 'anything'));
    assert.deepEqual(rulesOf(project), ['main.vhd:1 missing-library']);
  });

  it('prefer our IEEE packages to a copy, and take additions', async () => {
    const project = await fixtureProject({
      'copy.vhd': pkg('std_logic_1164'),
      'extra.vhd': pkg('extra'),
      'a.vhd': `library ieee; use ieee.std_logic_1164.all, ieee.extra.all;
                package a is constant v : std_logic_vector(c to c) := "1"; end;`,
    });
    assert.deepEqual(diagnosticLines(project), []);
  });

  it("pick a framework's variant by the standard", async () => {
    const files = {
      'p.vhd': 'package p is constant c : integer; end;',
      'p-body-93.vhd': 'package body p is constant c : integer := 93; end;',
      'p-body-2002p.vhd': 'package body p is constant c : integer := 2002; end;',
    };
    for (const [standard, body] of [
      [1993, 'p-body-93.vhd'],
      [2008, 'p-body-2002p.vhd'],
    ] as const) {
      const { design } = await fixtureProject(files, { standard });
      const unit = design.primaryUnit('work', 'p')?.unit;
      assert.equal(unit?.kind === 'package' && design.packageBody(unit)?.source.path, `${ROOT}/${body}`);
    }
  });

  it('take a Verilog module for a black box', async () => {
    const project = await fixtureProject({
      'ram.v': 'module Ram (input clk);\nendmodule',
      'top.vhd': `entity top is end; architecture a of top is signal s : bit; begin
                  u : entity work.ram generic map (depth => 4) port map (clk => s);
                  v : entity work.rom; end;`,
    });
    assert.deepEqual(rulesOf(project), ['top.vhd:3 unknown-unit']);
  });
});

describe('the order of units', () => {
  it('warns where two files declare one unit', async () => {
    assert.deepEqual(diagnosticLines(await fixtureProject({ 'a.vhd': pkg('p'), 'b.vhd': pkg('P') })), [
      'a.vhd:1 duplicate-unit: p is also declared in b.vhd, in the same library work',
      'b.vhd:1 duplicate-unit: P is also declared in a.vhd, in the same library work',
    ]);
  });

  it('lets a unit replace an earlier one of its file', async () => {
    const text = [pkg('p', 'x'), user('u', 'work', 'p', 'x'), pkg('p', 'y'), user('v', 'work', 'p', 'y')].join('\n');
    assert.deepEqual(diagnosticLines(await fixtureProject(text)), []);
  });

  it('refuses a use above the declaration', async () => {
    const project = await fixtureProject(`${user('u', 'work', 'p')}\n${pkg('p')}`, { standard: 2008 });
    assert.deepEqual(rulesOf(project), ['main.vhd:1 unit-order']);
  });
});

describe('project files', () => {
  it('map patterns to libraries, and keep those apart', async () => {
    const project = await fixtureProject({
      'dvhdl.toml': `standard = "1993"
        [libraries]
        A.files = ['src\\**\\*.vhd']
        A.exclude = ['src/old']
        b.files = ['b (2)/*']
        c.files = ['ip/*/hdl']`,
      'src/deep/p.VHD': pkg('p'),
      'src/old/p.vhd': pkg('p'),
      'b (2)/u.vhd': `${user('u', 'a', 'p')}\n${user('v', 'work', 'p')}`,
      'b (2)/readme.md': '',
      'stray.vhd': pkg('stray'),
      'ip/x/hdl/rtl/q.vhd': pkg('q'),
      'ip/x/sim/r.vhd': pkg('r'),
    });
    assert.equal(project.standard, 1993);
    assert.deepEqual(librariesOf(project), { 'b (2)/u.vhd': 'b', 'ip/x/hdl/rtl/q.vhd': 'c', 'src/deep/p.VHD': 'a' });
    assert.deepEqual(rulesOf(project), ['b (2)/u.vhd:2 unknown-unit']);
  });

  it('may replace one of our packages', async () => {
    const project = await fixtureProject({
      'dvhdl.toml': '[libraries]\nieee.files = ["own.vhd"]\nlib.files = ["u.vhd"]',
      'own.vhd': pkg('std_logic_arith'),
      'u.vhd': user('u', 'ieee', 'std_logic_arith'),
    });
    assert.deepEqual(diagnosticLines(project), []);
  });

  it('have their mistakes named and placed', async () => {
    const problems = async (text: string) => diagnosticLines(await fixtureProject({ 'dvhdl.toml': text }));
    assert.deepEqual(await problems('standard = "2010"\n[libraries]\na.files = 3\nb.files = ["$DVHDL_UNSET/*.vhd"]'), [
      'dvhdl.toml:1 project-file: standard must be "1987", "1993", "2002", "2008" or "2019"',
      'dvhdl.toml:3 project-file: files must be a list of paths or patterns in quotes',
      'dvhdl.toml:4 project-file: $DVHDL_UNSET/*.vhd matches no file: the variable DVHDL_UNSET is not set',
    ]);
    assert.match((await problems('\n[libraries]\na.files = ["c:\\src"]'))[0], /^dvhdl.toml:3 .*Windows path/);
  });

  it('are drafted so that nothing moves', async () => {
    const files = {
      'src/p.vhd': pkg('p'),
      'mixed/u.vhd': user('u', 'util', 'p'),
      'mixed/v.vhd': user('v', 'work', 'p'),
    };
    const inferred = await fixtureProject(files);
    const configured = await fixtureProject({ ...files, 'dvhdl.toml': draftConfig(inferred, ROOT) });
    assert.deepEqual(librariesOf(configured), librariesOf(inferred));
    assert.deepEqual(diagnosticLines(configured), []);
  });
});

describe('the top of a run', () => {
  it('is an entity, an architecture or a configuration', async () => {
    const project = await fixtureProject(`entity e is end;
      architecture first of e is begin end; architecture last of e is begin end;
      configuration c of e is for first end for; end; ${pkg('p')}`);
    const top = (text: string) => {
      const found = resolveTop(project, text);
      return found.kind === 'found' ? found.top.key : found.message;
    };
    assert.deepEqual(['E', 'work.e(First)', 'c', 'e(none)', 'p', 'q'].map(top), [
      'last',
      'first',
      'c',
      'entity e has no architecture none',
      'p is a package, not an entity',
      'there is no entity or configuration q; the sources have e, c',
    ]);
  });
});

describe('a template', () => {
  it('gives one error, at its first placeholder', async () => {
    for (const mark of ['<WIDTH>', '${width}', '{{ width }}', '@WIDTH@']) {
      const project = await fixtureProject(
        `entity e_${mark} is\n port (a : bit_vector(${mark} - 1 downto 0); b : t_${mark});\nend e_${mark};`,
      );
      const [only, ...others] = diagnosticLines(project);
      assert.ok(only.includes(`${mark} is not VHDL`), only);
      assert.deepEqual(others, []);
    }
  });

  it('is not a file with such a mark in a string or a comment', async () => {
    const project = await fixtureProject('package p is constant c : string := "<a>" "b"; -- <c>\nend;');
    assert.doesNotMatch(diagnosticLines(project)[0], /template/);
  });
});

describe("a vendor's core", () => {
  it("may be missing from a stand-in for the vendor's library", async () => {
    const project = await fixtureProject({
      'sim/vcomponents.vhd': 'package vcomponents is component bufg port (i : bit); end component; end;',
      'top.vhd': `library unisim; use unisim.vcomponents.all; entity top is end; architecture a of top is begin
        u : bufg port map (o => '0');
        v : xadc port map (i => '0');
      end;`,
    });
    assert.deepEqual(rulesOf(project), ['top.vhd:2 unknown-formal', 'top.vhd:3 missing-library']);
  });

  it('is taken without its stub and its snippets', async () => {
    const project = await fixtureProject({
      'ip/pll.vho': 'COMPONENT pll PORT (a : IN bit); END COMPONENT;',
      'ip/pll_inst.vhd': 'pll_inst : pll PORT MAP (a => a_sig);',
      'ip/pll_stub.vhdl': 'entity pll is end; architecture stub of pll is begin end;',
      'ip/sim/pll.vhd': 'entity pll is port (a : bit); end; architecture model of pll is begin end;',
      'top.vhd': "entity top is end; architecture a of top is begin u : entity work.pll port map ('0'); end;",
    });
    assert.deepEqual(diagnosticLines(project), []);
  });
});
