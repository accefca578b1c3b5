-- A testbench with bus procedures and TEXTIO: it writes a script, plays it on an APB bus, and digests its own log.
library ieee;
use ieee.std_logic_1164.all;

package apb is
  subtype byte is std_logic_vector(7 downto 0);
  subtype word is std_logic_vector(31 downto 0);

  type master_lines is record
    sel, enable, write : std_logic;
    address            : byte;
    data               : word;
  end record;

  type slave_lines is record
    ready : std_logic;
    data  : word;
  end record;

  procedure transfer (
    signal clk    : in    std_logic;
    signal master : out   master_lines;
    signal slave  : in    slave_lines;
    write         : in    std_logic;
    address       : in    byte;
    data          : inout word);
end package;

package body apb is
  procedure transfer (
    signal clk    : in    std_logic;
    signal master : out   master_lines;
    signal slave  : in    slave_lines;
    write         : in    std_logic;
    address       : in    byte;
    data          : inout word) is
  begin
    master <= (sel => '1', enable => '0', write => write, address => address, data => data) after 1 ns;
    wait until rising_edge(clk);
    master.enable <= '1' after 1 ns;
    wait until rising_edge(clk) and slave.ready = '1' for 1 us;
    assert slave.ready = '1' report "no answer from " & to_hstring(address) severity failure;
    master <= (sel | enable | write => '0', address | data => (others => '-')) after 1 ns;
    if write = '0' then
      data := slave.data;
    end if;
  end procedure;
end package body;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.math_real.all;
use std.textio.all;
use work.apb.all;

entity script_tb is
  generic (n : positive := 100);
end entity;

architecture bench of script_tb is
  signal clk     : std_logic := '0';
  signal running : boolean := true;
  signal master  : master_lines;
  signal slave   : slave_lines;
begin
  clk <= not clk after 5 ns when running else unaffected;

  -- Registers that add up what is written to them. Those at odd addresses answer a cycle late.
  peripheral : process
    type words is array (0 to 255) of unsigned(word'range);
    variable totals : words := (others => (others => '0'));
    variable index  : natural;
  begin
    slave <= (ready => '0', data => (others => 'Z'));
    wait until rising_edge(clk) and master.sel = '1';
    index := to_integer(unsigned(master.address));
    if index mod 2 = 1 then
      wait until rising_edge(clk);
    end if;
    if master.write = '1' then
      totals(index) := totals(index) + unsigned(master.data);
    end if;
    slave <= (ready => '1', data => word(totals(index)));
    wait until rising_edge(clk);
  end process;

  main : process
    procedure compose (name : string) is
      file script           : text open write_mode is name;
      variable seed1, seed2 : positive := 7;
      variable row          : line;

      impure function random (limit : positive) return natural is
        variable fraction : real;
      begin
        uniform(seed1, seed2, fraction);
        return integer(floor(fraction * real(limit)));
      end function;
    begin
      for step in 1 to n loop
        case random(8) is
          when 0 => write(row, "# step " & integer'image(step));
          when 1 => write(row, "pause " & integer'image(random(4)));
          when 2 to 4 => write(row, "read  " & to_hstring(to_unsigned(random(256), 8)));
          when others =>
            write(row, "write " & to_hstring(to_unsigned(random(256), 8)));
            hwrite(row, to_unsigned(random(2 ** 30), 32), right, 10);
        end case;
        writeline(script, row);
      end loop;
    end procedure;

    procedure play (name, log_name : string) is
      file script         : text open read_mode is name;
      file log            : text open write_mode is log_name;
      variable row, entry : line;
      variable command    : string(1 to 5);
      variable cycles     : natural;
      variable address    : byte;
      variable data       : word;
    begin
      while not endfile(script) loop
        readline(script, row);
        next when row(row'left) = '#';
        read(row, command);
        if command = "pause" then
          read(row, cycles);
          for cycle in 1 to cycles loop
            wait until rising_edge(clk);
          end loop;
        elsif command = "write" then
          hread(row, address);
          hread(row, data);
          transfer(clk, master, slave, '1', address, data);
        else
          hread(row, address);
          transfer(clk, master, slave, '0', address, data);
          write(entry, now, right, 14);
          write(entry, ": register " & to_string(address) & " holds " & to_hstring(data));
          writeline(log, entry);
        end if;
      end loop;
    end procedure;

    impure function digest (name : string) return natural is
      file log       : text open read_mode is name;
      variable row   : line;
      variable total : natural := 0;
    begin
      while not endfile(log) loop
        readline(log, row);
        for i in row'range loop
          total := (total * 33 + character'pos(row(i))) mod 16_777_213;
        end loop;
      end loop;
      return total;
    end function;
  begin
    compose("script.txt");
    play("script.txt", "log.txt");
    report "checksum " & integer'image(digest("log.txt"));
    running <= false;
    wait;
  end process;
end architecture;
