import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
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
const TEST = { top: undefined, test: 'work.tb' };

describe('a test in the debugger', () => {
  let session: Session;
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
    assert.match(session.output, /test passed.*with the values that you changed/);
    assert.deepEqual(session.verdicts, []);
  });

  it('gives none with other generics than its own', async () => {
    session = new Session(SOURCE);
    assert.equal(await session.begin({}, { ...TEST, generics: { wanted: 1 } }), 'exit 0');
    assert.deepEqual(session.verdicts, []);
  });

  it('records from its start the waves that the client has open, though it never pauses', async () => {
    const wave = 'dvhdl_out/work.tb.vcd';
    session = new Session(SOURCE, wave);
    assert.equal(await session.begin({}, { ...TEST, generics: { wanted: 1 } }), 'exit 0');
    assert.match(fs.readFileSync(path.join(session.folder, wave), 'utf8'), /\nb0*101 /);
  });
});
