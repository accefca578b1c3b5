import assert from 'node:assert/strict';
import { entities, entity, openBuild } from './support';

/** A line that starts with a name in capitals is an assignment. */
const qsf = (...lines: string[]): string =>
  lines.map((line) => (/^[A-Z]/.test(line) ? `set_global_assignment -name ${line}` : line)).join('\r\n');

describe('a Quartus project', () => {
  it('gives its files with their libraries and standards, and its top', async () => {
    const { sources, top, problems } = await openBuild({
      'board/a.qsf': qsf(
        '# set_global_assignment -name VHDL_FILE old.vhd',
        'set_location_assignment PIN_1 -to led[0',
        'LAST_QUARTUS_VERSION "13.0 SP1"# ---',
        'VHDL_FILE ..\\RTL\\Top.VHD',
        'VHDL_FILE "../my rtl/é.vhd" -library Ip -hdl_version VHDL_1993',
        'SOURCE_FILE ../rtl/more.vhd',
        'SOURCE_FILE notes.txt',
        'VHDL_FILE ../rtl/old.vhd',
        'VHDL_FILE ../rtl/old.vhd -remove',
        'VERILOG_FILE C:/Users/me/soc/rtl/pll.v',
        'EDA_TEST_BENCH_FILE ../tb.vhd -section_id tb',
        'VHDL_INPUT_VERSION VHDL_2008',
        'TOP_LEVEL_ENTITY top',
      ),
      ...entities('rtl/more.vhd', 'rtl/old.vhd', 'tb.vhd'),
      'rtl/top.vhd': entity('top', 'u : entity work.pll port map (a => 1);'),
      'my rtl/é.vhd': entity('e'),
      'rtl/pll.v': 'module pll (input a); endmodule',
    });
    assert.deepEqual(problems, []);
    assert.equal(top, 'top');
    assert.deepEqual(sources, [
      'rtl/top.vhd work 2008',
      'my rtl/é.vhd ip 1993',
      'rtl/more.vhd work 2008',
      'rtl/pll.v work 2008',
      'tb.vhd work',
    ]);
  });

  it('takes in scripts and .qip files, and works out the names in them', async () => {
    const { sources, problems } = await openBuild({
      'a.qsf': qsf('source sys/sys.tcl', 'LAST_QUARTUS_VERSION "17.0.2 Lite Edition"'),
      'sys/sys.tcl': qsf(
        'set here [file dirname [info script]]; set rest {b "c"}',
        'QIP_FILE $here/sys.qip',
        'foreach name $rest {',
        '  if {$name == "b"} { set_global_assignment -name VHDL_FILE ${name}.vhd } else {',
        '    set_global_assignment -name VHDL_FILE \\',
        '      "$here/$name.vhd" }',
        '}',
        'if {![file exists none.vhd]} { foreach f [glob -nocomplain g/*.vhd] { set_global_assignment -name VHDL_FILE $f } }',
      ),
      'sys/sys.qip': qsf(
        'QIP_FILE [join [list $::quartus(qip_path) pll_q [regexp -inline {[0-9]+} $quartus(version)] .qip] {}]',
        'VHDL_FILE [file join $::quartus(qip_path) "x.vhd"]',
      ),
      'sys/pll_q17.qip':
        'set_global_assignment -library "pll" -name VHDL_FILE [file join $::quartus(qip_path) p/p.vhd]',
      ...entities('b.vhd', 'sys/c.vhd', 'sys/x.vhd', 'sys/p/p.vhd', 'g/g.vhd'),
    });
    assert.deepEqual(problems, []);
    assert.deepEqual(
      sources.map((each) => each.replace(' 1993', '')),
      ['sys/p/p.vhd pll', 'sys/x.vhd work', 'b.vhd work', 'sys/c.vhd work', 'g/g.vhd work'],
    );
  });

  it('finds what it lacks by the name of a file, in its folder and on its search path', async () => {
    const { sources, problems } = await openBuild({
      'top.qsf': qsf('SEARCH_PATH Lib', 'VHDL_FILE rtl/listed.vhd'),
      'top.vhd': entity('top', 'u : c; v : entity work.listed; w : entity work.sheet;', 'component c end component;'),
      'lib/c.v': 'module c; deep d(); endmodule',
      'sheet.bdf': '(header)',
      'listed.vhd': 'broken',
      'unused.vhd': 'broken',
      ...entities('rtl/listed.vhd', 'lib/deep.vhd'),
    });
    assert.deepEqual(problems, []);
    assert.deepEqual(
      sources.map((each) => each.split(' ')[0]),
      ['rtl/listed.vhd', 'top.vhd', 'lib/c.v', 'lib/deep.vhd'],
    );
  });

  it('takes a unit from another library than the named one', async () => {
    const { problems } = await openBuild({
      'a.qsf': qsf('VHDL_FILE a.vhd', 'VHDL_FILE p.vhd', 'VHDL_FILE b.vhd -library ip'),
      'a.vhd': `library mine; use mine.p.all; ${entity('a', 'u : entity work.b; assert c = true;')}`,
      'p.vhd': 'package p is constant c : integer := 1; end;',
      ...entities('b.vhd'),
    });
    assert.equal(problems.length, 1);
    assert.match(problems[0], /^a.vhd:1 .*integer/);
  });

  it('warns once of a missing file, and does not check what that may declare', async () => {
    const { problems } = await openBuild({
      'a.qsf': qsf('VHDL_FILE a.vhd', 'VHDL_FILE gone/pkg.vhd -library lib', 'VHDL_FILE gone/pkg.vhd -library lib'),
      'a.vhd': `library lib; use lib.pkg.all;\n${entity('a', 'u : entity lib.other;\nv : entity work.typo;', 'signal s : word := zero;')}`,
    });
    assert.deepEqual(problems, [
      'a.qsf:2 build-file: gone/pkg.vhd is listed, but there is no such file',
      'a.vhd:2 missing-library: unit other is not checked: it may be in gone/pkg.vhd, which is missing',
      'a.vhd:3 unknown-unit: library work has no unit typo',
    ]);
  });

  it('takes the encrypted files of a core for black boxes', async () => {
    const { problems } = await openBuild({
      'a.qsf': qsf('QIP_FILE ip.qip', 'VHDL_FILE a.vhd', 'VHDL_FILE sealed.vhd'),
      'ip.qip': qsf('IP_TOOL_NAME FFT', 'VHDL_FILE fft.vhd'),
      'fft.vhd': new Uint8Array([0, 1, 2, 255, 0]),
      'sealed.vhd': '`protect begin_protected\n`protect data_block\nAbC=\n`protect end_protected\n',
      'a.vhd': entity('a', 'u : entity work.fft; v : entity work.sealed;'),
    });
    assert.deepEqual(problems, []);
  });

  it('only warns of what synthesis never sees', async () => {
    const faulty = (name: string): string =>
      `entity ${name} is port (o : out bit_vector(0 to 1)); end; architecture a of ${name} is begin o <= "1"; end;`;
    const { project } = await openBuild({
      'top.qsf': qsf('VHDL_FILE top.vhd'),
      'top.vhd': [
        faulty('used'),
        faulty('optional'),
        '-- pragma translate_off\nuse work.debug.all;\n-- pragma translate_on',
        entity('top', 'u : entity work.used; g : if false generate v : entity work.optional; end generate;'),
      ].join('\n'),
    });
    assert.deepEqual(
      project.diagnostics('/project/top.vhd').map(({ severity, message }) => `${severity}: ${message}`),
      [
        'error: o has 2 elements, the value has 1',
        'warning: o has 2 elements, the value has 1 (this design may not use optional)',
        'warning: library work has no unit debug (synthesis skips this part)',
      ],
    );
  });

  for (const [line, expected] of [
    ['VHDL_FILE "a.vhd\nVHDL_FILE "b.vhd"', 'a " is not closed'],
    ['VHDL_FILE [file join a b', 'a [ is not closed'],
    ['if {1} { source a.qsf', 'a { is not closed'],
    ['VHDL_FILE', 'an assignment needs a name and a value, as in -name VHDL_FILE top.vhd'],
    ['source a.qsf', 'a.qsf takes itself in'],
    ['VHDL_FILE [exec touch x]', 'this is passed over, as Tcl is read here and not run: it needs the command exec'],
    ['source $x/b.tcl', 'this is passed over, as Tcl is read here and not run: the value of $x is not known'],
  ]) {
    it(`says at its line that ${expected}`, async () => {
      const { problems } = await openBuild({ 'a.qsf': qsf('FAMILY "MAX 10"', line) });
      assert.deepEqual(problems, [`a.qsf:2 build-file: ${expected}`]);
    });
  }

  it('is read again when a .qip changes, or a missing file comes', async () => {
    const { project } = await openBuild({ 'a.qsf': qsf('QIP_FILE ip/b.qip'), 'ip/b.qip': '' });
    for (const [path, text] of [
      ['/project/ip/b.qip', qsf('VHDL_FILE ip/b.vhd')],
      ['/project/ip/b.vhd', entity('b')],
    ]) {
      project.fileSystem.writeFile(path, text);
      project.fileChanged(path);
    }
    assert.deepEqual([project.selectedPaths(), project.configProblems], [['/project/ip/b.vhd'], []]);
  });
});
