import assert from 'node:assert/strict';
import { Counters } from '../../server/src/sim';
import { runDesign } from '../../server/src/run';
import { testbench, Workspace } from '../support/command';
import { fixtureProject, MAIN, ROOT } from '../support/project';

/** Each line that counts ends in `-- N`, with the counts of its branches in brackets. */
async function check(source: string) {
  const counters = new Counters();
  const print = (text: string) => assert.match(text, /^simulation finished/);
  runDesign(await fixtureProject(source), { top: 'tb', directory: ROOT, counters, output: print, errors: print });
  const lines = source.split('\n').map((line) => line.replace(/ -- \d.*/, ''));
  for (const { range, count, branches } of counters.coverage(() => true).get(MAIN) ?? [])
    lines[range.line] +=
      ` -- ${count}${branches.length ? ` [${branches.map((branch) => branch.count).join(' ')}]` : ''}`;
  assert.equal(lines.join('\n'), source);
}

describe('coverage', () => {
  it('counts statements and branches over all instances, also in code that is never compiled', () =>
    check(`library ieee; use ieee.std_logic_1164.all;
      entity flop is generic (inverts : boolean := false); port (clk : in std_ulogic); end;
      architecture a of flop is
        signal q, y : std_ulogic := '0';
        function flip(v : std_ulogic) return std_ulogic is begin
          return not v; -- 2
        end;
        procedure unused is begin
          null; -- 0
        end;
      begin
        process (clk) begin -- 6
          if rising_edge(clk) then -- 6 [2 4]
            if inverts then -- 2 [0 2]
              q <= '0'; -- 0
            else
              q <= flip('0'); -- 2
            end if;
          end if;
        end process;
        y <= '1' when q = '1' else -- 4 [2 0 2]
             'Z' when q = 'Z' else '0';
      end;
      library ieee; use ieee.std_logic_1164.all;
      entity tb is end;
      architecture a of tb is
        signal clk : std_ulogic := '0';
      begin
        g : for i in 1 to 2 generate u : entity work.flop port map (clk); end generate;
        clk <= '1' after 1 ns, '0' after 2 ns; -- 1
      end;`));

  it('leaves out what is marked as impossible, or turned off', () =>
    check(`entity tb is end;
      architecture a of tb is begin
        process begin -- 1
          for i in 0 to 2 loop -- 1
            case i is -- 3 [2 1 0]
              when 0 | 1 =>
              when 2 => exit; -- 1
              when 3 =>
              when others => report "cannot be" severity failure;
            end case;
          end loop;
          -- coverage off
          null;
          -- coverage on
          wait; -- 1
        end process;
      end;`));

  it('counts the units that no test elaborates as not covered', () => {
    const workspace = new Workspace({
      'tb.vhd': testbench('tb', ''),
      'spare.vhd': 'entity spare is port (y : out bit); end;\narchitecture a of spare is begin y <= not y; end;',
    });
    workspace.dvhdl('test --coverage lcov.info');
    assert.match(workspace.read('lcov.info'), /SF:spare.vhd\nBRF:0\nBRH:0\nDA:2,0\nLF:1\nLH:0\n[^]*SF:tb.vhd[^]*LH:2/);
  });

  it('is merged over tests into LCOV', () => {
    const workspace = new Workspace({
      'tb.vhd': `entity tb is generic (n : natural := 0); end;
architecture a of tb is begin process begin
if n = 1 then
  null;
elsif n = 2 then
  if true then null; end if;
end if;
wait; end process; end;`,
      'dvhdl.toml': '[[test]]\nname = "zero"\n[[test]]\nname = "one"\ngenerics = { n = 1 }\n',
    });
    assert.equal(workspace.dvhdl('test --jobs 1 --coverage lcov.info').status, 0);
    assert.equal(
      workspace.read('lcov.info').replaceAll('\n', ' '),
      'TN: SF:tb.vhd BRDA:3,1,0,1 BRDA:3,1,1,0 BRDA:3,1,2,1 BRDA:6,3,0,- BRDA:6,3,1,- BRF:5 BRH:2 ' +
        'DA:2,2 DA:3,2 DA:4,1 DA:6,0 DA:8,2 LF:5 LH:4 end_of_record ',
    );
  });
});
