`if VHDL_VERSION >= "2008" then
-- Nine-valued logic and its arithmetic.
context ieee_std_context is
  library ieee;
  use ieee.std_logic_1164.all;
  use ieee.numeric_std.all;
end context ieee_std_context;
`end if
