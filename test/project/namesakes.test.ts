import assert from 'node:assert/strict';
import type { Project } from '../../server/src/project';
import { runDesign } from '../../server/src/run';
import { diagnosticLines, fixtureProject, ROOT } from '../support/project';

const entity = (port: string) => `entity cell is port (${port} : out integer); end;`;
const body = (port: string, value: number) => `architecture rtl of cell is begin ${port} <= ${value}; end;`;
const cell = (port: string, value: number) => entity(port) + body(port, value);
const sizes = (value: number) => `package sizes is constant n : integer := ${value}; end;`;
const bench = (declarations: string, statement: string) => `
  entity bench is end;
  architecture sim of bench is signal q : integer; ${declarations} begin
    ${statement}
    process begin wait for 1 ns; report "got " & integer'image(q); wait; end process;
  end;`;
const COMPONENT = 'component cell is port (q : out integer); end component;';
const DIRECT = bench('', 'u : entity work.cell port map (q => q);');
const BY_DEFAULT = bench(COMPONENT, 'u : cell port map (q => q);');
const SPECIFIED = bench(`${COMPONENT} for u : cell use entity work.cell port map (q => q);`, 'u : cell port map (q);');
const WITH_PACKAGE = bench('', 'q <= work.sizes.n;');

const rules = (lines: string[]) => lines.map((line) => line.replace(/:\d+ ([\w-]+):.*/, ' $1'));
const checked = async (files: Record<string, string>) => rules(diagnosticLines(await fixtureProject(files)));

/** The warnings and the value that the bench reports, or the reason for refusing it. */
function simulatedIn(project: Project, top = 'bench', file?: string): string {
  let printed = '';
  const print = (text: string): void => void (printed += text);
  const topFile = file && `${ROOT}/${file}`;
  const outcome = runDesign(project, { top, topFile, directory: ROOT, output: print, errors: print });
  if (outcome.kind !== 'analysis-errors') return printed.match(/warning: .*|got \d+/g)?.join('\n') ?? printed;
  return outcome.diagnostics.map(({ rule, message }) => `${rule}: ${message}`).join('\n');
}

const simulated = async (files: Record<string, string>, top?: string) => simulatedIn(await fixtureProject(files), top);

describe('a simulation among units of one name', () => {
  const stale = { 'src/cell.vhd': cell('result', 2), 'attic/a/cell.vhd': cell('q', 1) };

  for (const [how, text] of Object.entries({ DIRECT, BY_DEFAULT, SPECIFIED })) {
    it(`refuses a farther entity that fits better: ${how}`, async () => {
      const refusal = await simulated({ ...stale, 'src/bench.vhd': text });
      assert.equal(
        refusal,
        'ambiguous-unit: the nearest entity cell, in src/cell.vhd, has no generic or port q, but the one in attic/a/cell.vhd has; ' +
          'to simulate, make this fit the nearest, or list the unwanted file under exclude in dvhdl.toml',
      );
    });

    it(`takes the nearest entity if it fits: ${how}`, async () => {
      assert.equal(await simulated({ ...stale, 'src/cell.vhd': cell('q', 2), 'src/bench.vhd': text }), 'got 2');
    });

    it(`refuses entities that are equally near: ${how}`, async () => {
      const files = { 'attic/cell.vhd': cell('q', 1), 'src/cell.vhd': cell('result', 2), 'tb/bench.vhd': text };
      assert.match(
        await simulated(files),
        /^ambiguous-unit: entity cell is declared in attic\/cell\.vhd and in src\/cell\.vhd, and none is nearer; to simulate, /,
      );
      assert.deepEqual(diagnosticLines(await fixtureProject(files)), []);
    });
  }

  it('runs once the project file has chosen', async () => {
    const files = { ...stale, 'src/bench.vhd': DIRECT, 'dvhdl.toml': 'exclude = ["src/cell.vhd"]' };
    assert.equal(await simulated(files), 'got 1');
  });

  it('refuses the guess of a configuration', async () => {
    const configuration = `configuration setup of bench is for sim
      for u : cell use entity work.cell port map (q => q); end for; end for; end;`;
    assert.match(
      await simulated({ ...stale, 'src/bench.vhd': BY_DEFAULT + configuration }, 'setup'),
      /^ambiguous-unit/,
    );
  });

  it('does not mind a default that a configuration replaces', async () => {
    const configuration = `configuration setup of bench is for sim
      for u : cell use entity work.cell port map (result => q); end for; end for; end;`;
    assert.equal(await simulated({ ...stale, 'src/bench.vhd': BY_DEFAULT + configuration }, 'setup'), 'got 2');
  });

  it('refuses packages that are equally near, also through a context', async () => {
    const packages = { 'attic/sizes.vhd': sizes(1), 'src/sizes.vhd': sizes(2) };
    assert.match(await simulated({ ...packages, 'tb/bench.vhd': WITH_PACKAGE }), /^ambiguous-unit: package sizes/);
    const context = 'context common is library parts; use parts.sizes.all; end;';
    const user = `library parts; context parts.common; ${bench('', 'q <= n;')}`;
    const toml = 'libraries.parts.files = ["*/*.vhd"]';
    const files = { ...packages, 'dvhdl.toml': toml, 'tb/bench.vhd': user };
    assert.match(await simulated({ ...files, 'tb/common.vhd': context }), /^ambiguous-unit: package sizes/);
    assert.equal(await simulated({ ...files, 'src/common.vhd': context }), 'got 2');
  });

  it('takes the nearest architecture of a name, and refuses those that are equally near', async () => {
    const files = { 'src/cell.vhd': entity('q'), 'tb/bench.vhd': DIRECT, 'was/rtl.vhd': body('q', 1) };
    assert.equal(await simulated({ ...files, 'src/rtl.vhd': body('q', 2) }), 'got 2');
    assert.match(await simulated({ ...files, 'new/rtl.vhd': body('q', 2) }), /^ambiguous-unit: architecture rtl/);
  });

  it('takes the architecture of the file that names it', async () => {
    const scenario = (name: string, value: number) => `${body('q', value)}
      configuration ${name} of bench is for sim for u : cell use entity work.cell(rtl); end for; end for; end;
      configuration ${name}_cell of cell is for rtl end for; end;
      configuration ${name}_nested of bench is for sim for u : cell use configuration work.${name}_cell; end for; end for; end;`;
    const files = {
      'cell.vhd': entity('q'),
      'bench.vhd': BY_DEFAULT,
      'a.vhd': scenario('a', 1),
      'b.vhd': scenario('b', 2),
    };
    for (const suffix of ['', '_nested']) {
      assert.equal(await simulated(files, `a${suffix}`), 'got 1');
      assert.equal(await simulated(files, `b${suffix}`), 'got 2');
    }
    assert.match(await simulated(files), /^ambiguous-unit: architecture rtl/);
  });

  it('goes by whole words of the names in one folder', async () => {
    const files = { 'cell.vhd': cell('q', 2), 'cell_old.vhd': cell('q', 1) };
    assert.match(await simulated({ ...files, 'cell_tb.vhd': DIRECT }), /^ambiguous-unit/);
    assert.equal(await simulated({ ...files, 'cell_old_tb.vhd': DIRECT }), 'got 1');
  });

  it('does not mind copies, unless what they use differs', async () => {
    const copy = `${entity('q')} architecture rtl of cell is begin q <= work.sizes.n; end;`;
    const files = { 'a/cell.vhd': copy, 'b/cell.vhd': copy, 'a/sizes.vhd': sizes(1), 'tb/bench.vhd': DIRECT };
    assert.equal(await simulated({ ...files, 'b/sizes.vhd': sizes(1) }), 'got 1');
    assert.match(await simulated({ ...files, 'b/sizes.vhd': sizes(2) }), /^ambiguous-unit: entity cell/);
  });

  for (const [how, text] of Object.entries({ DIRECT, BY_DEFAULT, SPECIFIED })) {
    it(`passes over a variant for a library that is missing, and says so: ${how}`, async () => {
      const files = { 'chip/cell.vhd': `library chip_cells; ${cell('q', 2)}`, 'plain/rtl/cell.vhd': cell('q', 1) };
      assert.equal(
        await simulated({ ...files, 'tb/bench.vhd': text }),
        'warning: entity cell is taken from plain/rtl/cell.vhd, because the one in chip/cell.vhd needs library chip_cells, ' +
          'which was not found [missing-library]\ngot 1',
      );
      assert.equal(await simulated({ ...files, 'chip/bench.vhd': text }), 'got 2');
    });
  }

  it('passes over an entity whose architecture needs a missing library, and such an architecture alone', async () => {
    const lacking = `library chip_cells; ${body('q', 2)}`;
    const files = { 'chip/a.vhd': lacking, 'plain/a.vhd': body('q', 1), 'tb/bench.vhd': DIRECT };
    const entities = { 'chip/e.vhd': entity('q'), 'plain/e.vhd': entity('q') };
    assert.match(await simulated({ ...files, ...entities }), /^warning: entity cell is taken from plain.*\ngot 1$/);
    const shared = { ...files, 'src/e.vhd': entity('q') };
    assert.match(await simulated(shared), /^warning: architecture rtl is taken from plain.*\ngot 1$/);
    const named = { ...shared, 'chip/a.vhd': '', 'zinc/a.vhd': lacking.replace('rtl', 'zinc') };
    assert.match(await simulated(named), /^warning: the architecture of cell is taken from plain.*\ngot 1$/);
  });

  it('refuses variants that all need a missing library', async () => {
    const files = {
      'a/cell.vhd': `library a_cells; ${cell('q', 1)}`,
      'b/cell.vhd': `library b_cells; ${cell('q', 2)}`,
    };
    assert.match(await simulated({ ...files, 'tb/bench.vhd': DIRECT }), /^ambiguous-unit: entity cell/);
  });

  const USER = `${entity('q')} architecture rtl of cell is begin q <= work.sizes.n; end;`;
  const inner = (value: number) => cell('q', value).replaceAll('cell', 'inner');
  const PER_BOARD: Record<string, [shared: string, own: (value: number) => string]> = {
    package: [USER, sizes],
    'package body': [
      `package sizes is constant n : integer; end; ${USER}`,
      (value) => `package body sizes is constant n : integer := ${value}; end;`,
    ],
    entity: [`${entity('q')} architecture rtl of cell is begin u : entity work.inner port map (q); end;`, inner],
    'entity of a component': [
      `${entity('q')} architecture rtl of cell is ${COMPONENT.replace('cell', 'inner')} begin u : inner port map (q); end;`,
      inner,
    ],
    'entity of a shared architecture': [
      'architecture rtl of cell is begin q <= n; end;',
      (value) => `entity cell is generic (n : integer := ${value}); port (q : out integer); end;`,
    ],
    architecture: [entity('q'), (value) => body('q', value)],
    'architecture of another name': [entity('q'), (value) => body('q', value).replace('rtl', `board${value}`)],
  };
  for (const [kind, [shared, own]] of Object.entries(PER_BOARD)) {
    it(`gives shared code the ${kind} of the top's board`, async () => {
      const project = await fixtureProject({
        'common/cell.vhd': shared,
        ...{ 'a/own.vhd': own(1), 'b/own.vhd': own(2), 'c/src/own.vhd': own(3) },
        ...Object.fromEntries(['a', 'b', 'c/tb', 'tb'].map((folder) => [`${folder}/bench.vhd`, DIRECT])),
      });
      const under = (folder: string) => simulatedIn(project, 'bench', `${folder}/bench.vhd`);
      assert.deepEqual(['b', 'a', 'c/tb', 'b'].map(under), ['got 2', 'got 1', 'got 3', 'got 2']);
      assert.match(under('tb'), /^ambiguous-unit/);
    });
  }

  it("refuses a design with the top's version of a package and another, and warns of two cores' own", async () => {
    const core = { 'core/cell.vhd': USER, 'core/sizes.vhd': sizes(1) };
    const top = `use work.sizes.all; ${DIRECT}`;
    assert.match(
      await simulated({ ...core, 'board/sizes.vhd': sizes(2), 'board/bench.vhd': top }),
      /^ambiguous-unit: this design takes package sizes both from board\/sizes.vhd and from core\/sizes.vhd/,
    );
    assert.equal(await simulated({ ...core, 'board/sizes.vhd': sizes(1), 'board/bench.vhd': top }), 'got 1');
    const other = { 'ip/inner.vhd': USER.replaceAll('cell', 'inner'), 'ip/sizes.vhd': sizes(2) };
    const both = bench('', 'u : entity work.cell port map (open); v : entity work.inner port map (q);');
    assert.match(
      await simulated({ ...core, ...other, 'tb/bench.vhd': both }),
      /^warning: this design takes .*\ngot 2$/,
    );
  });
});

describe('checking among units of one name', () => {
  const pins = (declarations: string) => `package pins is ${declarations} end;`;
  const user = (name: string, declarations: string) => `use work.pins.all; package ${name} is ${declarations} end;`;

  it("judges a board with its own package, also in the shared code's types", async () => {
    const board = (name: string) => user(name, 'constant c : pins_t := work.core.idle;');
    const files = {
      'common/core.vhd': user('core', 'constant idle : pins_t := low;'),
      ...{ 'a/pins.vhd': pins('type pins_t is (low, high);'), 'a/top.vhd': board('top_a') },
      ...{ 'b/pins.vhd': pins('type pins_t is (low, weak, high);'), 'b/top.vhd': board('top_b') },
    };
    assert.deepEqual(await checked(files), []);
    const replacing = { ...files, 'common/pins.vhd': pins('type pins_t is (low, other);') };
    assert.deepEqual(await checked(replacing), ['a/top.vhd ambiguous-unit', 'b/top.vhd ambiguous-unit']);
  });

  const MISFITS = {
    'an input more': 'q : out integer; boost : in bit',
    'another type': 'q : out bit',
  };
  for (const [misfit, ports] of Object.entries(MISFITS)) {
    it(`only warns where the nearest entity has ${misfit}, and does not simulate`, async () => {
      const nearest = `entity cell is port (${ports}); end; architecture rtl of cell is begin end;`;
      const files = { 'common/cell.vhd': cell('q', 1), 'plant/deluxe/cell.vhd': nearest };
      const apart = { ...files, 'plant/basic/bench.vhd': DIRECT };
      assert.deepEqual(await checked(apart), ['plant/basic/bench.vhd ambiguous-unit']);
      assert.match(
        await simulated(apart),
        /^ambiguous-unit: this fits entity cell in common\/cell.vhd, but not the one in plant\/deluxe\/cell.vhd \(.*\); to simulate[^\n]*$/,
      );
      const [beside] = await checked({ ...files, 'plant/deluxe/bench.vhd': DIRECT });
      assert.match(beside, /missing-association|type-mismatch/);
    });
  }

  it('finds the one board of many that has a constant, and keeps a true error', async () => {
    const boards = Array.from({ length: 40 }, (_, i) => [`b${i}/pins.vhd`, pins(`constant led${i} : bit := '0';`)]);
    const core = user('core', 'constant a : bit := led37;\nconstant b : bit := typo;');
    const files = { ...(Object.fromEntries(boards) as Record<string, string>), 'common/core.vhd': core };
    const lines = diagnosticLines(await fixtureProject(files));
    assert.deepEqual(rules(lines), ['common/core.vhd ambiguous-unit', 'common/core.vhd undeclared']);
    assert.match(lines[1], /typo/);
  });

  it('takes no version that fits only by its own errors', async () => {
    const files = {
      'a/pins.vhd': pins("constant n : bit := '0';"),
      'b/pins.vhd': pins("constant n : nothing := '0';"),
    };
    assert.deepEqual(await checked({ ...files, 'src/core.vhd': user('core', 'constant c : integer := n;') }), [
      'b/pins.vhd undeclared',
      'src/core.vhd type-mismatch',
    ]);
  });

  it('follows an edit of a version that is not the nearest', async () => {
    const core = user('core', 'constant c : bit := led;');
    const project = await fixtureProject({ 'a/pins.vhd': pins(''), 'b/pins.vhd': pins(''), 'src/core.vhd': core });
    assert.deepEqual(rules(diagnosticLines(project)), ['src/core.vhd undeclared']);
    project.setText(`${ROOT}/b/pins.vhd`, pins("constant led : bit := '0';"));
    assert.deepEqual(rules(diagnosticLines(project)), ['src/core.vhd ambiguous-unit']);
    project.setText(`${ROOT}/b/pins.vhd`, undefined);
    assert.deepEqual(rules(diagnosticLines(project)), ['src/core.vhd undeclared']);
  });

  it("keeps the boards out of a library that has the name of the repository's folder", async () => {
    const top = `library parts; use parts.more.all, parts.pins.all; ${user('top', 'constant c : bit := shared_pin and own_pin;')}`;
    const files = {
      'parts/lib/parts/pins.vhd': pins("constant shared_pin : bit := '0';"),
      'parts/lib/parts/more.vhd': 'package more is end;',
      'parts/board/pins.vhd': pins("constant own_pin : bit := '0';"),
      'parts/board/top.vhd': top,
    };
    assert.deepEqual(await checked(files), []);
  });
});
