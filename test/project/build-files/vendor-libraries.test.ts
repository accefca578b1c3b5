import assert from 'node:assert/strict';
import { Workspace } from '../../support/command';
import { diagnosticLines, fixtureProject } from '../../support/project';
import { entity, withVariables } from './support';

const PORTS = 'port (i : in bit; o : out bit);';
const components = (name: string, ...all: string[]): string =>
  `package ${name} is ${all.map((each) => `component ${each} ${PORTS} end component;`).join(' ')} end;`;
const model = (name: string, statement = 'o <= not i;'): string =>
  `entity ${name} is ${PORTS} end; architecture a of ${name} is begin ${statement} end;`;
const bench = (context: string, component: string): string =>
  `${context} ${entity('tb', `u : ${component} port map ('0', o); process begin wait for 1 ns; report bit'image(o); wait; end process;`, 'signal o : bit;')}`;

const SRC = 'vivado/data/vhdl/src';
const INSTALLED = {
  [`${SRC}/unisims/unisim_VCOMP.vhd`]: components('vcomponents', 'INV', 'BUFG'),
  [`${SRC}/unisims/unisim_retarget_VCOMP.vhd`]: components('vcomponents', 'INV', 'BUFG', 'OLD'),
  [`${SRC}/unisims/primitive/INV.vhd`]: model('INV'),
  [`${SRC}/unisims/primitive/BUFG.vhd`]: model('BUFG'),
  [`${SRC}/unisims/retarget/OLD.vhd`]: `library unisim; use unisim.vcomponents.all; ${model('OLD', 'u : INV port map (i, o);')}`,
  [`${SRC}/unimacro/unimacro_VCOMP.vhd`]: components('vcomponents', 'BRAM_MACRO'),
  [`${SRC}/unimacro/BRAM_MACRO.vhd`]: `library unisim; use unisim.vcomponents.all; ${model('BRAM_MACRO', 'u : OLD port map (i, o);')}`,
  'vivado/data/ip/xpm/xpm_VCOMP.vhd': components('vcomponents', 'xpm_cdc_single'),
  'quartus/eda/sim_lib/220pack.vhd': components('lpm_components', 'lpm_inv'),
  'quartus/eda/sim_lib/220model.vhd': model('lpm_inv'),
  'quartus/eda/sim_lib/cyclonev_components.vhd': components('cyclonev_components', 'cyclonev_cell'),
  'quartus/eda/sim_lib/cyclonev_atoms.vhd': model('cyclonev_cell'),
};

describe("a vendor's library", () => {
  const workspace = new Workspace({
    ...INSTALLED,
    'macro/tb.vhd': bench('library unimacro; use unimacro.vcomponents.all;', 'BRAM_MACRO'),
    'xpm/tb.vhd': bench('library xpm; use xpm.vcomponents.all;', 'xpm_cdc_single'),
    'lpm/tb.vhd': bench('library lpm; use lpm.lpm_components.all;', 'lpm_inv'),
    'family/tb.vhd': bench('library cyclonev; use cyclonev.cyclonev_components.all;', 'cyclonev_cell'),
  });
  const variables = { XILINX_VIVADO: workspace.path('vivado'), QUARTUS_ROOTDIR: workspace.path('quartus') };

  for (const folder of ['macro', 'lpm', 'family']) {
    it(`is simulated from where its variable points: ${folder}`, () => {
      const { status, stdout, stderr } = workspace.dvhdl(`run tb ${folder}`, variables);
      assert.deepEqual([status, stderr], [0, '']);
      assert.match(stdout, /: '1'/);
    });
  }

  it('does not let a component without a VHDL model simulate as nothing', () => {
    const { status, stdout, stderr } = workspace.dvhdl('run tb xpm', variables);
    assert.equal(status, 1);
    assert.match(stdout + stderr, /xpm_cdc_single cannot be simulated: it is in library xpm, which has no VHDL model/);
  });

  it('is read only as far as the project needs it', async () => {
    const installed = Object.fromEntries(Object.entries(INSTALLED).map(([name, text]) => [`/${name}`, text]));
    const files = { ...installed, 'tb.vhd': bench('library unisim; use unisim.vcomponents.all;', 'INV') };
    await withVariables({ XILINX_VIVADO: '/vivado', QUARTUS_ROOTDIR: '/quartus' }, async () => {
      const project = await fixtureProject(files);
      assert.deepEqual(diagnosticLines(project), []);
      assert.deepEqual(
        project.files().flatMap(({ path, thirdParty }) => (thirdParty ? path : [])),
        [`/${SRC}/unisims/primitive/INV.vhd`, `/${SRC}/unisims/unisim_retarget_VCOMP.vhd`],
      );
    });
  });

  it('that is not installed has a warning that names the variable', async () => {
    const project = await fixtureProject('library altera_mf; entity e is end;');
    assert.match(diagnosticLines(project).join(), /altera_mf was not found.*set QUARTUS_ROOTDIR/);
  });

  it('vital2000 has the VITAL packages of IEEE', async () => {
    const project = await fixtureProject(`library ieee, vital2000;
      package p is constant c : vital2000.vital_timing.VitalDelayType01 := ieee.vital_timing.VitalZeroDelay01; end;
      library vital2000; use vital2000.numeric_std.all; package q is end;`);
    assert.deepEqual(diagnosticLines(project), ['main.vhd:3 unknown-unit: library vital2000 has no unit numeric_std']);
  });
});
