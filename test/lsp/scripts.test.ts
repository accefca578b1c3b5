import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readText, type MemoryFileSystem } from '../../server/src/host';
import { failedBuild, type runScript } from '../../server/src/project';
import { Client, uriOf } from './client';

const BENCH = `use work.generated.all;
entity tb is generic (runner_cfg : string); end;
architecture a of tb is begin
-- run("one")
end;`;
const FILES = {
  'dvhdl.toml': 'import = "run.py"',
  'run.py': 'good',
  'helper.py': '',
  'tb.vhd': BENCH,
  'other.vhd': 'use work.generated.all; package other is end;',
};

/** Stands for Python: the script's text says how it behaves, and each `run("…")` of `tb.vhd` is a test. */
async function start(
  files: Record<string, string> | MemoryFileSystem,
  options: { answer?: string; trusted?: boolean },
) {
  const runs: string[] = [];
  let onStart = () => {};
  const scriptRunner: typeof runScript = async ({ fileSystem }, { path, args }, { signal }) => {
    const { text } = readText(fileSystem, path);
    runs.push([text, ...args].join(' '));
    onStart();
    if (text === 'hangs') await once(signal!, 'abort');
    if (text === 'hangs' || text === 'fails') return { build: failedBuild(path, 'it printed this', 1) };
    client.changeOnDisk('generated.vhd', `package generated is end; -- at ${runs.length}`);
    if (text === 'restless') {
      client.changeOnDisk('helper.py', `at ${runs.length}`);
      client.changeOnDisk(`new${runs.length}.vhd`, '');
    }
    const tests = [...readText(fileSystem, '/project/tb.vhd').text.matchAll(/run\("(\w+)/g)].map(([, name]) => {
      const id = `lib.tb.${name}`;
      return { id, testbench: 'lib.tb', simulation: id, library: 'lib', unit: 'tb', generics: {} };
    });
    const sources = ['tb', 'other', 'generated'].map((name) => ({ path: `/project/${name}.vhd`, library: 'lib' }));
    return { build: { path, sources, tests, problems: [], inputs: ['/project/helper.py', '/project/tb.vhd'] } };
  };
  const client: Client = await Client.start(files, { ...options, scriptRunner });
  return {
    client,
    runs,
    started: () => new Promise<void>((resolve) => (onStart = resolve)),
    /** Waits for what is due, and gives the number of runs so far. */
    settled: async () => (await client.request('dvhdl/prepareRun', { cwd: '/project' }), runs.length),
    state: async () => (await client.request('dvhdl/projects', {}))[0].scripts[0].state,
  };
}

describe('a script in the editor', () => {
  it('does not run unasked, and meanwhile there are no tests and no doubtful errors', async () => {
    const { client, runs, settled, state } = await start(FILES, {});
    client.type('tb.vhd', `${BENCH}\npackage q is constant c : bit := 1; end;`);
    assert.deepEqual(await client.problems(), ['dvhdl.toml:1 project-file', 'tb.vhd:6 type-mismatch']);
    assert.match(client.questions.join(), /^Run run.py to learn/);
    assert.deepEqual([await client.testIds(), await client.ask('codeLens', 'tb.vhd')], [[], []]);
    await assert.rejects(settled(), /run.py may not run/);
    assert.deepEqual([runs, await state(), client.disk.stat('/project/dvhdl_out')], [[], 'unanswered', undefined]);
  });

  it('runs once it is allowed, which is remembered outside the workspace', async () => {
    const first = await start(FILES, { answer: 'Allow' });
    await first.started();
    assert.equal(await first.settled(), 1);
    assert.deepEqual([await first.client.problems(), await first.client.testIds()], [[], ['lib.tb.one']]);
    const names = first.client.disk.readDirectory('/project').map(({ name }) => name);
    assert.deepEqual(names, [...Object.keys(FILES), 'generated.vhd'].sort());

    const second = await start(first.client.disk, {});
    await second.started();
    assert.deepEqual(second.client.questions, []);

    const untrusted = await start(first.client.disk, { answer: 'Allow', trusted: false });
    await assert.rejects(untrusted.settled(), /may not run/);
    assert.deepEqual([untrusted.runs, untrusted.client.questions, await untrusted.state()], [[], [], 'untrusted']);
  });

  it('can be forbidden later, and allowed again', async () => {
    const { client, settled, state } = await start(FILES, { answer: 'Allow' });
    await settled();
    client.answer = () => 'Forbid';
    await client.command('dvhdl.allowScripts');
    assert.deepEqual([await state(), await client.testIds()], ['forbidden', []]);
    const asked = client.questions.length;
    await client.command('dvhdl.runScripts');
    await assert.rejects(settled(), /may not run/);
    assert.equal(client.questions.length, asked);
    client.answer = () => 'Allow';
    await client.command('dvhdl.allowScripts');
    assert.deepEqual([await settled(), await client.testIds()], [2, ['lib.tb.one']]);
  });

  it('needs consent of its own where a launch, another target or a changed project file names it', async () => {
    const config = 'import = "run.py"\n[targets.a]\n[targets.b]\nimport = "helper.py"';
    const { client, settled } = await start({ ...FILES, 'dvhdl.toml': config }, { answer: 'Allow' });
    await settled();
    client.answer = () => undefined;
    for (const more of [{ paths: ['helper.py'] }, { target: 'b' }])
      await assert.rejects(client.request('dvhdl/prepareRun', { cwd: '/project', ...more }), /helper.py may not run/);
    client.disk.writeFile('/project/dvhdl.toml', 'import = "helper.py"');
    await assert.rejects(settled(), /helper.py may not run/);
  });

  it('runs again for what can change its result, and for nothing else', async () => {
    const { client, settled } = await start(FILES, { answer: 'Allow' });
    await settled();
    const runsAfter = async (act: () => unknown) => {
      const before = await settled();
      await act();
      return (await settled()) - before;
    };
    assert.equal(await runsAfter(() => client.type('tb.vhd', `${BENCH}\n-- run("two")`)), 0);
    assert.equal(await runsAfter(() => client.save('tb.vhd', `${BENCH}\n-- a remark`)), 0);
    assert.equal(await runsAfter(() => client.save('run.py', 'good')), 0);
    assert.equal(await runsAfter(() => client.changeOnDisk('notes.txt', '')), 0);
    assert.equal(await runsAfter(() => client.changeOnDisk('dvhdl_out/x.vhd', '')), 0);
    assert.equal(await runsAfter(() => client.save('tb.vhd', `${BENCH}\n-- run("two")`)), 1);
    assert.deepEqual(await client.testIds(), ['lib.tb.one', 'lib.tb.two']);
    assert.equal(await runsAfter(() => client.changeOnDisk('run.py', 'better')), 1);
    assert.equal(await runsAfter(() => client.changeOnDisk('helper.py', 'x')), 1);
    assert.equal(await runsAfter(() => client.changeOnDisk('more/new.vhd', '')), 1);
    assert.equal(await runsAfter(() => client.changeOnDisk('more')), 1);
    assert.equal(await runsAfter(() => client.command('dvhdl.runScripts')), 1);
  });

  it('comes to rest though it rewrites its own inputs', async () => {
    const { settled } = await start({ ...FILES, 'run.py': 'restless' }, { answer: 'Allow' });
    assert.deepEqual([await settled(), await settled(), await settled()], [2, 2, 2]);
  });

  it('keeps its last good build when it fails, and shows its output', async () => {
    const { client, settled, state } = await start(FILES, { answer: 'Allow' });
    await settled();
    client.save('run.py', 'fails');
    await settled();
    assert.deepEqual(await client.problems(), ['run.py:1 build-file']);
    assert.equal(client.shown()['run.py'][0].message, 'it printed this');
    assert.ok(client.log.includes('it printed this'));
    assert.deepEqual([await state(), await client.testIds()], ['failed', ['lib.tb.one']]);
    client.save('run.py', 'good');
    await settled();
    assert.deepEqual([await client.problems(), await state()], [[], 'current']);
  });

  it('does not hold up the editor when it hangs, and is ended by a save', async () => {
    const { client, runs, started, settled, state } = await start({ ...FILES, 'run.py': 'hangs' }, { answer: 'Allow' });
    await started();
    assert.deepEqual([await client.problems(), await state()], [[], 'running']);
    assert.equal((await client.request('dvhdl/fileStatus', { uri: uriOf('tb.vhd') })).guessed, 'awaiting-script');
    client.save('run.py', 'good');
    await settled();
    assert.deepEqual([runs, await client.testIds()], [['hangs', 'good'], ['lib.tb.one']]);
  });

  it("runs once for each target's arguments", async () => {
    const target = (name: string) => `[targets.${name}]\nimport = [{ path = "run.py", args = "${name}" }]\n`;
    const { client, runs, settled } = await start(
      { ...FILES, 'dvhdl.toml': target('a') + target('b') },
      { answer: 'Allow' },
    );
    for (const name of ['a', 'b', 'a']) {
      await client.command('dvhdl.setTarget', name);
      await settled();
    }
    assert.deepEqual(runs, ['good a', 'good b']);
  });
});
