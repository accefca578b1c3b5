import assert from 'node:assert/strict';
import { encode } from '../../../server/src/host';
import { entities, entity, openBuild } from './support';

describe('a Vivado project', () => {
  const file = (path: string, attributes: Record<string, string> = {}, type = ''): string => {
    const lines = Object.entries(attributes).map(([name, value]) => `<Attr Name="${name}" Val="${value}"/>`);
    return `<File Path="${path}"><FileInfo ${type && `SFType="${type}"`}>${lines.join('')}</FileInfo></File>`;
  };
  const files = {
    'prj/new.xpr': `<?xml version="1.0" encoding="UTF-8"?>
      <Project Version="7" Path="C:/work/soc/prj/old.xpr">
        <Configuration><Option Name="ActiveSimSet" Val="sim_2"/></Configuration>
        <FileSets>
          <FileSet Name="sources_1" Type="DesignSrcs">
            ${file('$PPRDIR/../R&amp;D/top.vhd', {}, 'VHDL2008')}
            ${file('$PSRCDIR/sources_1/new/own.vhd', { Library: 'Lib' }, 'VHDL2019')}
            ${file('$PSRCDIR/sources_1/imports/copied.vhd', { ImportPath: '$PPRDIR/../copied.vhd', Library: 'work' })}
            ${file('D:/work/soc/ext/far.vhd')}
            ${file('$PPRDIR/off.vhd', { UserDisabled: '1' })}
            ${file('$PPRDIR/unused.vhd', { AutoDisabled: '1' })}
            ${file('$PPRDIR/needed.vhd', { AutoDisabled: '1' })}
            ${file('$PSRCDIR/sources_1/bd/system/system.bd')}
            <Config><Option Name="TopModule" Val="top"/></Config>
          </FileSet>
          <FileSet Name="constrs_1" Type="Constrs">${file('$PPRDIR/none.xdc')}</FileSet>
          <FileSet Name="clk" Type="BlockSrcs">${file('$PSRCDIR/sources_1/ip/clk/clk.xci')}</FileSet>
          <FileSet Name="sim_1" Type="SimulationSrcs">${file('$PPRDIR/tb1.vhd')}</FileSet>
          <FileSet Name="sim_2" Type="SimulationSrcs">${file('$PPRDIR/tb2.vhd', { AutoDisabled: '1' })}</FileSet>
        </FileSets>
      </Project>`,
    'R&D/top.vhd': entity(
      'top',
      'u : entity work.clk port map (x => 1); v : entity work.system; w : entity work.needed;',
    ),
    'prj/off.vhd': 'broken',
    'prj/unused.vhd': 'package unused is constant c : none; end;',
    'prj/old.srcs/sources_1/bd/system/system.bd': '{}',
    'prj/old.srcs/sources_1/ip/clk/clk.xci': '{}',
    ...entities('prj/old.srcs/sources_1/new/own.vhd', 'copied.vhd', 'ext/far.vhd'),
    ...entities('prj/needed.vhd', 'prj/tb1.vhd', 'prj/tb2.vhd'),
  };

  it('gives the files of its design and of its active simulation, and its cores as black boxes', async () => {
    const { sources, top, problems } = await openBuild(files);
    assert.deepEqual([top, problems], ['top', []]);
    assert.deepEqual(sources, [
      'R&D/top.vhd xil_defaultlib 2008',
      'prj/old.srcs/sources_1/new/own.vhd lib 2019',
      'copied.vhd xil_defaultlib 1993',
      'ext/far.vhd xil_defaultlib 1993',
      'prj/tb2.vhd xil_defaultlib 1993',
      'prj/needed.vhd xil_defaultlib 1993',
    ]);
  });

  it('takes another simulation set as its target', async () => {
    assert.equal((await openBuild(files, { target: 'sim_1' })).sources[4], 'prj/tb1.vhd xil_defaultlib 1993');
    assert.deepEqual((await openBuild(files, { target: 'sim' })).problems, [
      'prj/new.xpr:1 build-file: there is no target sim in this file, which has sim_1, sim_2',
    ]);
  });

  it('is the same in UTF-16', async () => {
    const saved = encode(`\ufeff${files['prj/new.xpr']}`, 'utf-16le');
    assert.deepEqual((await openBuild({ ...files, 'prj/new.xpr': saved })).sources, (await openBuild(files)).sources);
  });

  it('says where it is broken, or that it is something else', async () => {
    const problems = async (text: string) => (await openBuild({ 'a.xpr': text })).problems.join();
    assert.match(await problems('<Project>\n<FileSets>\n</Project>'), /^a.xpr:3 .*not well-formed XML: .*FileSets$/);
    assert.match(await problems('<html/>'), /^a.xpr:1 .*this is not a Vivado project, which starts with <Project>$/);
  });
});

describe('a Gowin project', () => {
  it('gives its enabled files, and takes its top and standard from its settings', async () => {
    const { sources, top, problems } = await openBuild({
      'a.gprj': `<?xml version="1" encoding="UTF-8"?>
        <!DOCTYPE gowin-fpga-project>
        <Project><FileList>
          <File path="src\\Top.vhd" type="file.vhdl" enable="1"/>
          <File path="src/b.vhd" type="file.vhdl" enable="1" library="lib"/>
          <File path="src/off.vhd" type="file.vhdl" enable="0"/>
          <File path="src/gone.v" type="file.verilog" enable="1"/>
          <File path="src/a.cst" type="file.cst" enable="1"/>
        </FileList></Project>`,
      'impl/a_process_config.json': '{ "TopModule": "top", "VHDL_Standard": "VHDL_Std_2008" }',
      'impl/project_process_config.json': '{ "TopModule": "other" }',
      ...entities('src/top.vhd', 'src/b.vhd'),
    });
    assert.deepEqual([top, sources], ['top', ['src/top.vhd work 2008', 'src/b.vhd lib 2008']]);
    assert.deepEqual(problems, ['a.gprj:7 build-file: src/gone.v is listed, but there is no such file']);
  });
});

describe('a Diamond project', () => {
  const files = {
    'a.ldf': `<BaliProject default_implementation="two">
      <Implementation title="one"><Source name="one.vhd" type="VHDL"/></Implementation>
      <Implementation title="two" synthesis="lse" default_strategy="S">
        <Options def_top="guess" top="two"/>
        <Source name="two.vhd" type="VHDL"><Options lib="lib"/></Source>
        <Source name="one.vhd" type="VHDL" excluded="TRUE"/>
        <Source name="ip/pll.ipx" type="IPX_Module"/>
      </Implementation>
      <Strategy name="S" file="s.sty"/>
    </BaliProject>`,
    's.sty': '<!DOCTYPE strategy><Strategy><Property name="PROP_LST_VHDL2008" value="True"/></Strategy>',
    'ip/pll.ipx': `<DiamondModule><Package>
      <File name="pll.vhd" type="top_level_vhdl"/><File name="pll_tmpl.vhd" type="template_vhdl"/>
    </Package></DiamondModule>`,
    ...entities('one.vhd', 'two.vhd', 'ip/pll.vhd', 'ip/pll_tmpl.vhd'),
  };

  it('gives its default implementation, with the standard of its strategy and its generated modules', async () => {
    const { sources, top, problems } = await openBuild(files);
    assert.deepEqual([top, sources, problems], ['two', ['two.vhd lib 2008', 'ip/pll.vhd work 2008'], []]);
  });

  it('takes another implementation as its target', async () =>
    assert.deepEqual((await openBuild(files, { target: 'one' })).sources, ['one.vhd work']));
});
