import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { Session } from './session';

const SOURCE = `use std.textio.all;
package unused is
  file log : text open write_mode is "kept.txt";
  constant size : natural := 3;
end;
package late is constant size : natural := 2; end;
library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all, std.textio.all;
entity tb is end;
architecture a of tb is
  type counter_t is protected
    impure function take return natural;
    impure function peek return natural;
    impure function take_and_fail return natural;
  end protected;
  type counter_t is protected body
    variable n : natural := 0;
    impure function take return natural is begin n := n + 1; return n; end;
    impure function peek return natural is begin assert n < 100; return n; end;
    impure function take_and_fail return natural is begin return -take; end;
  end protected body;
  shared variable counter : counter_t;
  signal clk : bit;
  signal unknown : unsigned(3 downto 0);
  function checked(n : integer) return integer is
  begin
    report "checking";
    assert n > 0 report "not positive";
    return n;
  end;
  function squares(n : natural) return integer_vector is
    variable all_of : integer_vector(1 to n);
  begin
    for i in all_of'range loop
      all_of(i) := i * i; -- @square
    end loop;
    return all_of;
  end;
  impure function late_size return natural is begin return <<constant @work.late.size : natural>>; end;
  constant size : natural := late_size;
begin
  clk <= '1' after 1 ns;
  process
    type cell_t is access natural;
    variable cell : cell_t := new natural'(1);
    variable words : line := new string'("7 8");
    variable calls, id : natural := 0;
    file stimuli : text open read_mode is "kept.txt";
    function said_pure return natural is begin calls := calls + 1; return calls; end;
    function by_default(n : natural := counter.take) return natural is begin return n; end;
    impure function through_pointer return natural is
      variable same : cell_t := cell;
    begin same.all := 9; return 9; end;
    impure function freed return natural is
      variable same : cell_t := cell;
    begin deallocate(same); return 0; end;
    impure function first_word return natural is
      variable same : line := words;
      variable n : natural;
    begin read(same, n); return n; end;
    impure function next_line return natural is
      variable l : line;
    begin readline(stimuli, l); return l'length; end;
    impure function printed return natural is
      variable l : line;
    begin writeline(output, l); return 0; end;
    variable widths : natural := 0;
    impure function wider return natural is begin widths := widths + 1; return widths; end;
    function width_of(v : bit_vector(1 to wider)) return natural is begin return v'length; end;
    impure function finished return natural is begin std.env.finish; return 0; end;
    impure function sum return natural is begin return cell.all + calls; end;
    function spelt(n : natural) return string is
      variable l : line;
    begin write(l, n); return l.all; end;
  begin
    wait for 2 ns;
    id := counter.take; -- @take
    assert clk'delayed(5 ns) = '0'; -- @after
    report "end " & to_string(id) & to_string(counter.peek) & to_string(calls) & to_string(cell.all) & words.all
      & to_string(next_line) & to_string(squares(3)(3));
    wait;
  end process;
end;`;

const CHANGING = [
  'counter.take',
  '1 + checked(counter.take)',
  'said_pure',
  'by_default',
  'through_pointer',
  'freed',
  'first_word',
  'next_line',
  'printed',
  'finished',
];

describe('an expression in the debugger', () => {
  let session: Session;
  const kept = () => path.join(session.folder, 'kept.txt');
  beforeEach(() => {
    session = new Session(SOURCE);
    fs.writeFileSync(kept(), 'four\nsecond\n');
  });
  afterEach(() => session.close());

  /** The rest of the run is what it would have been. */
  async function endsUntouched(): Promise<void> {
    await session.breakAt({});
    assert.equal(await session.go('continue'), 'exit 0');
    assert.match(session.output, /^[^\n]*\(report note\): end 11017 849\nsimulation finished @6ns\n$/);
    assert.equal(fs.readFileSync(kept(), 'utf8'), 'four\nsecond\n');
  }

  it('is not evaluated for a hover or a watch if it could change the run', async () => {
    await session.begin({ take: {} });
    assert.equal(
      await session.value('counter.take', 'hover'),
      '<take can change the run, so only the debug console calls it>',
    );
    for (const text of CHANGING) {
      assert.match(await session.value(text, 'hover'), /^<\w+ can change the run/, text);
      for (const context of ['watch', 'clipboard', 'variables'])
        await assert.rejects(session.value(text, context), /can change the run/, text);
    }
    await session.children('Variables');
    await endsUntouched();
  });

  it('may read and allocate', async () => {
    await session.begin({ after: {} });
    const values = {
      'counter.peek': '1',
      sum: '1',
      size: '2',
      widths: '1',
      'width_of("0") + widths': '2',
      now: '2 ns',
      'spelt(12)': '"12"',
      'by_default(4)': '4',
      'endfile(stimuli)': 'false',
    };
    for (const [text, value] of Object.entries(values)) assert.equal(await session.value(text, 'hover'), value);
    await endsUntouched();
  });

  it('makes no report', async () => {
    await session.begin({ take: {} }, { stopOn: 'warning' });
    assert.equal(await session.value('checked(2)'), '2');
    assert.equal(await session.value('to_integer(unknown)'), '0');
    assert.equal(await session.value('checked(0)', 'hover'), '<it would report the error "not positive">');
    await endsUntouched();
  });

  it('elaborates nothing', async () => {
    await session.begin({ take: {} });
    for (const text of ['work.unused.size', '<<constant @work.unused.size : natural>>'])
      await assert.rejects(session.value(text), /package unused is no part of the running design/);
    await assert.rejects(session.value("clk'delayed(1 us)"), /no part of the running design/);
    assert.equal(await session.value("clk'delayed(5 ns)"), "'0'");
    await endsUntouched();
  });

  it('can call the function that is paused, and leaves the way back as it was', async () => {
    await session.begin({ square: { condition: 'i = 3' } });
    assert.equal(await session.value('squares(2)'), '(1, 4)');
    assert.equal(await session.value('squares(3)'), '(1, 4, 9)');
    assert.equal(await session.value('all_of(3) < 0'), 'true');
    await session.go('stepBack');
    assert.equal(await session.value('i'), '2');
    await endsUntouched();
  });

  for (const [name, breakpoint] of Object.entries({
    condition: { condition: 'counter.take > 5' },
    'log message': { logMessage: '{counter.take}' },
  }))
    it(`pauses in place of changing the run, as a ${name}`, async () => {
      assert.match(await session.begin({ take: breakpoint }), /^breakpoint take/);
      assert.match(session.output, /cannot be evaluated: take can change the run/);
      session.output = '';
      await endsUntouched();
    });

  it('has its effects in the console, and has them again after a step back', async () => {
    await session.begin({ take: {} });
    assert.equal(await session.value('counter.take', 'repl'), '1');
    await assert.rejects(session.value('counter.take_and_fail', 'repl'), /outside/);
    await session.go('next');
    await session.go('next');
    assert.match(await session.go('stepBack'), /^step after/);
    assert.equal(await session.value('id'), '3');
  });
});
