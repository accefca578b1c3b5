-- The two-process style, with records for state and ports: a two-way write-back cache before a slow memory.
library ieee;
use ieee.std_logic_1164.all;

package memory_bus is
  subtype word is std_logic_vector(31 downto 0);
  type words is array (natural range <>) of word;

  type request_type is record
    valid, write : std_ulogic;
    address      : std_logic_vector(9 downto 0);
    data         : word;
  end record;

  type response_type is record
    ready : std_ulogic;
    data  : word;
  end record;

  constant no_request  : request_type := ('0', '0', (others => '0'), (others => '0'));
  constant no_response : response_type := ('0', (others => '0'));
end package;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.memory_bus.all;

entity cache is
  port (
    clk, reset  : in  std_ulogic;
    from_host   : in  request_type;
    to_host     : out response_type;
    to_memory   : out request_type;
    from_memory : in  response_type);
end entity;

architecture rtl of cache is
  type state_type is (idle, compare, evict, refill);

  type line_type is record
    valid, dirty : std_ulogic;
    tag          : std_logic_vector(5 downto 0);
    data         : words(0 to 3);
  end record;
  type ways_type is array (0 to 1) of line_type;

  type set_type is record
    ways   : ways_type;
    oldest : natural range ways_type'range;
  end record;
  type sets_type is array (0 to 3) of set_type;

  type reg_type is record
    state   : state_type;
    sets    : sets_type;
    request : request_type;
    beat    : unsigned(1 downto 0);
    host    : response_type;
    memory  : request_type;
  end record;

  constant empty_line : line_type := ('0', '0', (others => '0'), (others => (others => '0')));
  constant empty_set  : set_type := (ways => (others => empty_line), oldest => 0);
  constant initial    : reg_type := (idle, (others => empty_set), no_request, "00", no_response, no_request);
  signal r, rin       : reg_type := initial;
begin
  comb : process (r, reset, from_host, from_memory)
    variable v             : reg_type;
    variable index, offset : natural range 0 to 3;
    variable victim        : line_type;
  begin
    v := r;
    v.host.ready := '0';
    v.memory.valid := '0';
    index := to_integer(unsigned(r.request.address(3 downto 2)));
    offset := to_integer(unsigned(r.request.address(1 downto 0)));
    victim := r.sets(index).ways(r.sets(index).oldest);

    case r.state is
      when idle =>
        if from_host.valid = '1' and r.host.ready = '0' then
          v.request := from_host;
          v.state := compare;
        end if;
      when compare =>
        v.state := evict when victim.dirty = '1' else refill;
        for way in ways_type'range loop
          if r.sets(index).ways(way).valid = '1' and r.sets(index).ways(way).tag = r.request.address(9 downto 4) then
            v.host := (ready => '1', data => r.sets(index).ways(way).data(offset));
            v.sets(index).oldest := 1 - way;
            v.state := idle;
            if r.request.write = '1' then
              v.sets(index).ways(way).data(offset) := r.request.data;
              v.sets(index).ways(way).dirty := '1';
            end if;
          end if;
        end loop;
      when evict =>
        v.memory := (
          valid | write => '1',
          address => victim.tag & r.request.address(3 downto 2) & std_logic_vector(r.beat),
          data => victim.data(to_integer(r.beat)));
        if from_memory.ready = '1' and r.beat = 3 then
          v.state := refill;
        end if;
      when refill =>
        v.memory := ('1', '0', r.request.address(9 downto 2) & std_logic_vector(r.beat), r.memory.data);
        if from_memory.ready = '1' then
          victim.data(to_integer(r.beat)) := from_memory.data;
          v.sets(index).ways(r.sets(index).oldest) := ('1', '0', r.request.address(9 downto 4), victim.data);
          if r.beat = 3 then
            v.state := compare;
          end if;
        end if;
    end case;

    if from_memory.ready = '1' then
      v.memory.valid := '0';
      v.beat := r.beat + 1;
    end if;
    if reset = '1' then
      v := initial;
    end if;

    rin <= v;
    to_host <= r.host;
    to_memory <= r.memory;
  end process;

  regs : process (clk)
  begin
    if rising_edge(clk) then
      r <= rin;
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.memory_bus.all;

entity cache_tb is
  generic (n : positive := 100);
end entity;

architecture bench of cache_tb is
  signal clk                  : std_ulogic := '0';
  signal reset                : std_ulogic := '1';
  signal running              : boolean := true;
  signal from_host, to_memory : request_type := no_request;
  signal to_host, from_memory : response_type := no_response;
begin
  clk <= not clk after 5 ns when running else unaffected;
  reset <= '0' after 12 ns;

  dut : entity work.cache port map (clk, reset, from_host, to_host, to_memory, from_memory);

  memory : process (clk)
    variable cells : words(0 to 1023) := (others => (others => '0'));
  begin
    if rising_edge(clk) then
      from_memory.ready <= '0';
      if to_memory.valid = '1' and from_memory.ready = '0' then
        if to_memory.write = '1' then
          cells(to_integer(unsigned(to_memory.address))) := to_memory.data;
        end if;
        from_memory <= ('1', cells(to_integer(unsigned(to_memory.address))));
      end if;
    end if;
  end process;

  host : process
    variable model   : words(0 to 1023) := (others => (others => '0'));
    variable random  : unsigned(31 downto 0) := x"2545_F491";
    variable address : unsigned(from_host.address'range) := (others => '0');
    variable sum     : unsigned(31 downto 0) := (others => '0');
  begin
    for transfer in 1 to n loop
      random := random xor shift_left(random, 13);
      random := random xor shift_right(random, 17);
      random := random xor shift_left(random, 5);
      -- Most transfers are near the last one.
      address := random(19 downto 10) when random(3 downto 0) = 0 else address + random(5 downto 4) - 1;
      from_host <= ('1', random(8) and random(9), std_logic_vector(address), word(random));
      wait until rising_edge(clk) and to_host.ready = '1';
      assert to_host.data = model(to_integer(address)) report "stale data at " & to_hstring(address) severity failure;
      if from_host.write = '1' then
        model(to_integer(address)) := from_host.data;
      end if;
      sum := rotate_left(sum, 1) + unsigned(to_host.data);
    end loop;
    report "checksum " & to_hstring(sum);
    running <= false;
    wait;
  end process;
end architecture;
