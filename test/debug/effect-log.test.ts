import assert from 'node:assert/strict';
import fs from 'node:fs';
import { disk, FileError, paths, type FileHandle, type OpenMode } from '../../server/src/host';
import { realSurroundings, type Surroundings } from '../../server/src/sim';
import { EffectLog, OutOfStep } from '../../server/src/sim/debug/effects/log';
import { loggedSurroundings } from '../../server/src/sim/debug/effects/logged-surroundings';
import { Rollback } from '../../server/src/sim/debug/effects/rollback';
import { Workspace } from '../support/command';

/** Stands for a design. Each step is a few words, such as `write a text`; a file is opened once at a time. */
function play({ files, ...rest }: Surroundings, folder: string, steps: readonly string[]): unknown[] {
  const handles = new Map<string, FileHandle>();
  const buffer = new Uint8Array(4);
  const text = (count: number) => String.fromCharCode(...buffer.subarray(0, count));
  return steps.map((step) => {
    const [verb, name = '', word] = step.split(' ');
    const [path, handle] = [paths.resolve(folder, name), handles.get(name)];
    const verbs: Record<string, () => unknown> = {
      open: () => void (handle ?? handles.set(name, files.open(path, word as OpenMode))),
      read: () => handle && text(handle.read(buffer)),
      write: () => handle?.write(Buffer.from(word)),
      patch: () => handle?.write(Buffer.from(word), 0),
      truncate: () => handle?.truncate?.(1),
      size: () => handle?.size?.(),
      close: () => handles.delete(name) && handle?.close(),
      stat: () => files.stat(path)?.kind,
      list: () => files.readDirectory(path).map((entry) => entry.name),
      make: () => files.makeDirectory(path),
      remove: () => files.remove(path),
      input: () => text(rest.input(buffer)),
      clock: rest.wallClock,
      zone: () => rest.zoneAt(0),
      variable: () => rest.environmentVariable(name),
    };
    try {
      return verbs[verb]();
    } catch (error) {
      if (error instanceof FileError) return error.code;
      throw error;
    }
  });
}

/** A real folder behind a log, which notes each call that gets through. */
function logged(contents: Record<string, string>, maxBytes?: number) {
  const workspace = new Workspace(contents);
  const folder = paths.normalize(workspace.folder);
  const calls: string[] = [];
  const noting = <T extends object>(target: T): T =>
    new Proxy(target, {
      get(_, key: string) {
        const member: unknown = Reflect.get(target, key);
        if (typeof member !== 'function') return member;
        return (...inputs: unknown[]) => {
          calls.push(key);
          const result = member(...inputs);
          return key === 'open' ? noting(result) : result;
        };
      },
    });
  let ticks = 0;
  const real = noting<Surroundings>({
    files: noting(disk),
    input: (into) => into.fill(65 + ticks++).length,
    wallClock: () => ticks++,
    zoneAt: () => ticks++,
    environmentVariable: () => String(ticks++),
  });
  let isReplaying = false;
  const log = new EffectLog({ isReplaying: () => isReplaying, tookBack() {} }, maxBytes);
  const rollback = new Rollback(real.files);
  const surroundings = loggedSurroundings(real, log, rollback);
  const run = (steps: string | readonly string[], replay = false) => {
    isReplaying = replay;
    log.restart();
    return play(surroundings, folder, typeof steps === 'string' ? steps.split(', ') : steps);
  };
  return { workspace, folder, calls, log, rollback, surroundings, run };
}

function contentsOf({ folder }: Workspace) {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return names.map((name) => [
    name,
    fs.statSync(`${folder}/${name}`).isFile() && fs.readFileSync(`${folder}/${name}`, 'utf8'),
  ]);
}

describe('the log of effects', () => {
  it('answers a replay without one call to the outside', () => {
    const { run, calls, workspace } = logged({ in: 'abcdef', out: 'old', 'gone/x': '' });
    const steps = `open in read, read in, size in, open out write, write out 12, truncate out, close out, open no read, \
make d/e, list ., remove gone, stat gone, input, clock, zone, variable HOME`;
    const first = run(steps);
    assert.deepEqual(first.slice(1, 3), ['abcd', 6]);
    assert.equal(first[7], 'ENOENT');
    fs.writeFileSync(workspace.path('in'), 'other');
    calls.length = 0;
    assert.deepEqual(run(steps, true), first);
    assert.deepEqual(run(steps), first);
    assert.deepEqual(calls, []);
  });

  it('does nothing for a run that is given up, or for a replay that goes astray', () => {
    const { run, log, calls } = logged({});
    run('open out write, write out 12');
    calls.length = 0;
    assert.throws(() => run('open out write, write out 13', true), OutOfStep);
    log.end();
    log.abandon();
    log.have({ kind: 'writes', request: 'flush', perform: () => assert.fail() });
    assert.deepEqual(calls, []);
  });

  it('takes back what the old run added, also if the new one just ends sooner', () => {
    const { run, log, workspace } = logged({ log: 'kept ' });
    run('open log append, write log 1, write log 2, close log, make d/e, open d/e/f write, write d/e/f 3');
    run('open log append, write log 1');
    log.end();
    assert.deepEqual(contentsOf(workspace), [['log', 'kept 1']]);
  });

  for (const edit of ['12 and more', '13', '1']) {
    it(`cuts nothing from a file that the user has made "${edit}"`, () => {
      const { run, workspace } = logged({});
      run('make d, open d/out write, write d/out 1, write d/out 2');
      fs.writeFileSync(workspace.path('d/out'), edit);
      assert.throws(() => run('make d, open d/out write, write d/out 1, write d/out 9'), OutOfStep);
      run('clock');
      assert.equal(workspace.read('d/out'), edit);
    });
  }

  it('does not write over what the user has added to a closed file', () => {
    const { run, workspace } = logged({});
    run('open out write, write out 1, close out');
    fs.appendFileSync(workspace.path('out'), 'mine');
    assert.throws(() => run('open out write, write out 1, write out 2'), /out has been changed/);
    assert.equal(workspace.read('out'), '1mine');
  });

  it('reads on in a file, unless the part that was read has changed', () => {
    const { run, workspace } = logged({ in: 'abcdef' });
    run('open in read, read in, read in, close in');
    assert.equal(run('open in read, read in, clock, read in, close in')[3], 'ef');
    fs.writeFileSync(workspace.path('in'), 'ABCDEF');
    assert.throws(() => run('open in read, read in, read in'), /in has been changed/);
  });

  it('does not read on in a stream of which the old run has taken more', () => {
    const { run } = logged({});
    run('input, input');
    assert.throws(() => run('input, clock, input'), OutOfStep);
  });

  it('knows a stale file by any of its names', function () {
    if (process.platform === 'win32') this.skip();
    for (const link of [fs.symlinkSync, fs.linkSync]) {
      const { run, workspace } = logged({ a: 'first' });
      link(workspace.path('a'), workspace.path('b'));
      run('open a write');
      assert.throws(() => run('open b read'), OutOfStep);
    }
  });

  it('lets a watch ask, but neither write nor see what is written later', () => {
    const { log, surroundings, folder } = logged({});
    const open = () => surroundings.files.open(`${folder}/both`, 'update');
    const first = open();
    assert.throws(() => log.looking(() => first.write(new Uint8Array(1))), /would change a file/);
    assert.equal(
      log.looking(() => first.read(new Uint8Array(1))),
      0,
    );
    assert.equal(log.position, 1);
    first.write(new Uint8Array(1));
    log.restart();
    const again = open();
    assert.throws(() => log.looking(() => again.read(new Uint8Array(1))), /has changed since this point/);
  });

  it('goes on without a way back once it is too large', () => {
    const { run, log, workspace } = logged({}, 2000);
    run(['open out write', ...Array<string>(9).fill('write out x')]);
    assert.equal(log.isLost, true);
    assert.equal(workspace.read('out'), 'x'.repeat(9));
  });

  it('gives a run that has gone back the answers and the files of a straight one, or ends it', () => {
    let seed = 1;
    const below = (count: number) => (seed = (seed * 48271) % 2147483647) % count;
    const any = <T>(...items: T[]) => items[below(items.length)];
    /** Only steps that VHDL's files can make, and none on a file that is open and deleted. */
    const extend = (start: readonly string[]): string[] => {
      const steps = [...start];
      for (let count = below(12); count > 0; count--) {
        const name = any('a', 'b', 'new');
        const last = steps.findLast((step) => new RegExp(`^(open|close) ${name}`).test(step));
        const mode = last?.split(' ')[2];
        const reads = mode === 'read' || mode === 'update' ? ['read'] : [];
        const writes =
          mode === 'read' ? [] : ['write', 'write', ...(mode === 'append' ? [] : [any('patch', 'truncate', 'write')])];
        if (mode)
          steps.push(
            `${any('close', 'size', ...reads, ...writes)} ${name}`.replace(/^(write|patch).*/, `$& ${below(3)}`),
          );
        else
          steps.push(
            any(
              ...['read', 'write', 'append', 'update'].map((each) => `open ${name} ${each}`),
              `stat ${name}`,
              `remove ${name}`,
              'list .',
              'make d',
              'remove d',
            ),
          );
      }
      return steps;
    };
    let compared = 0;
    for (let round = 0; round < 300; round++) {
      const files = { a: 'abcdefghi', b: '' };
      const { run, log, rollback, workspace } = logged(files);
      let steps = extend([]);
      try {
        for (let back = 0; back < 3; back++) {
          run(steps);
          steps = extend(steps.slice(0, below(steps.length + 1)));
        }
        const answers = run(steps);
        log.end();
        const twin = new Workspace(files);
        assert.deepEqual(answers, play(realSurroundings(disk), paths.normalize(twin.folder), steps), steps.join(', '));
        if (rollback.stalePaths().length > 0) continue;
        assert.deepEqual(contentsOf(workspace), contentsOf(twin), steps.join(', '));
        compared++;
      } catch (error) {
        if (!(error instanceof OutOfStep)) throw error;
      }
    }
    assert.ok(compared > 50, `only ${compared} runs were compared`);
  });
});
