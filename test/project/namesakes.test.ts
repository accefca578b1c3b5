import assert from 'node:assert/strict';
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

/** The value that the bench reports, or the reason for refusing it. */
async function simulated(files: Record<string, string>, top = 'bench'): Promise<string> {
  let printed = '';
  const print = (text: string): void => void (printed += text);
  const outcome = runDesign(await fixtureProject(files), { top, directory: ROOT, output: print, errors: print });
  if (outcome.kind !== 'analysis-errors') return /got \d+/.exec(printed)?.[0] ?? printed;
  return outcome.diagnostics.map(({ rule, message }) => `${rule}: ${message}`).join('\n');
}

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

  it('does not mind a variant for a library that is missing', async () => {
    const files = { 'any/cell.vhd': cell('q', 1), 'chip/cell.vhd': `library chip_cells; ${cell('q', 2)}` };
    assert.equal(await simulated({ ...files, 'tb/bench.vhd': DIRECT }), 'got 1');
  });
});
