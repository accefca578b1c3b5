import assert from 'node:assert/strict';
import { entities, openBuild, withVariables } from './support';

describe('a file list', () => {
  it("gives its files under the last library and standard, and passes over other tools' options", async () => {
    const { sources, top, problems } = await openBuild({
      'sim/all.f': [
        '// rtl/no.vhd\n# rtl/no.vhd\n-- rtl/no.vhd\n/* rtl/no.vhd\n rtl/no.vhd */',
        '+incdir+inc +define+A=b.v -timescale 1ns/1ps -l run.log dpi.c',
        '..\\RTL\\A.vhd // the first',
        '-work Lib -93 rtl/b.vhd \\',
        '-makelib out/ip -v200x "my rtl/c.vhd" -endlib',
        '--std=02 --work=two more/*.vhd',
        '-top work.a:rtl -y cells -v m.v',
      ].join('\r\n'),
      ...entities('rtl/a.vhd', 'rtl/b.vhd', 'my rtl/c.vhd', 'more/d.vhd'),
      'cells/n.v': '',
      'm.v': '',
    });
    assert.deepEqual([top, problems], ['work.a', []]);
    assert.deepEqual(sources, [
      'rtl/a.vhd work',
      'rtl/b.vhd lib 1993',
      'my rtl/c.vhd ip 2008',
      'more/d.vhd two 2002',
      'cells/n.v two 2002',
      'm.v two 2002',
    ]);
  });

  it('starts the paths of -F at that list, and those of -f where its own start', async () => {
    const { sources } = await openBuild({
      'a.f': '-F ip/near.f -f ip/far.f',
      'ip/near.f': 'x.vhd',
      'ip/far.f': 'y.vhd',
      ...entities('x.vhd', 'y.vhd', 'ip/x.vhd', 'ip/y.vhd'),
    });
    assert.deepEqual(sources, ['ip/x.vhd work', 'y.vhd work']);
  });

  it('takes variables from the environment, and says what it takes for one that is not set', async () => {
    const { sources, problems } = await withVariables({ IP: '/project/ip' }, () =>
      openBuild({
        'rtl/a.f': '$IP/a.vhd ${IP}/b.vhd $(IP)/c.vhd %IP%\\d.vhd\n$NO_HOME/rtl/e.vhd\n$NO_HOME/rtl/f.vhd',
        ...entities('ip/a.vhd', 'ip/b.vhd', 'ip/c.vhd', 'ip/d.vhd', 'rtl/e.vhd', 'rtl/f.vhd'),
      }),
    );
    assert.equal(sources.length, 6);
    assert.deepEqual(problems, [
      'rtl/a.f:2 build-file: the variable NO_HOME is not set, so the file is taken to be e.vhd',
    ]);
  });

  it('says at their lines what is missing or wrong', async () => {
    const { problems } = await openBuild({ 'a.f': '/*\n*/ gone.vhd\r-f b.f\r\n-work', 'b.f': '\n-f a.f' });
    assert.deepEqual(problems, [
      'a.f:2 build-file: gone.vhd is listed, but there is no such file',
      'a.f:4 build-file: -work needs a value',
      'b.f:2 build-file: a.f takes itself in',
    ]);
  });
});
