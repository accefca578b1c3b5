import assert from 'node:assert/strict';
import type { Region, StaticScope } from '../../server/src/design';
import { checkBoth, compiled, linesOf, statically, staticLines, top } from './support';

const leaf = (generics: string, statements = '', declarations = '') =>
  `entity leaf is generic (${generics}); end; architecture a of leaf is ${declarations} begin ${statements} end;`;
const OPAQUE = 'function f return integer is begin return 1; end;';

describe('the regions of a design', () => {
  it('has an iteration for each value, in the direction of the range', () =>
    checkBoth(
      top(
        '',
        'type colour is (Red, Green); constant last : natural := n - 1;',
        `down : for i in last downto 0 generate inner : for j in 1 to i generate end generate; end generate;
        each : for c in colour generate end generate;`,
        'n : natural := 2',
      ),
      ['down(1)', 'down(1).inner(1)', 'down(0)', 'each(red)', 'each(green)'],
    ));

  it('takes the branches that the generics of each instance choose', () =>
    checkBoth(
      top(
        leaf(
          'n : natural; s : string(1 to 2) := "ab"',
          `i : if n = 0 generate zero : block begin end block; elsif n = 1 generate one : block begin end block; end generate;
          c : case n generate when 0 | 1 => low : block begin end block; when others => end generate;
          t : case s generate when "ab" => when others => other : block begin end block; end generate;`,
        ),
        '',
        'u : entity work.leaf generic map (1); v : entity work.leaf generic map (2, "cd");',
      ),
      [
        ...['u leaf(a) n=1 s="ab"', 'u.i', 'u.i.one', 'u.c', 'u.c.low', 'u.t'],
        ...['v leaf(a) n=2 s="cd"', 'v.c', 'v.t', 'v.t.other'],
      ],
    ));

  it('gives a generic the bounds of its own instance', () =>
    checkBoth(
      top(
        leaf(
          'n : positive; mask : bit_vector(n - 1 downto 0); name : string := "xyz"',
          `deeper : if n > 1 generate u : entity work.leaf generic map (n - 1, (0 => '1', others => '0'), name(2 to 3) & '.'); end generate;
          set : if mask(0) = '1' and name'length = 3 generate end generate;`,
        ),
        '',
        'u : entity work.leaf generic map (3, "100");',
      ),
      [
        'u leaf(a) n=3 mask="100" name="xyz"',
        'u.deeper',
        'u.deeper.u leaf(a) n=2 mask="01" name="yz."',
        'u.deeper.u.deeper',
        'u.deeper.u.deeper.u leaf(a) n=1 mask="1" name="z.."',
        'u.deeper.u.deeper.u.set',
        'u.deeper.u.set',
      ],
    ));

  it('passes records, and the generics of blocks', () =>
    checkBoth(
      top(
        `package p is type setup is record lanes : natural; wide : boolean; end record; end;
        use work.p.all; ${leaf('s : setup', 'g : for i in 1 to s.lanes generate end generate;')}`,
        '',
        'b : block generic (k : natural); generic map (n + 1); begin u : entity work.leaf generic map ((k, true)); end block;',
        'n : natural := 0',
      ),
      ['b', 'b.u leaf(a) s=(lanes => 1, wide => true)', 'b.u.g(1)'],
    ));

  it('lists the processes of an entity before those of its architecture', async () => {
    const { root } = await compiled(`entity top is begin first : assert true; end;
      architecture a of top is signal s : bit; begin second : s <= '1'; third : process begin wait; end process; end;`);
    assert.deepEqual(
      root.processes.map(({ label }) => label?.key),
      ['first', 'second', 'third'],
    );
  });
});

describe('a design whose values are not all known', () => {
  const text = top(
    leaf('n : integer := 0; m : integer := 4', 'g : if n = 0 generate end generate;'),
    OPAQUE,
    `each : for i in 0 to f generate u : entity work.leaf generic map (i); end generate;
    pick : if false generate never : block begin end block;
      elsif f = 1 generate maybe : block begin end block;
      elsif true generate otherwise : block begin end block;
      else generate unreached : block begin end block; end generate;
    sort : case f generate when 1 => when others => end generate;`,
  );

  it('has all that may be there, and takes no default for a value', async () =>
    assert.deepEqual(await staticLines(text), [
      ...['each ?', 'each.u leaf(a) m=4', 'each.u.g ?'],
      ...['pick ?', 'pick.maybe', 'pick ?', 'pick.otherwise', 'sort ?', 'sort ?'],
    ]));

  it('is known to the simulator', async () =>
    assert.deepEqual(linesOf((await compiled(text)).root), [
      ...['each(0)', 'each(0).u leaf(a) n=0 m=4', 'each(0).u.g', 'each(1)', 'each(1).u leaf(a) n=1 m=4'],
      ...['pick', 'pick.maybe', 'sort'],
    ]));

  it('leaves a huge generate statement undecided', async () =>
    assert.deepEqual(await staticLines(top('', '', 'g : for i in natural generate end generate;')), ['g ?']));

  it('goes into an endless recursion only as far as it is asked', async () => {
    const { hierarchy, root } = await statically(
      top('', '', 'l : entity work.top generic map (n + 1); r : entity work.top generic map (n);', 'n : natural := 0'),
    );
    let region: Region<StaticScope> = root;
    for (let i = 0; i < 100; i++) [region] = hierarchy.expand(region);
    assert.deepEqual(region.children, []);
    assert.deepEqual(region.kind === 'instance' && [...region.generics.values()], [100]);
  });
});
