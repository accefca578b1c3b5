import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { Session } from './session';

const DESIGN = `library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
entity counter is
  generic (width : positive);
  port (clk : in std_ulogic; count : out unsigned(width - 1 downto 0) := (others => '0'));
end;
architecture rtl of counter is
begin
  tick : process (clk) begin
    if rising_edge(clk) then
      count <= count + 1; -- @count
    end if;
  end process;
end;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;
entity tb is generic (cycles : natural := 4; index : natural := 0); end;
architecture test of tb is
  type state_t is (Idle, Busy);
  type grid_t is array (0 to 1, state_t) of integer;
  type bundle_t is record
    state : state_t;
    grid : grid_t;
  end record;
  signal clk : std_ulogic := '0';
  signal count : unsigned(3 downto 0);
  signal bundle : bundle_t := (Idle, ((1, 2), (3, 4)));
  signal wire : std_logic;
  file log : text open append_mode is "log.txt";
  function ones(bits : unsigned) return natural is
    variable n : natural := 0;
  begin
    for k in bits'range loop -- @scan
      if bits(k) = '1' then n := n + 1; end if; -- @test
    end loop;
    return n; -- @return
  end;
  function forever return boolean is begin loop null; end loop; end;
begin
  dut : entity work.counter generic map (4) port map (clk, count);
  pull : wire <= 'H';
  main : process
    variable total : integer := 0;
    variable text : line := new string'("go");
    -- @comment
  begin
    wire <= '0' after 7 ns, 'Z' after 9 ns; -- @first
    for i in 1 to cycles loop
      clk <= '1', '0' after 5 ns; -- @clock
      wait for 10 ns; -- @wait
      total := total + -- @sum
        ones(count); -- @rest
      write(log, "line" & LF); flush(log); -- @write
    end loop;
    report "total " & to_string(total) severity warning; -- @report
    total := bundle.grid(index, Idle); -- @index
    assert cycles /= 1 report "too few"; -- @assert
    wait; -- @end
  end process;
end;
`;

describe('the debug adapter', () => {
  let session: Session;
  beforeEach(() => (session = new Session(DESIGN)));
  afterEach(() => session.close());

  it('steps over, into and out', async () => {
    assert.equal(await session.begin({ sum: {} }), 'breakpoint sum @10 ns, delta 0');
    await session.breakAt({});
    assert.equal(await session.go('stepIn'), 'step scan @10 ns, delta 0');
    assert.equal(await session.go('next'), 'step test @10 ns, delta 0');
    assert.deepEqual(
      (await session.stack()).map(({ name }) => name),
      ['function ones', 'process main'],
    );
    assert.deepEqual(await session.children('Variables'), { bits: '"0001"', n: '0', k: '3' });
    assert.equal(await session.value('i + total', 'watch', 1), '1');
    assert.equal(await session.go('stepOut'), 'step write @10 ns, delta 0');
    for (let steps = 0; steps < 3; steps++) await session.go('next');
    assert.equal(await session.go('next'), 'step sum @20 ns, delta 0');
    assert.equal(await session.go('continue'), 'exit 0');
    assert.match(session.output, /\(report warning\): total 5\nsimulation finished @40ns\n$/);
  });

  it('has conditions, hit counts and log points, and moves breakpoints to statements', async () => {
    const logged = { return: { logMessage: '{bits} has {n}' } };
    assert.equal(
      await session.begin({ count: { condition: 'count = 1' }, clock: { hitCondition: '4' }, ...logged }),
      'breakpoint count @10 ns, delta 1',
    );
    assert.equal(await session.go('continue'), 'breakpoint clock @30 ns, delta 0');
    assert.equal(session.output, '"0001" has 1\n"0010" has 1\n"0011" has 2\n');
    const placed = await session.breakAt({
      comment: {},
      rest: { condition: 'nonsense' },
      end: { hitCondition: 'often' },
    });
    assert.deepEqual(
      placed.map(({ line, verified }) => verified && line),
      [session.lineOf('first'), session.lineOf('sum'), false],
    );
    assert.equal(await session.go('continue'), 'breakpoint sum @40 ns, delta 0');
    assert.match(session.output, /cannot be evaluated: .*nonsense/);
  });

  it('names threads by their labels if asked to', async () => {
    await session.begin({ count: {} }, { threadNames: 'label' });
    assert.equal((await session.threadsRequest()).body.threads[0].name, 'tick in dut (:tb:dut)');
  });

  it('shows threads, and values as trees', async () => {
    await session.begin({ count: {} });
    const { threads } = (await session.threadsRequest()).body;
    assert.deepEqual(
      threads.map(({ name }) => name),
      [':tb:dut:tick', ':tb:pull', ':tb:main'],
    );
    assert.equal((await session.stack(threads[2].id))[0].line, session.lineOf('wait'));
    assert.deepEqual(await session.children('Ports'), { clk: "'1'", count: '"0000"' });
    assert.deepEqual(await session.children('Generics'), { width: '4' });
    assert.deepEqual(await session.children('Simulation'), { time: '0 ns', delta: '1' });
    session.stopped.threadId = threads[2].id;
    assert.equal((await session.children('Signals')).bundle, '(state => Idle, grid => ((1, 2), (3, 4)))');
    assert.deepEqual(await session.children('Signals', 'bundle', 'grid', '(1)'), { '(idle)': '3', '(busy)': '4' });
    assert.deepEqual(await session.children('Variables'), { total: '0', text: '→ "go"', i: '1' });
    assert.deepEqual(await session.children('Signals', 'wire'), { 'driver :tb:pull': "'H'", 'driver :tb:main': "'U'" });
    assert.deepEqual(await session.children('Signals', 'wire', 'driver :tb:main'), {
      'at 7 ns': "'0'",
      'at 9 ns': "'Z'",
    });
  });

  it('evaluates expressions, and says why it cannot', async () => {
    await session.begin({ report: {} });
    for (const [expression, value] of Object.entries({
      'ones(count + 3) * 2': '6',
      'count(2 downto 1) & clk': '"100"',
      "clk'last_event": '5 ns',
      now: '40 ns',
      '"a" & text.all': '"ago"',
      'bundle.grid(1, Busy) > 3': 'true',
    }))
      assert.equal((await session.value(expression, 'hover')).replace('TRUE', 'true'), value);
    await assert.rejects(session.value('count(total)'), /index 5 is outside 3 downto 0/);
    await assert.rejects(session.value('1 +'), /is not a VHDL expression/);
    await assert.rejects(session.value('forever'), /takes more than/);
    assert.equal((await session.stack()).length, 1);
    assert.equal(await session.go('continue'), 'exit 0');
  });

  it('sets variables and forces signals, also in a replay', async () => {
    await session.begin({ return: {} });
    await session.breakAt({ report: {} });
    await session.setVariableRequest({
      variablesReference: await session.reference('Variables'),
      name: 'n',
      value: '100',
    });
    await assert.rejects(session.value('n := -1', 'repl'), /outside/);
    await session.value('count <= force x"F"', 'repl');
    await session.go('dvhdl/runToTime', { time: '25 ns' });
    assert.equal(await session.value('count'), '"1111"');
    await session.value('count <= release', 'repl');
    await session.go('continue');
    // The counter reads its own output, which the force did not reach.
    assert.equal(await session.value('total'), '107');
    assert.equal(await session.go('stepBack'), 'step write @40 ns, delta 0');
    assert.equal(await session.value('total'), '107');
  });

  it('steps back and continues in reverse', async () => {
    await session.begin({ write: { condition: 'i = 3' } });
    assert.equal(await session.go('stepBack'), 'step sum @30 ns, delta 0');
    assert.equal(await session.value('total'), '2');
    assert.equal(await session.go('stepBack'), 'step wait @20 ns, delta 0');
    await session.breakAt({ count: {} });
    assert.equal(await session.go('reverseContinue'), 'breakpoint count @10 ns, delta 1');
    assert.equal(await session.go('reverseContinue'), 'breakpoint count @0 ns, delta 1');
    assert.match(await session.go('reverseContinue'), /^entry .* @0 ns, delta 0/);
  });

  it('pauses when a signal changes, after a delta and at a time', async () => {
    await session.begin({ first: {} });
    const { dataId } = (
      await session.dataBreakpointInfoRequest({ variablesReference: await session.reference('Signals'), name: 'count' })
    ).body;
    await session.setDataBreakpointsRequest({
      breakpoints: [{ dataId: dataId!, condition: 'count > 1' }, { dataId: '0 gone' }],
    });
    assert.equal(await session.go('continue'), 'data breakpoint count @10 ns, delta 2');
    assert.equal(session.stopped.text, 'count changed to "0010"');
    assert.match(session.output, /The breakpoint on gone is ignored/);
    await session.setDataBreakpointsRequest({ breakpoints: [] });
    assert.match(await session.go('dvhdl/stepDelta'), /@15 ns, delta 0/);
    assert.match(await session.go('dvhdl/stepDelta'), /@20 ns, delta 0/);
    assert.match(await session.go('dvhdl/stepDelta'), /@20 ns, delta 1/);
    assert.match(await session.go('dvhdl/runToTime', { time: '+12ns' }), /@32 ns/);
    assert.match(await session.go('dvhdl/runToTime', { time: '3 ns' }), /@3 ns/);
    assert.equal(await session.value('count'), '"0001"');
  });

  it('pauses at a run-time error, and can step back from it', async () => {
    assert.equal(await session.begin({}, { generics: { index: 2 } }), 'exception index @40 ns, delta 0');
    assert.match((await session.exceptionInfoRequest(session.thread)).body.description!, /index 2 is outside 0 to 1/);
    assert.equal(await session.go('stepBack'), 'step index @40 ns, delta 0');
    await session.go('continue');
    assert.equal(await session.go('continue'), 'exit 1');
  });

  it('pauses at warnings and failed assertions', async () => {
    assert.match(await session.begin({}, { generics: { cycles: 1 }, stopOnEntry: true }), /^entry/);
    await session.setExceptionBreakpointsRequest({ filters: ['failure', 'warning'] });
    assert.equal(await session.go('continue'), 'exception report @10 ns, delta 0');
    assert.equal(await session.go('continue'), 'exception assert @10 ns, delta 0');
    assert.equal(session.stopped.text, 'assertion error: too few');
  });

  it('pauses a long run, and can be ended in one', async () => {
    await session.begin({ first: {} }, { generics: { cycles: 2_000_000_000 } });
    await session.continueRequest(session.thread);
    assert.match(await session.go('pause'), /^pause/);
    await session.continueRequest(session.thread);
  });

  it('dumps the waves so far when asked, and from then on', async () => {
    await session.begin({ sum: { hitCondition: '>= 2' } }, { top: undefined, test: 'work.tb' });
    const { wave, time } = (await session.customRequest('dvhdl/waves')).body;
    assert.equal(time, '20000000');
    assert.match(fs.readFileSync(wave, 'utf8'), /\nb0010 [^]*#20000000\n$/);
    assert.equal(await session.go('continue'), 'breakpoint sum @30 ns, delta 0');
    assert.match(fs.readFileSync(wave, 'utf8'), /\nb0011 [^]*#30000000\n$/);
  });

  it('writes no waves over a source, whoever names the file', async () => {
    await session.initializeRequest();
    await assert.rejects(
      session.launchRequest({ top: 'tb', cwd: session.folder, wave: 'tb.vhd' } as object),
      /wave will not overwrite tb\.vhd: it is a VHDL file/,
    );
    fs.mkdirSync(path.join(session.folder, 'dvhdl_out'));
    fs.linkSync(session.file, path.join(session.folder, 'dvhdl_out/tb.vcd'));
    await session.begin({ first: {} });
    await assert.rejects(session.customRequest('dvhdl/waves'), /will not overwrite dvhdl_out\/tb\.vcd/);
    assert.equal(fs.readFileSync(session.file, 'utf8'), DESIGN);
  });

  it('refuses a launch that cannot start', async () => {
    await session.initializeRequest();
    await assert.rejects(
      session.launchRequest({ top: 'tb', cwd: session.folder, stopTime: 'soon' } as object),
      /stopTime is soon/,
    );
    await session.launchRequest({ top: 'other', cwd: session.folder } as object);
    assert.equal(await session.go('configurationDone', {}), 'exit 1');
    assert.match(session.output, /there is no entity or configuration other/);
  });
});
