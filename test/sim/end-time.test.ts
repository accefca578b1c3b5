import assert from 'node:assert/strict';
import { simulated } from './support';

function check(title: string, statements: string, expected: string) {
  it(title, async () => {
    const { output } = await simulated(`entity bench is end;
architecture test of bench is signal s : bit; signal v : bit_vector(1 downto 0);
begin process begin ${statements} wait; end process; end;`);
    assert.equal(output, `simulation finished @${expected}\n`);
  });
}

describe('the time at which a simulation ends', () => {
  check('is that of a transaction that changes nothing', "s <= '0' after 7 ns;", '7ns');
  check('moves with a later one', "s <= '0' after 7 ns; wait for 1 ns; s <= '0' after 7 ns;", '8ns');
  check('is not that of one which an earlier one deletes', "s <= '0' after 7 ns; s <= '0' after 2 ns;", '2ns');
  check('is not that of one which an event deletes', "s <= '0' after 7 ns; wait for 1 ns; s <= '1';", '1ns');
  check('stays if other elements are assigned', `v <= "00" after 7 ns; wait for 1 ns; v(0) <= '1';`, '7ns');
  check(
    'is not that of a watchdog',
    'for i in 1 to 300 loop s <= not s after 1 ns; wait on s for 1 ms; end loop;',
    '300ns',
  );
});
