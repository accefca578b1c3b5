`if VHDL_VERSION >= "2008" then
-- Arithmetic on bit_vector, taken as a binary number without a sign. The leftmost element is the most significant.
package numeric_bit_unsigned is
  -- Names the origin of this package.
  constant CopyRightNotice : string := "Delta VHDL's implementation of NUMERIC_BIT_UNSIGNED";

  -- The sum, as long as the longer vector.
  function "+" (l, r : bit_vector) return bit_vector;
  -- The sum, as long as the longer vector.
  function "+" (l : bit_vector; r : natural) return bit_vector;
  -- The sum, as long as the longer vector.
  function "+" (l : natural; r : bit_vector) return bit_vector;
  -- The sum, as long as the longer vector.
  function "+" (l : bit_vector; r : bit) return bit_vector;
  -- The sum, as long as the longer vector.
  function "+" (l : bit; r : bit_vector) return bit_vector;

  -- The difference, as long as the longer vector.
  function "-" (l, r : bit_vector) return bit_vector;
  -- The difference, as long as the longer vector.
  function "-" (l : bit_vector; r : natural) return bit_vector;
  -- The difference, as long as the longer vector.
  function "-" (l : natural; r : bit_vector) return bit_vector;
  -- The difference, as long as the longer vector.
  function "-" (l : bit_vector; r : bit) return bit_vector;
  -- The difference, as long as the longer vector.
  function "-" (l : bit; r : bit_vector) return bit_vector;

  -- The product, as long as both operands together; a number counts as long as the vector.
  function "*" (l, r : bit_vector) return bit_vector;
  -- The product, as long as both operands together; a number counts as long as the vector.
  function "*" (l : bit_vector; r : natural) return bit_vector;
  -- The product, as long as both operands together; a number counts as long as the vector.
  function "*" (l : natural; r : bit_vector) return bit_vector;

  -- The quotient, rounded down.
  function "/" (l, r : bit_vector) return bit_vector;
  -- The quotient, rounded down.
  function "/" (l : bit_vector; r : natural) return bit_vector;
  -- The quotient, rounded down.
  function "/" (l : natural; r : bit_vector) return bit_vector;

  -- The remainder.
  function "rem" (l, r : bit_vector) return bit_vector;
  -- The remainder.
  function "rem" (l : bit_vector; r : natural) return bit_vector;
  -- The remainder.
  function "rem" (l : natural; r : bit_vector) return bit_vector;

  -- The remainder.
  function "mod" (l, r : bit_vector) return bit_vector;
  -- The remainder.
  function "mod" (l : bit_vector; r : natural) return bit_vector;
  -- The remainder.
  function "mod" (l : natural; r : bit_vector) return bit_vector;

  -- Whether the number `l` is greater than the number `r`.
  function ">" (l, r : bit_vector) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : bit_vector; r : natural) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : natural; r : bit_vector) return boolean;

  -- Whether the number `l` is less than the number `r`.
  function "<" (l, r : bit_vector) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : bit_vector; r : natural) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : natural; r : bit_vector) return boolean;

  -- Whether the number `l` is at most the number `r`.
  function "<=" (l, r : bit_vector) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : bit_vector; r : natural) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : natural; r : bit_vector) return boolean;

  -- Whether the number `l` is at least the number `r`.
  function ">=" (l, r : bit_vector) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : bit_vector; r : natural) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : natural; r : bit_vector) return boolean;

  -- Whether the number `l` equals the number `r`.
  function "=" (l, r : bit_vector) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : bit_vector; r : natural) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : natural; r : bit_vector) return boolean;

  -- Whether the number `l` differs from the number `r`.
  function "/=" (l, r : bit_vector) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : bit_vector; r : natural) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : natural; r : bit_vector) return boolean;

  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l, r : bit_vector) return bit;
  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l : bit_vector; r : natural) return bit;
  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l : natural; r : bit_vector) return bit;

  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l, r : bit_vector) return bit;
  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l : bit_vector; r : natural) return bit;
  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l : natural; r : bit_vector) return bit;

  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l, r : bit_vector) return bit;
  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l : bit_vector; r : natural) return bit;
  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l : natural; r : bit_vector) return bit;

  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l, r : bit_vector) return bit;
  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l : bit_vector; r : natural) return bit;
  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l : natural; r : bit_vector) return bit;

  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l, r : bit_vector) return bit;
  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l : bit_vector; r : natural) return bit;
  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l : natural; r : bit_vector) return bit;

  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l, r : bit_vector) return bit;
  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l : bit_vector; r : natural) return bit;
  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l : natural; r : bit_vector) return bit;

  -- The smaller number.
  function minimum (l, r : bit_vector) return bit_vector;
  -- The smaller number.
  function minimum (l : bit_vector; r : natural) return bit_vector;
  -- The smaller number.
  function minimum (l : natural; r : bit_vector) return bit_vector;
  -- The greater number.
  function maximum (l, r : bit_vector) return bit_vector;
  -- The greater number.
  function maximum (l : bit_vector; r : natural) return bit_vector;
  -- The greater number.
  function maximum (l : natural; r : bit_vector) return bit_vector;
  -- The index of the leftmost element that matches `y`, or -1.
  function find_leftmost (arg : bit_vector; y : bit) return integer;
  -- The index of the rightmost element that matches `y`, or -1.
  function find_rightmost (arg : bit_vector; y : bit) return integer;

  -- Shifts left, filling with '0'.
  function shift_left (arg : bit_vector; count : natural) return bit_vector;
  -- Shifts right, filling with '0'.
  function shift_right (arg : bit_vector; count : natural) return bit_vector;
  -- Rotates left by `count` places.
  function rotate_left (arg : bit_vector; count : natural) return bit_vector;
  -- Rotates right by `count` places.
  function rotate_right (arg : bit_vector; count : natural) return bit_vector;
  -- Shifts left, filling with '0'; a negative `count` goes the other way.
  function "sla" (arg : bit_vector; count : integer) return bit_vector;
  -- Shifts right, filling with '0'; a negative `count` goes the other way.
  function "sra" (arg : bit_vector; count : integer) return bit_vector;
  -- Shifts left, filling with '0'; a negative `count` goes the other way.
  function "sll" (arg : bit_vector; count : integer) return bit_vector;
  -- Shifts right, filling with '0'; a negative `count` goes the other way.
  function "srl" (arg : bit_vector; count : integer) return bit_vector;

  -- Adds zeros, or drops bits, on the left, to give `new_size` bits.
  function resize (arg : bit_vector; new_size : natural) return bit_vector;
  -- Adds zeros, or drops bits, on the left, to give the length of `size_res`.
  function resize (arg, size_res : bit_vector) return bit_vector;
  -- The number as an integer.
  function to_integer (arg : bit_vector) return natural;

  -- The integer in `size` bits, with a warning if it does not fit.
  function to_bitvector (arg, size : natural) return bit_vector;
  -- The integer in `size` bits, with a warning if it does not fit.
  alias to_bit_vector is to_bitvector [natural, natural return bit_vector];
  -- The integer in `size` bits, with a warning if it does not fit.
  alias to_bv is to_bitvector [natural, natural return bit_vector];
  -- The integer in as many bits as `size_res` has, with a warning if it does not fit.
  function to_bitvector (arg : natural; size_res : bit_vector) return bit_vector;
  -- The integer in as many bits as `size_res` has, with a warning if it does not fit.
  alias to_bit_vector is to_bitvector [natural, bit_vector return bit_vector];
  -- The integer in as many bits as `size_res` has, with a warning if it does not fit.
  alias to_bv is to_bitvector [natural, bit_vector return bit_vector];
end package numeric_bit_unsigned;
`end if
