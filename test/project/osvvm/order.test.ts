import assert from 'node:assert/strict';
import { diagnosticLines } from '../../support/project';
import { needsTcl, outcomesOf, problemsOf, saying, scripted } from './support';

const HARNESS = 'entity tb is end; architecture a of tb is component ctrl end component; begin c : ctrl; end;';
const config = (value: string): string => `package config is constant word : string := "${value}"; end;`;
const CONFIGURED = `use work.config.all; entity tb is end; ${saying('a', 'tb', 'word')}`;
const READER = `use std.textio.all; entity tb is end; architecture a of tb is begin process
  file data : text open read_mode is "data.txt"; variable l : line;
  begin readline(data, l); report "<" & l.all & ">"; wait; end process; end;`;

describe('the order of an OSVVM script', () => {
  needsTcl();

  it('gives an entity the architecture that was analysed last before each simulation', async () => {
    const project = await scripted(
      {
        'tb.vhd': HARNESS,
        'ctrl.vhd': 'entity ctrl is end;',
        'z.vhd': saying('z', 'ctrl', '"z"'),
        'a.vhd': saying('a', 'ctrl', '"a"'),
        'far/z.vhd': saying('z', 'ctrl', '"far z"'),
        'run.pro': `TestSuite S; analyze tb.vhd; analyze ctrl.vhd
          TestName none; simulate tb
          foreach {name file} {one z two a three z four far/z} { analyze $file.vhd; TestName $name; simulate tb }
          analyze a.vhd; simulate ctrl(z)`,
      },
      'run.pro',
    );
    const { 'S.none': none, ...others } = outcomesOf(project);
    assert.match(none, /^failed: .*ctrl/);
    assert.deepEqual(others, { 'S.one': 'z', 'S.two': 'a', 'S.three': 'z', 'S.four': 'far z', 'S.ctrl(z)': 'far z' });
  });

  it('lets a unit replace its namesake, also a top, and checks each file as it was analysed', async () => {
    const project = await scripted(
      {
        'near/config.vhd': config('near'),
        'near/tb.vhd': CONFIGURED,
        'far/config.vhd': config('far'),
        'other/config.vhd': 'package config is constant other : string := "other"; end;',
        'tb.vhd': `use work.config.all; entity tb is end; ${saying('b', 'tb', 'other')}`,
        'run.pro': `library L
          analyze near/config.vhd; analyze near/tb.vhd; simulate tb
          analyze far/config.vhd; analyze near/tb.vhd; simulate tb
          analyze other/config.vhd; analyze tb.vhd; simulate tb; simulate tb(a)`,
      },
      'run.pro',
    );
    assert.deepEqual(diagnosticLines(project), []);
    assert.deepEqual(outcomesOf(project), {
      'L.tb': 'near',
      'L.tb#2': 'far',
      'L.tb#3': 'other',
      'L.tb(a)': 'failed: entity tb has no architecture a',
    });
  });

  it('keeps each text of a file that the script writes again', async () => {
    const project = await scripted(
      {
        'tb.vhd': CONFIGURED,
        'run.pro': `foreach word {x y} {
            set out [open config.vhd w]; puts $out "package config is constant word : string := \\"$word\\"; end;"; close $out
            analyze config.vhd; analyze tb.vhd; TestName $word; simulate tb
          }`,
      },
      'run.pro',
    );
    assert.deepEqual(problemsOf(project), []);
    assert.deepEqual(outcomesOf(project), { 'DefaultLib.x': 'x', 'DefaultLib.y': 'y' });
  });

  it('gives each test the data files as they were at its simulate', async () => {
    const script = `analyze tb.vhd
      foreach word {x y} { set f [open data.txt w]; puts $f $word; close $f; TestName $word; simulate tb }
      file copy -force other/data.txt .; TestName copied; simulate tb
      exec echo printed > data.txt; TestName printed; simulate tb
      file delete data.txt`;
    const project = await scripted({ 'tb.vhd': READER, 'other/data.txt': 'copied\n', 'run.pro': script }, 'run.pro');
    assert.deepEqual(problemsOf(project), []);
    assert.deepEqual(Object.values(outcomesOf(project)), ['x', 'y', 'copied', 'printed']);
  });

  it('fails a test whose data a program has changed unseen, and no other', async () => {
    const script = `analyze tb.vhd; simulate tb
      exec [info nameofexecutable] write.tcl; simulate tb
      exec [info nameofexecutable] << {}; simulate tb`;
    const files = {
      'tb.vhd': READER,
      'data.txt': 'old\n',
      'write.tcl': 'puts [open data.txt w] new',
      'run.pro': script,
    };
    const [first, ...others] = Object.values(outcomesOf(await scripted(files, 'run.pro')));
    assert.match(first, /^failed: .*data.txt.*the script has changed it since this simulate/);
    assert.deepEqual(others, ['new', 'new']);
  });

  it('gives a test no unit that comes later, or whose library was removed', async () => {
    const project = await scripted(
      {
        'config.vhd': config('gone'),
        'tb.vhd': CONFIGURED,
        'run.pro': `library L; analyze config.vhd; TestName early; simulate tb
          analyze tb.vhd; TestName before; simulate tb
          RemoveLibrary l; analyze tb.vhd; TestName after; simulate tb`,
      },
      'run.pro',
    );
    const outcomes = outcomesOf(project);
    assert.match(outcomes['L.early'], /^failed: there is no entity or configuration l\.tb/);
    assert.equal(outcomes['L.before'], 'gone');
    assert.match(outcomes['L.after'], /^failed: library l has no unit config/);
  });
});
