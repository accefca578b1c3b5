`if VHDL_VERSION >= "2008" then
library ieee;
use ieee.std_logic_1164.all;

-- Arithmetic on std_ulogic_vector, taken as a binary number without a sign. The leftmost element is the most
-- significant.
package numeric_std_unsigned is
  -- Names the origin of this package.
  constant CopyRightNotice : string := "Delta VHDL's implementation of NUMERIC_STD_UNSIGNED";

  -- The sum, as long as the longer vector.
  function "+" (l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The sum, as long as the longer vector.
  function "+" (l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  -- The sum, as long as the longer vector.
  function "+" (l : natural; r : std_ulogic_vector) return std_ulogic_vector;
  -- The sum, as long as the longer vector.
  function "+" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  -- The sum, as long as the longer vector.
  function "+" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;

  -- The difference, as long as the longer vector.
  function "-" (l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The difference, as long as the longer vector.
  function "-" (l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  -- The difference, as long as the longer vector.
  function "-" (l : natural; r : std_ulogic_vector) return std_ulogic_vector;
  -- The difference, as long as the longer vector.
  function "-" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  -- The difference, as long as the longer vector.
  function "-" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;

  -- The product, as long as both operands together; a number counts as long as the vector.
  function "*" (l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The product, as long as both operands together; a number counts as long as the vector.
  function "*" (l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  -- The product, as long as both operands together; a number counts as long as the vector.
  function "*" (l : natural; r : std_ulogic_vector) return std_ulogic_vector;

  -- The quotient, rounded down.
  function "/" (l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The quotient, rounded down.
  function "/" (l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  -- The quotient, rounded down.
  function "/" (l : natural; r : std_ulogic_vector) return std_ulogic_vector;

  -- The remainder.
  function "rem" (l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The remainder.
  function "rem" (l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  -- The remainder.
  function "rem" (l : natural; r : std_ulogic_vector) return std_ulogic_vector;

  -- The remainder.
  function "mod" (l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The remainder.
  function "mod" (l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  -- The remainder.
  function "mod" (l : natural; r : std_ulogic_vector) return std_ulogic_vector;

  -- Whether the number `l` is greater than the number `r`.
  function ">" (l, r : std_ulogic_vector) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : std_ulogic_vector; r : natural) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : natural; r : std_ulogic_vector) return boolean;

  -- Whether the number `l` is less than the number `r`.
  function "<" (l, r : std_ulogic_vector) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : std_ulogic_vector; r : natural) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : natural; r : std_ulogic_vector) return boolean;

  -- Whether the number `l` is at most the number `r`.
  function "<=" (l, r : std_ulogic_vector) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : std_ulogic_vector; r : natural) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : natural; r : std_ulogic_vector) return boolean;

  -- Whether the number `l` is at least the number `r`.
  function ">=" (l, r : std_ulogic_vector) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : std_ulogic_vector; r : natural) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : natural; r : std_ulogic_vector) return boolean;

  -- Whether the number `l` equals the number `r`.
  function "=" (l, r : std_ulogic_vector) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : std_ulogic_vector; r : natural) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : natural; r : std_ulogic_vector) return boolean;

  -- Whether the number `l` differs from the number `r`.
  function "/=" (l, r : std_ulogic_vector) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : std_ulogic_vector; r : natural) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : natural; r : std_ulogic_vector) return boolean;

  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l, r : std_ulogic_vector) return std_ulogic;
  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l : std_ulogic_vector; r : natural) return std_ulogic;
  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l : natural; r : std_ulogic_vector) return std_ulogic;

  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l, r : std_ulogic_vector) return std_ulogic;
  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l : std_ulogic_vector; r : natural) return std_ulogic;
  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l : natural; r : std_ulogic_vector) return std_ulogic;

  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l, r : std_ulogic_vector) return std_ulogic;
  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l : std_ulogic_vector; r : natural) return std_ulogic;
  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l : natural; r : std_ulogic_vector) return std_ulogic;

  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l, r : std_ulogic_vector) return std_ulogic;
  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l : std_ulogic_vector; r : natural) return std_ulogic;
  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l : natural; r : std_ulogic_vector) return std_ulogic;

  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l, r : std_ulogic_vector) return std_ulogic;
  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l : std_ulogic_vector; r : natural) return std_ulogic;
  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l : natural; r : std_ulogic_vector) return std_ulogic;

  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l, r : std_ulogic_vector) return std_ulogic;
  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l : std_ulogic_vector; r : natural) return std_ulogic;
  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l : natural; r : std_ulogic_vector) return std_ulogic;

  -- The smaller number.
  function minimum (l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The smaller number.
  function minimum (l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  -- The smaller number.
  function minimum (l : natural; r : std_ulogic_vector) return std_ulogic_vector;
  -- The greater number.
  function maximum (l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The greater number.
  function maximum (l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  -- The greater number.
  function maximum (l : natural; r : std_ulogic_vector) return std_ulogic_vector;
  -- The index of the leftmost element that matches `y`, or -1.
  function find_leftmost (arg : std_ulogic_vector; y : std_ulogic) return integer;
  -- The index of the rightmost element that matches `y`, or -1.
  function find_rightmost (arg : std_ulogic_vector; y : std_ulogic) return integer;

  -- Shifts left, filling with '0'.
  function shift_left (arg : std_ulogic_vector; count : natural) return std_ulogic_vector;
  -- Shifts right, filling with '0'.
  function shift_right (arg : std_ulogic_vector; count : natural) return std_ulogic_vector;
  -- Rotates left by `count` places.
  function rotate_left (arg : std_ulogic_vector; count : natural) return std_ulogic_vector;
  -- Rotates right by `count` places.
  function rotate_right (arg : std_ulogic_vector; count : natural) return std_ulogic_vector;
  -- Shifts left, filling with '0'; a negative `count` goes the other way.
  function "sla" (arg : std_ulogic_vector; count : integer) return std_ulogic_vector;
  -- Shifts right, filling with '0'; a negative `count` goes the other way.
  function "sra" (arg : std_ulogic_vector; count : integer) return std_ulogic_vector;

  -- Adds zeros, or drops bits, on the left, to give `new_size` bits.
  function resize (arg : std_ulogic_vector; new_size : natural) return std_ulogic_vector;
  -- Adds zeros, or drops bits, on the left, to give the length of `size_res`.
  function resize (arg, size_res : std_ulogic_vector) return std_ulogic_vector;
  -- The number as an integer.
  function to_integer (arg : std_ulogic_vector) return natural;

  -- The integer in `size` bits, with a warning if it does not fit.
  function to_stdlogicvector (arg, size : natural) return std_logic_vector;
  -- The integer in `size` bits, with a warning if it does not fit.
  alias to_std_logic_vector is to_stdlogicvector [natural, natural return std_logic_vector];
  -- The integer in `size` bits, with a warning if it does not fit.
  alias to_slv is to_stdlogicvector [natural, natural return std_logic_vector];
  -- The integer in as many bits as `size_res` has, with a warning if it does not fit.
  function to_stdlogicvector (arg : natural; size_res : std_ulogic_vector) return std_logic_vector;
  -- The integer in as many bits as `size_res` has, with a warning if it does not fit.
  alias to_std_logic_vector is to_stdlogicvector [natural, std_ulogic_vector return std_logic_vector];
  -- The integer in as many bits as `size_res` has, with a warning if it does not fit.
  alias to_slv is to_stdlogicvector [natural, std_ulogic_vector return std_logic_vector];

  -- The integer in `size` bits, with a warning if it does not fit.
  function to_stdulogicvector (arg, size : natural) return std_ulogic_vector;
  -- The integer in `size` bits, with a warning if it does not fit.
  alias to_std_ulogic_vector is to_stdulogicvector [natural, natural return std_ulogic_vector];
  -- The integer in `size` bits, with a warning if it does not fit.
  alias to_sulv is to_stdulogicvector [natural, natural return std_ulogic_vector];
  -- The integer in as many bits as `size_res` has, with a warning if it does not fit.
  function to_stdulogicvector (arg : natural; size_res : std_ulogic_vector) return std_ulogic_vector;
  -- The integer in as many bits as `size_res` has, with a warning if it does not fit.
  alias to_std_ulogic_vector is to_stdulogicvector [natural, std_ulogic_vector return std_ulogic_vector];
  -- The integer in as many bits as `size_res` has, with a warning if it does not fit.
  alias to_sulv is to_stdulogicvector [natural, std_ulogic_vector return std_ulogic_vector];
end package numeric_std_unsigned;
`end if
