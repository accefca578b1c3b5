import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { RunRequest } from '../../server/src/run';
import { Counters, KeptCode } from '../../server/src/sim';
import { PROGRAMS, runIn } from '../sim/support';
import { fixtureProject, ROOT } from '../support/project';

/** Each kind of state that a package can have, and each shortcut that puts a value into code. */
const KIT = `
  use std.textio.all;
  package kit is
    type counter is protected impure function next_one return natural; end protected;
    shared variable tally : counter;
    constant deferred : natural;
    constant first : natural;
    signal flag : natural := 0;
    function scaled (n : natural) return natural;
    function ones (bits : bit_vector) return natural;
    procedure remember (n : natural);
    impure function remembered return string;
    procedure refuse;
  end;
  package body kit is
    type counter is protected body
      variable count : natural := 0;
      impure function next_one return natural is begin count := count + 1; return count; end;
    end protected body;
    impure function setting return natural is
      file input : text open read_mode is "setting.txt";
      variable row : line;
      variable n : natural;
    begin readline(input, row); read(row, n); return n; end;
    constant deferred : natural := setting;
    constant first : natural := 7;
    constant table : integer_vector(0 to 1) := (deferred, 2 * deferred);
    shared variable history : line;
    file log : text open write_mode is "log.txt";
    function scaled (n : natural) return natural is begin return n * table(1); end;
    function ones (bits : bit_vector) return natural is
      variable count : natural := 0;
    begin
      for i in bits'range loop count := count + bit'pos(bits(i)); end loop;
      return count;
    end;
    procedure remember (n : natural) is begin write(history, n); write(log, "x"); end;
    impure function remembered return string is begin return history.all; end;
    procedure refuse is begin report "refused" severity failure; end;
  end;`;

const BENCH = `
  use work.kit.all;
  entity bench is generic (width : natural; fails : boolean := false); end;
  architecture test of bench is
    constant taken : natural := tally.next_one;
  begin
    process
      type pointer is access bit_vector;
      variable bits : pointer := new bit_vector'(1 to width => '1');
      variable sum : natural := 0;
    begin
      for i in 1 to 3000 loop sum := sum + ones(bits.all); end loop;
      remember(width);
      flag <= flag + 1;
      wait for 1 ns;
      if fails then refuse; end if;
      report to_string(taken) & " " & to_string(tally.next_one) & " " & to_string(deferred) & " " & to_string(scaled(3))
        & " " & to_string(sum) & " " & remembered & " " & to_string(flag);
      wait;
    end process;
  end;`;

/** Counts the texts that had to be compiled. */
class CountingCode extends KeptCode {
  compiled = 0;

  override factoryFor(...[pattern, numbers, compile]: Parameters<KeptCode['factoryFor']>) {
    return super.factoryFor(pattern, numbers, () => (this.compiled++, compile()));
  }
}

async function worker(keptCode = new CountingCode()) {
  const project = await fixtureProject({ 'kit.vhd': KIT, 'bench.vhd': BENCH });
  const run = (mode: string, setting: number, generics: Record<string, string>, more: Partial<RunRequest> = {}) => {
    project.fileSystem.writeFile(`${ROOT}/setting.txt`, new TextEncoder().encode(`${setting}\n`));
    return runIn(mode, project, { keptCode, generics: new Map(Object.entries(generics)), ...more }).output;
  };
  return { project, keptCode, run };
}

describe('simulations that share compiled code', () => {
  for (const mode of ['all', 'eager']) {
    it(`share no state, and no value of a constant or a generic (${mode})`, async () => {
      const { run } = await worker();
      assert.match(run(mode, 5, { width: '4' }), /: 1 2 5 30 12000 4 1\n/);
      assert.match(run(mode, 5, { width: '4' }), /: 1 2 5 30 12000 4 1\n/);
      assert.match(run(mode, 6, { width: '40' }), /: 1 2 6 36 120000 40 1\n/);
      assert.match(run(mode, 5, { width: '4', fails: 'true' }), /refused/);
      assert.match(run(mode, 5, { width: '4' }), /: 1 2 5 30 12000 4 1\n/);
    });
  }

  it('compile only what is new', async () => {
    const { run, keptCode } = await worker();
    run('all', 5, { width: '4' });
    const first = keptCode.compiled;
    run('all', 5, { width: '4' });
    assert.equal(keptCode.compiled, first);
    run('all', 5, { width: '4', fails: 'true' });
    assert.ok(keptCode.compiled > first && keptCode.compiled <= first + 3);
  });

  it('each count their own coverage', async () => {
    const { run } = await worker();
    const [first, second] = [new Counters(), new Counters()];
    for (const counters of [first, second]) run('all', 5, { width: '4' }, { counters });
    const counts = (counters: Counters) => [...counters.coverage(() => true).values()].flat().map(({ count }) => count);
    assert.ok(counts(first).includes(12000));
    assert.deepEqual(counts(second), counts(first));
  });

  it('follow an edit, with its values and its lines', async () => {
    const { run, project } = await worker();
    const line = (output: string) => Number(/kit\.vhd:(\d+)/.exec(output)?.[1]);
    const before = line(run('all', 5, { width: '4', fails: 'true' }));
    project.setText(`${ROOT}/kit.vhd`, KIT.replace('n * table(1);', 'n + table(1);\n\n'));
    assert.equal(line(run('all', 5, { width: '4', fails: 'true' })), before + 2);
    assert.match(run('all', 5, { width: '4' }), /: 1 2 5 13 12000 4 1\n/);
  });

  it('follow a body that gains an effect', async () => {
    const body = (does: string) => `package body tools is
      impure function bump return natural is begin ${does} return 0; end; end;`;
    const project = await fixtureProject({
      'tools.vhd': 'package tools is shared variable count : natural; impure function bump return natural; end;',
      'body.vhd': body(''),
      'bench.vhd': `use work.tools.all; entity bench is end;
        architecture test of bench is begin process begin report to_string(count + bump); wait; end process; end;`,
    });
    const keptCode = new KeptCode();
    assert.match(runIn('all', project, { keptCode }).output, /: 0\n/);
    project.setText(`${ROOT}/body.vhd`, body('count := 5;'));
    assert.match(runIn('all', project, { keptCode }).output, /: 0\n/);
  });

  it('let go of code that is no longer asked for', async () => {
    const { run, keptCode } = await worker(new CountingCode(100));
    run('all', 5, { width: '4' });
    const first = keptCode.compiled;
    assert.match(run('all', 5, { width: '4' }), /: 1 2 5 30 12000 4 1\n/);
    assert.ok(keptCode.compiled > 1.5 * first);
  });

  it('keep no model alive', async () => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc') as () => void;
    const keptCode = new CountingCode();
    const unit = await worker(keptCode).then(({ run, project }) => {
      run('all', 5, { width: '4' });
      return new WeakRef(project.units(`${ROOT}/kit.vhd`)[1].unit);
    });
    for (let round = 0; round < 20 && unit.deref(); round++) {
      await new Promise((resolve) => setTimeout(resolve, 20));
      collect();
    }
    assert.equal(unit.deref(), undefined);
    assert.ok(keptCode.compiled > 0);
  });

  it('run each test program as it runs alone', async function () {
    this.timeout(600_000);
    const keptCode = new KeptCode();
    for (const [name, text] of [...PROGRAMS].filter((_, i) => i % 10 === 0)) {
      const project = await fixtureProject(text, { standard: 2008 });
      const alone = runIn('all', project);
      for (const round of [1, 2]) assert.deepEqual(runIn('all', project, { keptCode }), alone, `${name}, run ${round}`);
    }
  });
});
