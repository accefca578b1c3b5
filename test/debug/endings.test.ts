import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { STAND_INS, USE_OSVVM } from '../testing/stand-ins';
import { Session } from './session';

const SOURCE = `entity tb is generic (wanted : natural := 2); end;
architecture a of tb is
  signal level : natural := 5;
begin
  process
    variable n : natural := 1;
  begin
    wait for 1 ns;
    assert n = wanted; -- @check
    wait;
  end process;
end;`;
const PASSING = SOURCE.replace(':= 2', ':= 1');
const TEST = { top: undefined, test: 'work.tb' };

describe('a test in the debugger', () => {
  let session: Session;
  const configure = (setting: string) =>
    fs.writeFileSync(path.join(session.folder, 'dvhdl.toml'), `[[test]]\nmatch = "tb"\n${setting}\n`);
  afterEach(() => session.close());

  it('gives its verdict', async () => {
    session = new Session(SOURCE);
    await session.begin({}, TEST);
    assert.equal(await session.go('continue'), 'exit 1');
    assert.deepEqual(session.verdicts, ['failed']);
  });

  it('gives none once the user has changed a value', async () => {
    session = new Session(SOURCE);
    await session.begin({ check: {} }, TEST);
    await session.value('n := 2', 'repl');
    assert.equal(await session.go('continue'), 'exit 0');
    assert.match(session.output, /test passed \(with the values that you changed\)/);
    assert.deepEqual(session.verdicts, []);
  });

  it('gives none with other generics than its own', async () => {
    session = new Session(SOURCE);
    assert.equal(await session.begin({}, { ...TEST, generics: { wanted: 1 } }), 'exit 0');
    assert.deepEqual(session.verdicts, []);
  });

  it('says that it was stopped, and counts its warnings', async () => {
    session = new Session(`entity tb is end; architecture a of tb is signal clk : bit; begin
      clk <= not clk after 1 ns; assert clk = '0' severity warning; end;`);
    configure('stop_time = "4 ns"');
    assert.equal(await session.begin({}, TEST), 'exit 0');
    assert.match(session.output, /test passed \(stopped at 4 ns, 2 warnings\)\n$/);
  });

  it('gives no verdict if the project file skips it', async () => {
    session = new Session(PASSING);
    configure('skip = true');
    assert.equal(await session.begin({}, TEST), 'exit 0');
    assert.deepEqual(session.verdicts, []);
  });

  it('fails with an unbound instance, unless the project file allows it', async () => {
    const source =
      'entity tb is end; architecture a of tb is component c is end component; begin u : component c; end;';
    session = new Session(source);
    assert.equal(await session.begin({}, TEST), 'exit 1');
    await session.close();
    session = new Session(source);
    configure('allow_unbound = true');
    assert.equal(await session.begin({}, TEST), 'exit 0');
  });

  it('fails where the command does for the rest of its file', async () => {
    session = new Session(`${PASSING} architecture b of nothing is begin end;`);
    assert.equal(await session.begin({}, TEST), 'exit 1');
    assert.match(session.output, /test failed: there is no entity nothing/);
    assert.deepEqual(session.verdicts, ['failed']);
  });

  it('does not start with a faulty table, or with waves that would replace a source', async () => {
    session = new Session(PASSING);
    configure('stop_time = "soon"');
    await session.initializeRequest();
    const launch = (given: object) => session.launchRequest({ cwd: session.folder, ...given } as object);
    await assert.rejects(launch(TEST), /stop_time/);
    await assert.rejects(launch({ top: 'tb', wave: 'tb.vhd' }), /will not overwrite tb.vhd: it is a VHDL file/);
  });

  it('does not pause in the calls that read the counters of its framework', async () => {
    session = new Session(`${USE_OSVVM} entity tb is end; architecture a of tb is begin process begin
      AffirmIf(true); EndOfTestReports;
      std.env.finish; -- @finish
    end process; end;`);
    fs.writeFileSync(path.join(session.folder, 'osvvm.vhd'), STAND_INS['osvvm/all.vhd']);
    fs.writeFileSync(
      path.join(session.folder, 'dvhdl.toml'),
      '[libraries]\nosvvm.files = ["osvvm.vhd"]\nlib.files = ["tb.vhd"]\n',
    );
    assert.match(await session.begin({ finish: {} }, { ...TEST, test: 'lib.tb' }), /^breakpoint finish/);
    assert.equal(await session.go('stepIn'), 'exit 0');
    assert.deepEqual(session.verdicts, ['passed']);
  });

  it('records from its start the waves that the client has open, though it never pauses', async () => {
    const wave = 'dvhdl_out/work.tb.vcd';
    session = new Session(SOURCE, wave);
    assert.equal(await session.begin({}, { ...TEST, generics: { wanted: 1 } }), 'exit 0');
    assert.match(fs.readFileSync(path.join(session.folder, wave), 'utf8'), /\nb0*101 /);
  });
});
