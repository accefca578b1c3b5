-- The Synopsys packages, in the style of VHDL-93: eight serial ports at different rates, each looped back to itself.
library ieee;
use ieee.std_logic_1164.all;
use ieee.std_logic_arith.all;
use ieee.std_logic_unsigned.all;

entity uart is
  port (
    clk, reset_n : in  std_logic;
    rate         : in  std_logic_vector(15 downto 0);
    tx_data      : in  std_logic_vector(7 downto 0);
    tx_taken, tx : out std_logic;
    rx           : in  std_logic;
    rx_data      : out std_logic_vector(7 downto 0);
    rx_valid     : out std_logic);
end uart;

architecture rtl of uart is
  type rx_states is (idle, receiving, stopping);
  signal divider           : std_logic_vector(16 downto 0);
  signal tick              : std_logic;
  signal tx_frame          : std_logic_vector(9 downto 0);
  signal tx_phase, tx_bits : std_logic_vector(3 downto 0);
  signal rx_state          : rx_states;
  signal rx_samples        : std_logic_vector(2 downto 0);
  signal votes             : std_logic_vector(1 downto 0);
  signal rx_level          : std_logic;
  signal rx_frame          : std_logic_vector(7 downto 0);
  signal rx_phase, rx_bits : std_logic_vector(3 downto 0);
begin
  tick <= divider(16);
  tx <= tx_frame(0);
  votes <= ("0" & rx_samples(0 downto 0)) + rx_samples(1) + rx_samples(2);
  rx_level <= '1' when votes >= 2 else '0';

  baud : process (clk, reset_n)
  begin
    if reset_n = '0' then
      divider <= (others => '0');
    elsif clk'event and clk = '1' then
      divider <= ('0' & divider(15 downto 0)) + rate;
    end if;
  end process;

  transmit : process (clk, reset_n)
  begin
    if reset_n = '0' then
      tx_frame <= (others => '1');
      tx_phase <= "0000";
      tx_bits <= "0000";
      tx_taken <= '0';
    elsif clk'event and clk = '1' then
      tx_taken <= '0';
      if tick = '1' then
        tx_phase <= tx_phase + '1';
        if tx_phase = 15 and tx_bits = 0 then
          tx_frame <= '1' & tx_data & '0';
          tx_bits <= conv_std_logic_vector(tx_frame'length, 4);
          tx_taken <= '1';
        elsif tx_phase = 15 then
          tx_frame <= '1' & tx_frame(9 downto 1);
          tx_bits <= tx_bits - 1;
        end if;
      end if;
    end if;
  end process;

  receive : process (clk, reset_n)
  begin
    if reset_n = '0' then
      rx_state <= idle;
      rx_samples <= "111";
      rx_valid <= '0';
    elsif clk'event and clk = '1' then
      rx_valid <= '0';
      if tick = '1' then
        rx_samples <= rx_samples(1 downto 0) & rx;
        case rx_state is
          when idle =>
            rx_phase <= "0000";
            rx_bits <= "0000";
            if rx_level = '0' then
              rx_state <= receiving;
            end if;
          when receiving =>
            rx_phase <= rx_phase + 1;
            if rx_phase = "0111" then
              rx_frame <= rx_level & rx_frame(7 downto 1);
              rx_bits <= rx_bits + 1;
              if conv_integer(rx_bits) = 8 then
                rx_state <= stopping;
              end if;
            end if;
          when stopping =>
            if rx_level = '1' then
              rx_data <= rx_frame;
              rx_valid <= '1';
              rx_state <= idle;
            end if;
        end case;
      end if;
    end if;
  end process;
end rtl;

library ieee;
use ieee.std_logic_1164.all;
use ieee.std_logic_arith.all;
use ieee.std_logic_unsigned.all;

entity uarts_tb is
  generic (n : positive := 1000);
end uarts_tb;

architecture bench of uarts_tb is
  component uart
    port (
      clk, reset_n : in  std_logic;
      rate         : in  std_logic_vector(15 downto 0);
      tx_data      : in  std_logic_vector(7 downto 0);
      tx_taken, tx : out std_logic;
      rx           : in  std_logic;
      rx_data      : out std_logic_vector(7 downto 0);
      rx_valid     : out std_logic);
  end component;

  type words is array (0 to 7) of std_logic_vector(23 downto 0);
  signal clk, reset_n : std_logic := '0';
  signal sums         : words := (others => (others => '0'));
begin
  ports : for i in words'range generate
    signal rate               : std_logic_vector(15 downto 0);
    signal sent, received     : std_logic_vector(7 downto 0) := (others => '0');
    signal taken, wire, valid : std_logic;
  begin
    rate <= conv_std_logic_vector(7_549 * (i + 1), 16);

    serial : uart port map (clk, reset_n, rate, sent, taken, wire, wire, received, valid);

    host : process (clk)
    begin
      if clk'event and clk = '1' then
        if taken = '1' then
          sent <= shl(sent, "10") + sent + (2 * i + 1);
        end if;
        if valid = '1' then
          sums(i) <= signed(sums(i)) + signed(received) * conv_signed(1_000 + i, 12);
        end if;
      end if;
    end process;
  end generate;

  reset_n <= '1' after 25 ns;

  clock : process
    variable total : std_logic_vector(29 downto 0) := (others => '0');
  begin
    for edge in 1 to 2 * n loop
      wait for 10 ns;
      clk <= not clk;
    end loop;
    for i in sums'range loop
      total := shl(total, "1") + sums(i);
    end loop;
    report "checksum " & integer'image(conv_integer(total));
    wait;
  end process;
end bench;
