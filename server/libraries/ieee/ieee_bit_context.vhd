`if VHDL_VERSION >= "2008" then
-- Arithmetic on bits.
context ieee_bit_context is
  library ieee;
  use ieee.numeric_bit.all;
end context ieee_bit_context;
`end if
