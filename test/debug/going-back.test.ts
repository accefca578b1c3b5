import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { Session } from './session';

const DESIGN = `use std.textio.all, std.env.all;
entity tb is end;
architecture test of tb is begin
  process
    file stimuli, results, seed : text;
    variable l : line;
    variable n, offset : integer := 0;
    variable began : real;
    variable peek : boolean := false;
  begin
    began := epoch; -- @first
    file_open(stimuli, "stimuli.txt");
    file_open(results, "results.txt", write_mode); -- @open
    while not endfile(stimuli) loop
      readline(stimuli, l); read(l, n);
      write(l, n + offset); -- @sum
      writeline(results, l); flush(results);
      wait for 1 ns;
    end loop;
    file_close(stimuli); file_close(results); -- @close
    if peek then file_open(seed, "seed.txt"); file_close(seed); end if;
    file_open(seed, "seed.txt", write_mode);
    write(seed, "new"); file_close(seed);
    assert offset >= 0 report "negative";
    report "done"; -- @done
    wait;
  end process;
end;
`;

describe('going back in the debugger', () => {
  let session: Session;
  const place = (name: string) => path.join(session.folder, name);
  const read = (name: string) => fs.readFileSync(place(name), 'utf8');
  const begin = (breakpoints: Parameters<Session['begin']>[0], launch = {}) =>
    session.begin(breakpoints, { std: 2019, ...launch });

  /** Each file under the folder, with its content and the times of its last changes. */
  const state = () =>
    fs.readdirSync(session.folder, { recursive: true, encoding: 'utf8' }).map((name) => {
      const stats = fs.statSync(place(name), { bigint: true });
      return [name, stats.ino, stats.mtimeNs, stats.ctimeNs, stats.isFile() && read(name)];
    });

  async function backToSum(n: number) {
    await session.breakAt({ sum: { condition: `n = ${n}` } });
    assert.match(await session.go('reverseContinue'), /^breakpoint sum/);
    await session.breakAt({});
  }

  beforeEach(() => {
    session = new Session(DESIGN);
    fs.writeFileSync(place('stimuli.txt'), '1\n2\n3\n');
    fs.writeFileSync(place('seed.txt'), 'old');
  });
  afterEach(() => session.close());

  for (const launch of [{}, { top: undefined, test: 'work.tb' }]) {
    it(`touches no file of a ${'test' in launch ? 'test' : 'top'}, nor does going on again`, async () => {
      await begin({ done: {} }, launch);
      const before = state();
      await session.go('stepBack');
      await backToSum(2);
      assert.match(await session.go('reverseContinue'), /^entry/);
      await session.breakAt({ done: {} });
      assert.match(await session.go('continue'), /^breakpoint done/);
      assert.deepEqual(state(), before);
      assert.equal(await session.go('continue'), 'exit 0');
    });
  }

  it('sees the input and the clock of the first time', async () => {
    await begin({ done: {} });
    const began = await session.value('began');
    fs.rmSync(place('stimuli.txt'));
    await backToSum(3);
    assert.equal(await session.value('began'), began);
    assert.equal(await session.go('continue'), 'exit 0');
  });

  it('writes on from where the furthest run has stopped', async () => {
    await begin({ sum: { condition: 'n = 3' } });
    await backToSum(1);
    assert.equal(read('results.txt'), '1\n2\n');
    assert.equal(await session.go('continue'), 'exit 0');
    assert.equal(read('results.txt'), '1\n2\n3\n');
    assert.doesNotMatch(session.output, /another way/);
  });

  it('leaves the files of the new run, if that takes another way', async () => {
    await begin({ done: {} });
    await backToSum(2);
    await session.value('offset := 100', 'repl');
    assert.equal(read('results.txt'), '1\n2\n3\n');
    assert.equal(await session.go('continue'), 'exit 0');
    assert.deepEqual([read('results.txt'), read('seed.txt')], ['1\n102\n103\n', 'new']);
    assert.match(session.output, /has taken another way/);
  });

  it('judges a test by the new run alone, after the old one has failed and closed its files', async () => {
    await begin({ sum: { condition: 'n = 2' } }, { top: undefined, test: 'work.tb' });
    await session.value('offset := -1', 'repl');
    await session.breakAt({});
    assert.match(await session.go('continue'), /^exception/);
    await backToSum(1);
    assert.equal(await session.go('continue'), 'exit 0');
    assert.equal(read('dvhdl_out/work.tb/results.txt'), '1\n2\n3\n');
    assert.match(read('dvhdl_out/work.tb/output.txt'), /^[^\n]*done\nsimulation finished @3ns\n$/);
    assert.match(session.output, /test passed\n$/);
  });

  it('takes another way too when a change is dropped', async () => {
    await begin({ sum: { condition: 'n = 2' } });
    await session.value('offset := 100', 'repl');
    await session.breakAt({ close: {} });
    await session.go('continue');
    await backToSum(1);
    assert.equal(read('results.txt'), '1\n102\n103\n');
    assert.equal(await session.go('continue'), 'exit 0');
    assert.equal(read('results.txt'), '1\n2\n3\n');
  });

  it('ends the run rather than cut what the user has written', async () => {
    await begin({ done: {} });
    await backToSum(2);
    fs.appendFileSync(place('results.txt'), 'my note');
    await session.value('offset := 100', 'repl');
    assert.equal(await session.go('continue'), 'exit 1');
    assert.match(session.output, /error: the run cannot go on, as .*results\.txt is no longer as it was/);
    assert.equal(read('results.txt'), '1\n2\n3\nmy note');
  });

  it('ends the run rather than read what a later moment has written', async () => {
    await begin({ done: {} });
    await backToSum(3);
    await session.value('peek := true', 'repl');
    assert.equal(await session.go('continue'), 'exit 1');
    assert.match(session.output, /cannot go on, as .*seed\.txt is no longer/);
  });

  it('is not disturbed by a watch that asks the outside', async () => {
    await begin({ open: {} });
    assert.equal(await session.value('endfile(stimuli)'), 'false');
    await session.breakAt({ close: { condition: 'endfile(stimuli)' } });
    assert.match(await session.go('continue'), /^breakpoint close/);
    const before = state();
    await session.breakAt({ open: {} });
    assert.match(await session.go('reverseContinue'), /^breakpoint open/);
    assert.equal(await session.value('endfile(stimuli)'), 'false');
    await session.breakAt({ close: {} });
    assert.match(await session.go('continue'), /^breakpoint close/);
    assert.deepEqual(state(), before);
  });
});
