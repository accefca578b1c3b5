import assert from 'node:assert/strict';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { testbench, Workspace } from '../support/command';

const run = (statements: string, flags = '', generics = '') =>
  new Workspace({ 'tb.vhd': testbench('tb', statements, generics) }).dvhdl(`run tb ${flags}`.trim());

describe('dvhdl run', () => {
  it('prints reports and the closing line, with generics from the command line', () => {
    const result = run(
      "wait for 1500 ps; report word & integer'image(n);",
      '-g N=7 -g word=né=',
      'n : integer; word : string',
    );
    assert.deepEqual(result, {
      status: 0,
      stdout: 'tb.vhd:3:19:@1500ps:(report note): né=7\nsimulation finished @1500ps\n',
      stderr: '',
    });
  });

  it("fills VUnit's runner_cfg where nothing else does", () => {
    assert.match(
      run('report runner_cfg;', '', 'runner_cfg : string').stdout,
      /enabled_test_cases : __all__,output path/,
    );
  });

  it('stops at the stop time, or fails at a report that is severe enough', () => {
    const statements = 'wait for 2 ns; report "odd" severity warning; wait for 1 ms;';
    assert.match(run(statements, '--stop-time 1.5us').stdout, /simulation stopped @1500ns\n$/);
    const { status, stdout } = run(statements, '--stop-on warning');
    assert.equal(status, 1);
    assert.match(stdout, /simulation failed @2ns\n$/);
  });

  it('cannot start after an analysis error, a syntax error or a bad option', () => {
    for (const [result, message] of [
      [run('x := 1;'), /^tb.vhd:3:1: error: x is not declared/],
      [run('report "a"'), /^tb.vhd:3:\d+: error: .*\[syntax\]/],
      [run('', '--stop-time 10'), /--stop-time 10 is not of the form 10us/],
      [run('', '-g nothing=1'), /nothing/],
    ] as const) {
      assert.equal(result.status, 2);
      assert.match(result.stderr, message);
    }
  });

  it('ends an endless loop at its timeout', () => {
    const { status, stderr } = run('loop null; end loop;', '--timeout 0.5s');
    assert.equal(status, 1);
    assert.match(stderr, /timed out after 0.5 s/);
  });

  it('refuses at its line what would exhaust memory or the stack', () => {
    const workspace = new Workspace({
      'tb.vhd': `entity tb is end;
        architecture leak of tb is
          type node; type link is access node; type node is record rest : link; text : string(1 to 999); end record;
        begin process variable head : link; begin
          head := new node'(head, (others => 'a'));
          wait for 1 ns;
        end process; end;
        architecture deep of tb is
          function f (n : integer) return integer is begin return 1 + f(n); end;
        begin assert f(1) = 0; end;
        use std.textio.all;
        architecture lines of tb is begin process
          type node; type link is access node; type node is record text : line; rest : link; end record;
          variable head : link;
        begin
          head := new node'(new string(1 to 50_000), head);
          write(head.text, '.');
        end process; end;`,
    });
    const leak = workspace.dvhdl('run tb(leak)', { NODE_OPTIONS: '--max-old-space-size=256' });
    assert.match(leak.stderr, /^tb.vhd:5:\d+: error: the simulation needs more memory than the limit of \d+ MB/);
    const lines = workspace.dvhdl('run tb(lines)', { NODE_OPTIONS: '--max-old-space-size=256' });
    assert.match(lines.stderr, /^tb.vhd:\d+:\d+: error: the simulation needs more memory than the limit of \d+ MB/);
    const deep = workspace.dvhdl('run tb(deep)');
    assert.match(deep.stderr, /^tb.vhd:9:\d+: error: calls are nested too deeply/);
    assert.deepEqual([leak.status, deep.status], [2, 2]);
  });

  it('allows deep recursion, and does nothing twice', () => {
    const workspace = new Workspace({
      'log.txt': 'old\n',
      'tb.vhd': `use std.textio.all; entity tb is end; architecture a of tb is
        impure function sum (n : natural) return natural is begin
          if n = 0 then return 0; end if;
          write(output, integer'image(n) & LF);
          return 1 + sum(n - 1);
        end;
      begin process
        file log : text open append_mode is "log.txt";
        variable l : line; variable depth : natural;
      begin
        write(log, "new" & LF); flush(log);
        readline(input, l); read(l, depth);
        assert sum(depth) = depth;
        wait;
      end process; end;`,
    });
    const counted = Array.from({ length: 100_000 }, (_, index) => `${100_000 - index}\n`).join('');
    const { status, stdout, stderr } = workspace.dvhdl('run tb', {}, '100000\n');
    assert.deepEqual([status, stderr, workspace.read('log.txt')], [0, '', 'old\nnew\n']);
    assert.ok(stdout === `${counted}simulation finished @0ms\n`);
  });

  it('ends with one error when its heap runs out', () => {
    const constants = Array.from({ length: 60_000 }, (_, n) => `constant c${n} : integer := ${n} + 1;`).join('\n');
    const workspace = new Workspace({ 'tb.vhd': `package big is ${constants} end; ${testbench('tb', '')}` });
    const { status, stderr } = workspace.dvhdl('run tb tb.vhd', { NODE_OPTIONS: '--max-old-space-size=20' });
    assert.match(stderr, /^error: the run needs more memory than the limit of \d+ MB.* \[limit\]\n$/);
    assert.equal(status, 2);
  });

  it('reads standard input to its end, and does not wait for what it never reads', async () => {
    const count = `use std.textio.all; entity tb is end; architecture a of tb is begin process
      variable l : line; variable n : natural; begin
      while not endfile(input) loop readline(input, l); n := n + l'length; exit when l.all = "stop"; end loop;
      report integer'image(n); wait; end process; end;`;
    const workspace = new Workspace({ 'tb.vhd': count });
    assert.match(workspace.dvhdl('run tb', {}, 'abc\n'.repeat(100_000)).stdout, /: 300000\n/);
    const child = workspace.start('run tb');
    child.stdin.write('a\nstop\n');
    assert.match(await text(child.stdout), /: 5\n/);
  });

  describe('that never ends', () => {
    const start = async (body: string) => {
      const workspace = new Workspace({
        'tb.vhd': `use std.textio.all; entity tb is end; architecture a of tb is signal s : bit; begin process
                   file log : text open write_mode is "log.txt"; variable l : line; begin write(log, "kept");
                   s <= '1'; wait for 1 ns; s <= '0'; wait for 1 ns; report "up"; loop ${body} end loop; end process; end;`,
      });
      const child = workspace.start('run tb --wave tb.vcd');
      const errors = text(child.stderr);
      await once(child.stdout, 'data');
      return { workspace, child, errors };
    };

    for (const [signal, what, body] of [
      ['SIGINT', 'loops', 'null;'],
      ['SIGTERM', 'loops', 'null;'],
      ['SIGHUP', 'advances', 'wait for 1 fs;'],
      ['SIGINT', 'waits for input', 'readline(input, l);'],
      ['SIGTERM', 'waits for input', 'readline(input, l);'],
    ] as const) {
      it(`leaves its waves and files at ${signal} while it ${what}`, async function () {
        if (process.platform === 'win32') this.skip();
        const { workspace, child, errors } = await start(body);
        child.kill(signal);
        assert.deepEqual(await once(child, 'exit'), [130, null]);
        assert.match(await errors, /^simulation interrupted/);
        assert.match(workspace.read('tb.vcd'), /\$enddefinitions[^]*#1000000\n0\S+\n/);
        assert.equal(workspace.read('log.txt'), 'kept');
      });
    }

    it('ends quietly when its pipe closes', async () => {
      const { workspace, child, errors } = await start('report "more";');
      child.stdout.destroy();
      assert.deepEqual(await once(child, 'exit'), [141, null]);
      assert.equal(await errors, '');
      assert.match(workspace.read('tb.vcd'), /#1000000\n0\S+\n/);
    });
  });
});
