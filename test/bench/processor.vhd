-- A small processor: a stack machine follows Collatz sequences, and counts their low bytes in its RAM.
library ieee;
use ieee.std_logic_1164.all;

package machine is
  subtype word is std_logic_vector(31 downto 0);
  subtype instruction is std_logic_vector(15 downto 0);
  subtype opcode is std_logic_vector(3 downto 0);

  constant op_push  : opcode := x"0";
  constant op_dup   : opcode := x"1";
  constant op_swap  : opcode := x"2";
  constant op_emit  : opcode := x"3";
  constant op_load  : opcode := x"4";
  constant op_store : opcode := x"5";
  constant op_jump  : opcode := x"6";
  constant op_zero  : opcode := x"7";
  constant op_add   : opcode := x"8";
  constant op_mul   : opcode := x"9";
  constant op_and   : opcode := x"A";
  constant op_xor   : opcode := x"B";
  constant op_right : opcode := x"C";
end package;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.machine.all;

entity alu is
  port (operation : in opcode; left, right : in word; result : out word);
end entity;

architecture rtl of alu is
  signal product : unsigned(63 downto 0);
begin
  product <= unsigned(left) * unsigned(right);

  with operation select result <=
    word(unsigned(left) + unsigned(right)) when op_add,
    word(product(word'range)) when op_mul,
    left and right when op_and,
    left xor right when op_xor,
    word(shift_right(unsigned(left), to_integer(unsigned(right(4 downto 0))))) when others;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.machine.all;

entity stack_core is
  port (
    clk, reset     : in  std_logic;
    pc             : out unsigned(11 downto 0);
    code           : in  instruction;
    top, second    : out word;
    loaded         : in  word;
    store, emitted : out std_logic);
end entity;

architecture rtl of stack_core is
  type phases is (fetch, execute, load);
  type words is array (0 to 15) of word;
  signal phase  : phases;
  signal stack  : words := (others => (others => '0'));
  signal depth  : unsigned(3 downto 0);
  signal result : word;
  alias operation : opcode is code(15 downto 12);
  alias operand   : std_logic_vector(11 downto 0) is code(11 downto 0);
begin
  arithmetic : entity work.alu port map (operation, second, top, result);

  second  <= stack(to_integer(depth));
  store   <= '1' when phase = execute and operation = op_store else '0';
  emitted <= '1' when phase = execute and operation = op_emit else '0';

  control : process (clk)
    procedure push (value : word) is
    begin
      stack(to_integer(depth + 1)) <= top;
      depth <= depth + 1;
      top <= value;
    end procedure;

    procedure pop (next_top : word) is
    begin
      depth <= depth - 1;
      top <= next_top;
    end procedure;
  begin
    if rising_edge(clk) then
      if reset = '1' then
        phase <= fetch;
        pc <= (others => '0');
        depth <= (others => '0');
        top <= (others => '0');
      elsif phase = fetch then
        phase <= execute;
        pc <= pc + 1;
      elsif phase = load then
        phase <= fetch;
        top <= loaded;
      else
        phase <= fetch;
        case operation is
          when op_push => push(x"00000" & operand);
          when op_dup => push(top);
          when op_swap =>
            stack(to_integer(depth)) <= top;
            top <= second;
          when op_emit | op_store => pop(second);
          when op_load => phase <= load;
          when op_jump => pc <= unsigned(operand);
          when op_zero =>
            if unsigned(top) = 0 then
              pc <= unsigned(operand);
            end if;
            pop(second);
          when others => pop(result);
        end case;
      end if;
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.machine.all;

entity processor_tb is
  generic (n : positive := 1000);
end entity;

architecture bench of processor_tb is
  type instructions is array (natural range <>) of instruction;
  type words is array (0 to 255) of word;

  function op (operation : opcode; operand : natural := 0) return instruction is
  begin
    return operation & std_logic_vector(to_unsigned(operand, 12));
  end function;

  -- `op_zero` takes a value and jumps if it is zero. `op_store` takes an address, and leaves the value.
  constant program : instructions := (
    -- 0: the stack holds the start of a sequence, and a member of it.
    op(op_push, 1), op(op_dup),
    -- 2: a sequence ends at 1.
    op(op_dup), op(op_push, 1), op(op_xor), op(op_zero, 25),
    -- 6: an odd member is tripled and raised by one.
    op(op_dup), op(op_push, 1), op(op_and), op(op_zero, 14), op(op_push, 3), op(op_mul), op(op_push, 1), op(op_add),
    -- 14: halve it, count it and emit the count.
    op(op_push, 1), op(op_right), op(op_dup), op(op_dup), op(op_load), op(op_push, 1), op(op_add), op(op_swap),
    op(op_store), op(op_emit), op(op_jump, 2),
    -- 25: the last member is the step to the next start.
    op(op_add), op(op_jump, 1));

  signal clk                 : std_logic := '0';
  signal reset               : std_logic := '1';
  signal pc                  : unsigned(11 downto 0) := (others => '0');
  signal code                : instruction := (others => '0');
  signal ram                 : words := (others => (others => '0'));
  signal top, second, loaded : word;
  signal store, emitted      : std_logic;
  signal sum                 : unsigned(word'range) := (others => '0');
begin
  core : entity work.stack_core port map (clk, reset, pc, code, top, second, loaded, store, emitted);

  memories : process (clk)
  begin
    if rising_edge(clk) and reset = '0' then
      if pc < program'length then
        code <= program(to_integer(pc));
      end if;
      loaded <= ram(to_integer(unsigned(top(7 downto 0))));
      if store = '1' then
        ram(to_integer(unsigned(top(7 downto 0)))) <= second;
      end if;
      if emitted = '1' then
        sum <= rotate_left(sum, 3) + unsigned(top) + unsigned(second);
      end if;
    end if;
  end process;

  reset <= '0' after 20 ns;

  clock : process
  begin
    for edge in 1 to 2 * n loop
      wait for 5 ns;
      clk <= not clk;
    end loop;
    report "checksum " & to_hstring(sum);
    wait;
  end process;
end architecture;
