import assert from 'node:assert/strict';
import { testbench } from '../support/command';
import { USE_OSVVM } from './stand-ins';
import { CLOCK, MICROSECOND, processes, resultsOf, verdicts } from './support';

const STOP = { stopTime: MICROSECOND };

describe('the verdict of a plain testbench', () => {
  it('comes from how it ends', async () => {
    assert.equal(await verdicts(testbench('tb', 'std.env.finish;')), 'passed');
    assert.equal(await verdicts(testbench('tb', 'std.env.stop(2);')), 'failed 1: it stopped with status 2');
    assert.equal(await verdicts(testbench('tb', 'assert false report "no";')), 'failed 3: no');
    assert.equal(await verdicts(testbench('tb', 'x := 1;')), 'failed 3: x is not declared');
  });

  it("does not come from a framework's words", async () => {
    const words = '"%% DONE   FAILED, >> Simulation FAILED"';
    assert.equal(
      await verdicts(testbench('tb', `report ${words}; std.textio.write(std.textio.output, ${words} & LF);`)),
      'passed',
    );
  });

  it('tells of a stop time that cut it off', async () => {
    const [{ verdict, cutOffAt }] = await resultsOf(processes([CLOCK, 'wait until never; wait;']), STOP);
    assert.deepEqual([verdict, cutOffAt], ['passed', '1000000000']);
    assert.equal((await resultsOf(processes([CLOCK, 'wait for 1 ns; std.env.finish;']), STOP))[0].cutOffAt, undefined);
  });

  it('counts its warnings', async () => {
    const source = USE_OSVVM + testbench('tb', 'report "a" severity warning; report "b"; Alert("c", WARNING);');
    const [{ verdict, warnings }] = await resultsOf(source);
    assert.deepEqual([verdict, warnings], ['passed', 2]);
  });

  describe('with a process that waits before its finish', () => {
    const PROCEDURES = `procedure over is begin report "over"; std.env.stop; end;
      procedure main is begin wait until never; over; end;
      procedure perhaps (really : boolean) is begin if not really then return; end if; over; end;`.replaceAll('\n', '');
    const idle = (...bodies: string[]) => verdicts(processes(bodies, PROCEDURES, 'enabled : boolean := false'));

    it('is a failure at the wait', async () => {
      const waiting = 'while this process was still waiting before its finish or stop';
      assert.equal(
        await idle('wait;', 'wait until never; std.env.finish;'),
        `failed 3: nothing was left to happen at 0ms, ${waiting}`,
      );
      assert.equal(
        await verdicts(processes([CLOCK, 'wait for 1 ms; std.env.finish;']), STOP),
        `failed 3: it reached the stop time at 1us, ${waiting}`,
      );
    });

    for (const body of [
      'main;',
      'wait on clk; if never then over; else report "no" severity failure; end if; wait;',
      'wait until never; over;',
      'wait; over;',
      'wait until never; assert false; over;',
      'for i in 1 to 3 loop wait until never; end loop; over;',
      'loop wait on clk; exit when never; end loop; over;',
      'if not enabled then wait until never; over; end if; wait;',
      'if not never then wait; end if; over;',
      'wait on clk; if never then std.env.stop(1); else over; end if;',
      "wait on clk; case clk is when '0' => over; when '1' => std.env.finish; end case;",
    ])
      it(`is a failure in: ${body}`, async () => assert.match(await idle(body), /^failed [12]: nothing was left/));

    for (const body of [
      'wait on clk; if never then over; end if;',
      'wait on clk; perhaps(never);',
      'wait on clk; assert false;',
      'loop wait on clk; if never then over; end if; end loop;',
      'if enabled then over; end if; wait;',
      'if not enabled then wait; end if; over;',
    ])
      it(`is none where the finish has a condition: ${body}`, async () => assert.equal(await idle(body), 'passed'));

    it('follows a procedure of a package instance', async () => {
      const source = `package ending is generic (n : natural); procedure over; end;
        package body ending is procedure over is begin std.env.finish; end; end;
        package mine is new work.ending generic map (1);
        ${processes(['wait until never; work.mine.over;'])}`;
      assert.match(await verdicts(source), /^failed 5: nothing was left/);
    });

    it('spares a watchdog that has not fired', async () => {
      const main = 'wait for 1 ns; assert not never; over;';
      assert.equal(await idle(main, 'wait for 1 ms; over;'), 'passed');
      assert.equal(await idle(main, 'wait until never; assert false; over;'), 'passed');
      assert.equal(await idle('wait for 1 ns; over;', 'wait for 1 ms; assert never; over;'), 'passed');
      const watchdog = 'wait for 1 ms; report "late" severity failure; std.env.finish;';
      assert.equal(await verdicts(processes(['wait for 1 ns; wait;', watchdog]), STOP), 'passed');
    });

    it('is a failure where a watchdog ends the run before the checks', async () => {
      const main = 'wait until never; assert never; over;';
      assert.match(
        await idle(main, 'wait for 1 ms; report "late"; std.env.finish;'),
        /^failed 2: a watchdog ended it at 1ms/,
      );
      assert.match(
        await idle(main, 'for i in 1 to 9 loop wait on clk; end loop; std.env.stop;', CLOCK),
        /^failed 2: a watchdog/,
      );
    });
  });

  describe('with pass_on', () => {
    const saying = (statements: string, passOn = 'ALL OK') =>
      verdicts(processes([CLOCK, `wait for 7 ns; ${statements} wait;`]), { ...STOP, passOn });

    it('is a pass at the report or the line, which ends the run', async () => {
      const later = 'wait for 1 ns; assert false;';
      assert.equal(await saying(`report "tb: ALL OK (3)"; ${later}`), 'passed');
      assert.equal(await saying(`std.textio.write(std.textio.output, "ALL OK" & LF); ${later}`), 'passed');
      assert.equal(await saying('report "** ALL OK **" severity failure;'), 'passed');
    });

    it('is a failure without it, or with an error', async () => {
      assert.equal(await saying('std.env.finish;'), 'failed 1: it ended itself at 7ns, without having said "ALL OK"');
      assert.match(await saying('report "NOT ALL OK";'), /^failed 1: it reached the stop time/);
      assert.match(await saying('report "10 errors";', '0 errors'), /^failed/);
      assert.equal(await saying('assert false report "expected ALL OK";'), 'failed 3: expected ALL OK');
      assert.equal(await saying('report "ALL OK"; assert false report "no";'), 'failed 3: no');
      assert.match(
        await verdicts(USE_OSVVM + testbench('tb', 'Alert("no"); report "OK";'), { passOn: 'OK' }),
        /^failed/,
      );
    });
  });

  it('is a failure with an instance that is unbound by default', async () => {
    const source = (specification: string) =>
      `entity tb is end; architecture a of tb is component checker end component; ${specification} begin\nu : checker; end;`;
    assert.match(await verdicts(source('')), /^failed 2: no entity is bound to instance u of checker; .*allow_unbound/);
    assert.equal(await verdicts(source('for u : checker use open;')), 'passed');
    const [{ verdict, warnings }] = await resultsOf(source(''), { allowUnbound: true });
    assert.deepEqual([verdict, warnings], ['passed', 1]);
  });

  it('names a library that is missing', async () => {
    const source = `library vendor; use vendor.parts.all; ${testbench('tb', 'blink;')}`;
    assert.match(await verdicts(source), /^failed 1: library vendor is needed to simulate, but was not found/);
  });

  it('does not depend on where the stimuli are', async () => {
    const source = `use std.textio.all; entity tb is end; architecture a of tb is
      file beside : text open read_mode is "in.txt"; file atRoot : text open read_mode is "data/in.txt";
      begin assert not endfile(beside) and not endfile(atRoot); end;`;
    assert.equal(await verdicts(source, {}, { 'sim/in.txt': '1\n', 'data/in.txt': '2\n' }), 'passed');
  });
});
