library ieee;
use ieee.std_logic_1164.all;

entity guards is
   generic (delay : time := 1 ns);
end;

architecture rtl of guards is
   signal first, second, third : std_logic bus;
   signal plain, other : std_logic;
   signal wait_time : time;
   disconnect first : std_logic after delay;
   disconnect second : std_logic after wait_time;
                                    -- ^^^^^^^^^ not-static: a disconnection time must be static
   disconnect third : std_logic after -1 ns;
                                   -- ^^^^^ illegal-delay: a disconnection time cannot be negative
begin
   gated : block (plain = '1')
   begin
      first <= guarded '1';
      first <= '1';
   -- ^^^^^ guarded-signal: signal first is guarded, so its concurrent assignment must be guarded too
      first <= guarded null;
   -- ^^^^^^^^^^^^^^^^^^^^^^ guarded-signal: a concurrent assignment cannot have a null waveform element
      (first, second) <= guarded std_logic_vector'("01");
      (first, other) <= guarded std_logic_vector'("01");
   -- ^^^^^^^^^^^^^^ guarded-signal: the target mixes guarded first and unguarded other
      guard <= true;
   -- ^^^^^ not-writable: guard is an implicit signal, so it cannot be updated
   end block;

   process
   begin
      first <= null;
      plain <= force '1';
      (plain, other) <= force std_logic_vector'("01");
   -- ^^^^^^^^^^^^^^ aggregate-target: the target of a force cannot be an aggregate
      wait;
   end process;
end;
