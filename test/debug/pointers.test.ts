import assert from 'node:assert/strict';
import { Session } from './session';

const DESIGN = `use std.textio.all;
entity tb is end;
architecture test of tb is
  type entry is record
    name : line;
    hits : natural;
  end record;
  type link is access entry;
  procedure show(variable item : inout entry; part : integer_vector) is
    variable title : string(1 to 4) := item.name.all & "!";
  begin
    report title & to_string(item.hits + part(part'left)); -- @report
  end;
begin
  process
    variable head : link := new entry'(new string'("abc"), 1);
    variable numbers : integer_vector(0 to 19) := (5 => 50, others => 0);
  begin
    show(head.all, numbers(5 to 15));
    wait;
  end process;
end;
`;

describe('debugging access values, strings and slices', () => {
  it('shows and sets them', async () => {
    const session = new Session(DESIGN);
    try {
      await session.begin({ report: {} });
      assert.deepEqual(await session.children('Variables', 'item'), { name: '→ "abc"', hits: '1' });
      assert.equal(await session.value('title'), '"abc!"');
      assert.equal(await session.value('part(5 to 6)'), '(50, 0)');
      assert.equal(await session.value('head.all', 'watch', 1), '(name => → "abc", hits => 1)');
      await session.value('title(2 to 3) := item.name(1 to 2)', 'repl');
      await session.value('item.hits := 7', 'repl');
      await session.go('continue');
      assert.match(session.output, /aab!57/);
    } finally {
      await session.close();
    }
  });
});
