-- A cipher: AES-128 at a round a cycle, on arrays of bytes, with an instance for each S-box.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

package galois is
  subtype byte is std_logic_vector(7 downto 0);
  type bytes is array (natural range <>) of byte;

  function twice (value : byte) return byte;
  function substitutions return bytes;
end package;

package body galois is
  function twice (value : byte) return byte is
  begin
    return (value(6 downto 0) & '0') xor (x"1B" and value(7));
  end function;

  -- The powers of 3 are all of the field but zero, so the inverse of one is as far from the other end.
  function substitutions return bytes is
    variable powers  : bytes(0 to 255) := (others => x"01");
    variable table   : bytes(0 to 255) := (others => x"63");
    variable inverse : byte;
  begin
    for i in 1 to 255 loop
      powers(i) := twice(powers(i - 1)) xor powers(i - 1);
    end loop;
    for i in 0 to 254 loop
      inverse := powers(255 - i);
      table(to_integer(unsigned(powers(i)))) :=
        inverse xor (inverse rol 1) xor (inverse rol 2) xor (inverse rol 3) xor (inverse rol 4) xor x"63";
    end loop;
    return table;
  end function;
end package body;

library ieee;
use ieee.numeric_std.all;
use work.galois.all;

entity s_box is
  port (plain : in byte; substitute : out byte);
end entity;

architecture rtl of s_box is
  constant table : bytes(0 to 255) := substitutions;
begin
  substitute <= table(to_integer(unsigned(plain)));
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use work.galois.all;

entity aes_core is
  port (
    clk, start : in  std_logic;
    key, plain : in  std_logic_vector(127 downto 0);
    secret     : out std_logic_vector(127 downto 0);
    done       : out std_logic);
end entity;

architecture rtl of aes_core is
  signal state, round_key         : bytes(0 to 15) := (others => x"00");
  signal shifted, mixed, next_key : bytes(0 to 15);
  signal key_tail                 : bytes(0 to 3);
  signal round_constant           : byte;
  signal round                    : natural range 0 to 10 := 0;
begin
  columns : for column in 0 to 3 generate
    key_box : entity work.s_box port map (round_key(12 + (column + 1) mod 4), key_tail(column));

    rows : for row in 0 to 3 generate
      constant here : natural := 4 * column + row;
    begin
      box : entity work.s_box port map (state((here + 4 * row) mod 16), shifted(here));

      mixed(here) <= twice(shifted(here) xor shifted(4 * column + (row + 1) mod 4))
        xor shifted(4 * column + (row + 1) mod 4)
        xor shifted(4 * column + (row + 2) mod 4)
        xor shifted(4 * column + (row + 3) mod 4);
      secret(127 - 8 * here downto 120 - 8 * here) <= state(here);
    end generate;
  end generate;

  schedule : process (round_key, key_tail, round_constant)
    variable column : bytes(0 to 3);
  begin
    column := key_tail;
    column(0) := column(0) xor round_constant;
    for i in next_key'range loop
      column(i mod 4) := column(i mod 4) xor round_key(i);
      next_key(i) <= column(i mod 4);
    end loop;
  end process;

  rounds : process (clk)
  begin
    if rising_edge(clk) then
      done <= '0';
      if start = '1' then
        for i in state'range loop
          round_key(i) <= key(127 - 8 * i downto 120 - 8 * i);
          state(i) <= key(127 - 8 * i downto 120 - 8 * i) xor plain(127 - 8 * i downto 120 - 8 * i);
        end loop;
        round_constant <= x"01";
        round <= 1;
      elsif round = 10 then
        for i in state'range loop
          state(i) <= shifted(i) xor next_key(i);
        end loop;
        round <= 0;
        done <= '1';
      elsif round > 0 then
        for i in state'range loop
          state(i) <= mixed(i) xor next_key(i);
        end loop;
        round_key <= next_key;
        round_constant <= twice(round_constant);
        round <= round + 1;
      end if;
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity aes_tb is
  generic (n : positive := 10);
end entity;

architecture bench of aes_tb is
  signal clk, start, done : std_logic := '0';
  signal running          : boolean := true;
  -- The example of FIPS 197.
  signal key    : std_logic_vector(127 downto 0) := x"00010203_04050607_08090A0B_0C0D0E0F";
  signal plain  : std_logic_vector(127 downto 0) := x"00112233_44556677_8899AABB_CCDDEEFF";
  signal secret : std_logic_vector(127 downto 0);
begin
  clk <= not clk after 5 ns when running else unaffected;

  core : entity work.aes_core port map (clk, start, key, plain, secret, done);

  stimulus : process
  begin
    for message in 1 to n loop
      start <= '1';
      wait until rising_edge(clk);
      start <= '0';
      wait until rising_edge(clk) and done = '1';
      assert message > 1 or secret = x"69C4E0D8_6A7B0430_D8CDB780_70B4C55A" report "this is not AES" severity failure;
      key <= key xor plain;
      plain <= secret;
    end loop;
    report "checksum " & to_hstring(secret);
    running <= false;
    wait;
  end process;
end architecture;
