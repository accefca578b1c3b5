import assert from 'node:assert/strict';
import { Session } from './session';

const DESIGN = `entity tb is end;
architecture test of tb is
  constant limit : natural := 3;
  function endless return natural is begin loop null; end loop; end;
begin
  process
    variable n : natural := 0;
  begin
    wait for 1 ns;
    n := 1; -- @first
    n := 2; -- @second
    wait;
  end process;
end;
`;

describe('a mistake in the debugger', () => {
  let session: Session;
  beforeEach(() => (session = new Session(DESIGN)));
  afterEach(() => session.close());

  it('in a hit count leaves the breakpoint unverified', async () => {
    await session.begin({ first: {} });
    const [{ verified, message }] = await session.breakAt({ second: { hitCondition: 'often' } });
    assert.deepEqual([verified, message], [false, 'A hit count is written as 3, > 3, >= 3, < 3, <= 3 or % 3.']);
  });

  it('in a condition stops there, and says why', async () => {
    assert.equal(await session.begin({ second: { condition: 'n + 1' } }), 'breakpoint second @1 ns, delta 0');
    assert.match(session.output, /The breakpoint cannot be evaluated: n \+ 1 is not a condition/);
  });

  it('that comes before the launch is refused', async () => {
    await session.initializeRequest();
    await assert.rejects(
      session.evaluateRequest({ expression: 'limit', context: 'repl' }),
      /the simulation is not paused/,
    );
  });

  it('in an expression leaves the run as it was', async () => {
    await session.begin({ first: {}, second: {} });
    await assert.rejects(session.value('limit := 4', 'repl'), /limit is neither a variable nor a signal/);
    await assert.rejects(session.value('endless'), /the expression takes more than \d+ statements/);
    assert.equal(await session.go('continue'), 'breakpoint second @1 ns, delta 0');
    assert.equal(await session.value('n + limit'), '4');
  });
});
