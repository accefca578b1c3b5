import assert from 'node:assert/strict';
import { entities, entity, openBuild } from './support';

const library = (name: string, file: string): string => `CAPI=2:
name: ${name}
filesets: { rtl: { files: [${file}], file_type: vhdlSource-93, logical_name: dep }, tb: { files: [none.vhd] } }
targets: { default: { filesets: [rtl, "is_toplevel ? (tb)"] } }`;

const FILES = {
  'soc/soc.core': `CAPI=2:
name: me:ip:soc:1.0
filesets:
  rtl:
    files:
      - top.vhd
      - old.vhd: { file_type: vhdlSource-87, logical_name: old }
      - "fast ? (!tool_vivado ? (fast.vhd))"
      - rom.hex: { file_type: user }
    file_type: vhdlSource-2008
    depend: ["^me:ip:fifo:1.1"]
  tb: { files: [tb.vhd], file_type: vhdlSource }
targets:
  default: &default
    filesets: [rtl]
    toplevel: top
  sim:
    <<: *default
    filesets_append: ["target_sim ? (tb)"]
    flags: { fast: true }
    toplevel: [tb]`,
  'one/fifo.core': library('me:ip:fifo:1.2', 'a.vhd'),
  'two/fifo.core': library('me:ip:fifo:1.10', 'b.vhd'),
  'three/fifo.core': library('me:ip:fifo:2.0', 'c.vhd'),
  'build/fifo.core': library('me:ip:fifo:1.11', 'd.vhd'),
  'build/FUSESOC_IGNORE': '',
  'other/broken.core': 'CAPI=2:\n[',
  ...entities('soc/top.vhd', 'soc/old.vhd', 'soc/fast.vhd', 'soc/tb.vhd', 'two/b.vhd'),
  'soc/old.vhd': 'entity old is end old;',
};
const DEFAULT = ['two/b.vhd dep 1993', 'soc/top.vhd work 2008', 'soc/old.vhd old 1987'];

describe('a FuseSoC core', () => {
  it('gives its target sim, after the newest cores nearby that fit its dependencies', async () => {
    const { sources, top, problems } = await openBuild(FILES);
    assert.deepEqual([top, problems], ['tb', []]);
    assert.deepEqual(sources, [...DEFAULT, 'soc/fast.vhd work 2008', 'soc/tb.vhd work']);
  });

  it('takes a target, flags and a tool', async () => {
    const sources = async (...scriptArguments: string[]) => (await openBuild(FILES, { scriptArguments })).sources;
    assert.deepEqual(await sources('--target', 'default'), DEFAULT);
    assert.deepEqual(await sources('--target=default', '--flag=fast'), [...DEFAULT, 'soc/fast.vhd work 2008']);
    assert.deepEqual(await sources('--tool', 'vivado'), [...DEFAULT, 'soc/tb.vhd work']);
  });

  it('finds cores in the libraries of fusesoc.conf', async () => {
    const { sources } = await openBuild({
      'a.core': 'CAPI=2:\nfilesets: { s: { depend: [fifo-1.0] } }\ntargets: { default: { filesets: [s] } }',
      'fusesoc.conf': '[library.x]\nlocation = ../cores\n',
      '../cores/fifo.core': library('::fifo:1.0', 'a.vhd'),
      ...entities('../cores/a.vhd'),
    });
    assert.deepEqual(sources, ['../cores/a.vhd dep 1993']);
  });

  it('does not check what may be in a core that is not found, or in what a generator writes', async () => {
    const problems = async (fileset: string, target: string) =>
      (
        await openBuild({
          'a.core': `CAPI=2:\nfilesets:\n  s: { files: [a.vhd], ${fileset} }\ntargets: { board: { filesets: [s], ${target} } }`,
          'a.vhd': entity('a', 'u : entity work.b;'),
        })
      ).problems;
    assert.deepEqual(await problems('depend: ["::uart"]', ''), [
      'a.core:3 build-file: the core ::uart was not found nearby, or in a library of fusesoc.conf',
      'a.vhd:1 missing-library: unit b is not checked: it may be in the core ::uart, which was not found',
    ]);
    assert.deepEqual(await problems('', 'generate: [hash]'), [
      'a.vhd:1 missing-library: unit b is not checked: it may be in what the generator hash writes, which is not run',
    ]);
  });

  it('has one warning for the files that FuseSoC has yet to fetch', async () => {
    const { problems } = await openBuild({ 'a.core': `${library('::a:1', 'a.vhd, b.vhd')}\nprovider: { name: git }` });
    assert.deepEqual(problems, [
      'a.core:5 build-file: the files of this core are not here yet: run fusesoc fetch ::a:1',
    ]);
  });

  for (const [text, expected] of [
    ['CAPI=1\n[main]', /^a.core:1 .*CAPI1/],
    ['name: a', /^a.core:1 .*starts with CAPI=2:/],
    ['CAPI=2:\nname: a\nfilesets:\n\tx: 1', /^a.core:4 .*not well-formed YAML: Tabs/],
    ['CAPI=2:\ntargets:\n  default:\n    filesets: [rtl]', /^a.core:4 .*this core has no fileset rtl$/],
    ['CAPI=2:\ntargets: &a { <<: *a }', /^a.core:2 .*no target with filesets$/],
  ] as const) {
    it(`is refused with ${expected}`, async () =>
      assert.match((await openBuild({ 'a.core': text })).problems.join(), expected));
  }
});
