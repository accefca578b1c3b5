`if VHDL_VERSION >= "2008" then
use std.textio.all;
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.fixed_float_types.all;

-- Fixed-point numbers. Index 0 has weight 1, and negative indices are the fraction. Results grow so that nothing is
-- lost.
package fixed_generic_pkg is
  generic (
    -- How results are rounded.
    fixed_round_style : fixed_round_style_type := fixed_round;
    -- What happens to a result that does not fit.
    fixed_overflow_style : fixed_overflow_style_type := fixed_saturate;
    -- The extra bits that division and conversion from real work out before they round.
    fixed_guard_bits : natural := 3;
    -- Silences the warnings of this package.
    no_warning : boolean := false
  );

  -- Names the origin of this package.
  constant CopyRightNotice : string := "Delta VHDL's implementation of FIXED_GENERIC_PKG";

  -- A fixed-point number without a sign, with one driver.
  type unresolved_ufixed is array (integer range <>) of std_ulogic;
  -- A fixed-point number without a sign, with one driver.
  alias u_ufixed is unresolved_ufixed;
  -- A fixed-point number without a sign.
  subtype ufixed is (resolved) unresolved_ufixed;

  -- A fixed-point number in two's complement, with one driver.
  type unresolved_sfixed is array (integer range <>) of std_ulogic;
  -- A fixed-point number in two's complement, with one driver.
  alias u_sfixed is unresolved_sfixed;
  -- A fixed-point number in two's complement.
  subtype sfixed is (resolved) unresolved_sfixed;

  -- The sum, with one more whole bit than the longer operand.
  function "+" (l, r : u_ufixed) return u_ufixed;
  -- The sum, with one more whole bit than the longer operand. `r` first takes the range of `l`.
  function "+" (l : u_ufixed; r : real) return u_ufixed;
  -- The sum, with one more whole bit than the longer operand. `l` first takes the range of `r`.
  function "+" (l : real; r : u_ufixed) return u_ufixed;
  -- The sum, with one more whole bit than the longer operand. `r` first takes the whole bits of `l`.
  function "+" (l : u_ufixed; r : natural) return u_ufixed;
  -- The sum, with one more whole bit than the longer operand. `l` first takes the whole bits of `r`.
  function "+" (l : natural; r : u_ufixed) return u_ufixed;

  -- The difference, with one more whole bit than the longer operand.
  function "-" (l, r : u_ufixed) return u_ufixed;
  -- The difference, with one more whole bit than the longer operand. `r` first takes the range of `l`.
  function "-" (l : u_ufixed; r : real) return u_ufixed;
  -- The difference, with one more whole bit than the longer operand. `l` first takes the range of `r`.
  function "-" (l : real; r : u_ufixed) return u_ufixed;
  -- The difference, with one more whole bit than the longer operand. `r` first takes the whole bits of `l`.
  function "-" (l : u_ufixed; r : natural) return u_ufixed;
  -- The difference, with one more whole bit than the longer operand. `l` first takes the whole bits of `r`.
  function "-" (l : natural; r : u_ufixed) return u_ufixed;

  -- The product, as long as both operands together.
  function "*" (l, r : u_ufixed) return u_ufixed;
  -- The product, as long as both operands together. `r` first takes the range of `l`.
  function "*" (l : u_ufixed; r : real) return u_ufixed;
  -- The product, as long as both operands together. `l` first takes the range of `r`.
  function "*" (l : real; r : u_ufixed) return u_ufixed;
  -- The product, as long as both operands together. `r` first takes the whole bits of `l`.
  function "*" (l : u_ufixed; r : natural) return u_ufixed;
  -- The product, as long as both operands together. `l` first takes the whole bits of `r`.
  function "*" (l : natural; r : u_ufixed) return u_ufixed;

  -- The quotient, as long as both operands together.
  function "/" (l, r : u_ufixed) return u_ufixed;
  -- The quotient, as long as both operands together. `r` first takes the range of `l`.
  function "/" (l : u_ufixed; r : real) return u_ufixed;
  -- The quotient, as long as both operands together. `l` first takes the range of `r`.
  function "/" (l : real; r : u_ufixed) return u_ufixed;
  -- The quotient, as long as both operands together. `r` first takes the whole bits of `l`.
  function "/" (l : u_ufixed; r : natural) return u_ufixed;
  -- The quotient, as long as both operands together. `l` first takes the whole bits of `r`.
  function "/" (l : natural; r : u_ufixed) return u_ufixed;

  -- The remainder with the sign of `l`.
  function "rem" (l, r : u_ufixed) return u_ufixed;
  -- The remainder with the sign of `l`. `r` first takes the range of `l`.
  function "rem" (l : u_ufixed; r : real) return u_ufixed;
  -- The remainder with the sign of `l`. `l` first takes the range of `r`.
  function "rem" (l : real; r : u_ufixed) return u_ufixed;
  -- The remainder with the sign of `l`. `r` first takes the whole bits of `l`.
  function "rem" (l : u_ufixed; r : natural) return u_ufixed;
  -- The remainder with the sign of `l`. `l` first takes the whole bits of `r`.
  function "rem" (l : natural; r : u_ufixed) return u_ufixed;

  -- The remainder with the sign of `r`.
  function "mod" (l, r : u_ufixed) return u_ufixed;
  -- The remainder with the sign of `r`. `r` first takes the range of `l`.
  function "mod" (l : u_ufixed; r : real) return u_ufixed;
  -- The remainder with the sign of `r`. `l` first takes the range of `r`.
  function "mod" (l : real; r : u_ufixed) return u_ufixed;
  -- The remainder with the sign of `r`. `r` first takes the whole bits of `l`.
  function "mod" (l : u_ufixed; r : natural) return u_ufixed;
  -- The remainder with the sign of `r`. `l` first takes the whole bits of `r`.
  function "mod" (l : natural; r : u_ufixed) return u_ufixed;

  -- The quotient, with a choice of rounding.
  function divide (
    l, r : u_ufixed; round_style : fixed_round_style_type := fixed_round_style; guard_bits : natural := fixed_guard_bits
  ) return u_ufixed;
  -- 1 / `arg`.
  function reciprocal (
    arg : u_ufixed; round_style : fixed_round_style_type := fixed_round_style; guard_bits : natural := fixed_guard_bits
  ) return u_ufixed;
  -- The remainder.
  function remainder (
    l, r : u_ufixed; round_style : fixed_round_style_type := fixed_round_style; guard_bits : natural := fixed_guard_bits
  ) return u_ufixed;
  -- The remainder.
  function modulo (
    l, r : u_ufixed; round_style : fixed_round_style_type := fixed_round_style; guard_bits : natural := fixed_guard_bits
  ) return u_ufixed;
  -- Adds with a carry into the lowest bit, and a carry out of the highest.
  procedure add_carry (l, r : in u_ufixed; c_in : in std_ulogic; result : out u_ufixed; c_out : out std_ulogic);
  -- `y` * 2 ** `n`: the same bits, with the range moved.
  function scalb (y : u_ufixed; n : integer) return u_ufixed;
  -- `y` * 2 ** `n`: the same bits, with the range moved.
  function scalb (y : u_ufixed; n : u_signed) return u_ufixed;

  -- Whether the number `l` is greater than the number `r`.
  function ">" (l, r : u_ufixed) return boolean;
  -- Whether the number `l` is greater than the number `r`. `r` first takes the range of `l`.
  function ">" (l : u_ufixed; r : real) return boolean;
  -- Whether the number `l` is greater than the number `r`. `l` first takes the range of `r`.
  function ">" (l : real; r : u_ufixed) return boolean;
  -- Whether the number `l` is greater than the number `r`. `r` first takes the range of `l`.
  function ">" (l : u_ufixed; r : natural) return boolean;
  -- Whether the number `l` is greater than the number `r`. `l` first takes the range of `r`.
  function ">" (l : natural; r : u_ufixed) return boolean;

  -- Whether the number `l` is less than the number `r`.
  function "<" (l, r : u_ufixed) return boolean;
  -- Whether the number `l` is less than the number `r`. `r` first takes the range of `l`.
  function "<" (l : u_ufixed; r : real) return boolean;
  -- Whether the number `l` is less than the number `r`. `l` first takes the range of `r`.
  function "<" (l : real; r : u_ufixed) return boolean;
  -- Whether the number `l` is less than the number `r`. `r` first takes the range of `l`.
  function "<" (l : u_ufixed; r : natural) return boolean;
  -- Whether the number `l` is less than the number `r`. `l` first takes the range of `r`.
  function "<" (l : natural; r : u_ufixed) return boolean;

  -- Whether the number `l` is at most the number `r`.
  function "<=" (l, r : u_ufixed) return boolean;
  -- Whether the number `l` is at most the number `r`. `r` first takes the range of `l`.
  function "<=" (l : u_ufixed; r : real) return boolean;
  -- Whether the number `l` is at most the number `r`. `l` first takes the range of `r`.
  function "<=" (l : real; r : u_ufixed) return boolean;
  -- Whether the number `l` is at most the number `r`. `r` first takes the range of `l`.
  function "<=" (l : u_ufixed; r : natural) return boolean;
  -- Whether the number `l` is at most the number `r`. `l` first takes the range of `r`.
  function "<=" (l : natural; r : u_ufixed) return boolean;

  -- Whether the number `l` is at least the number `r`.
  function ">=" (l, r : u_ufixed) return boolean;
  -- Whether the number `l` is at least the number `r`. `r` first takes the range of `l`.
  function ">=" (l : u_ufixed; r : real) return boolean;
  -- Whether the number `l` is at least the number `r`. `l` first takes the range of `r`.
  function ">=" (l : real; r : u_ufixed) return boolean;
  -- Whether the number `l` is at least the number `r`. `r` first takes the range of `l`.
  function ">=" (l : u_ufixed; r : natural) return boolean;
  -- Whether the number `l` is at least the number `r`. `l` first takes the range of `r`.
  function ">=" (l : natural; r : u_ufixed) return boolean;

  -- Whether the number `l` equals the number `r`.
  function "=" (l, r : u_ufixed) return boolean;
  -- Whether the number `l` equals the number `r`. `r` first takes the range of `l`.
  function "=" (l : u_ufixed; r : real) return boolean;
  -- Whether the number `l` equals the number `r`. `l` first takes the range of `r`.
  function "=" (l : real; r : u_ufixed) return boolean;
  -- Whether the number `l` equals the number `r`. `r` first takes the range of `l`.
  function "=" (l : u_ufixed; r : natural) return boolean;
  -- Whether the number `l` equals the number `r`. `l` first takes the range of `r`.
  function "=" (l : natural; r : u_ufixed) return boolean;

  -- Whether the number `l` differs from the number `r`.
  function "/=" (l, r : u_ufixed) return boolean;
  -- Whether the number `l` differs from the number `r`. `r` first takes the range of `l`.
  function "/=" (l : u_ufixed; r : real) return boolean;
  -- Whether the number `l` differs from the number `r`. `l` first takes the range of `r`.
  function "/=" (l : real; r : u_ufixed) return boolean;
  -- Whether the number `l` differs from the number `r`. `r` first takes the range of `l`.
  function "/=" (l : u_ufixed; r : natural) return boolean;
  -- Whether the number `l` differs from the number `r`. `l` first takes the range of `r`.
  function "/=" (l : natural; r : u_ufixed) return boolean;

  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l, r : u_ufixed) return std_ulogic;
  -- Whether the number `l` is greater than the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?>" (l : u_ufixed; r : real) return std_ulogic;
  -- Whether the number `l` is greater than the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?>" (l : real; r : u_ufixed) return std_ulogic;
  -- Whether the number `l` is greater than the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?>" (l : u_ufixed; r : natural) return std_ulogic;
  -- Whether the number `l` is greater than the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?>" (l : natural; r : u_ufixed) return std_ulogic;

  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l, r : u_ufixed) return std_ulogic;
  -- Whether the number `l` is less than the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?<" (l : u_ufixed; r : real) return std_ulogic;
  -- Whether the number `l` is less than the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?<" (l : real; r : u_ufixed) return std_ulogic;
  -- Whether the number `l` is less than the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?<" (l : u_ufixed; r : natural) return std_ulogic;
  -- Whether the number `l` is less than the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?<" (l : natural; r : u_ufixed) return std_ulogic;

  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l, r : u_ufixed) return std_ulogic;
  -- Whether the number `l` is at most the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?<=" (l : u_ufixed; r : real) return std_ulogic;
  -- Whether the number `l` is at most the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?<=" (l : real; r : u_ufixed) return std_ulogic;
  -- Whether the number `l` is at most the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?<=" (l : u_ufixed; r : natural) return std_ulogic;
  -- Whether the number `l` is at most the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?<=" (l : natural; r : u_ufixed) return std_ulogic;

  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l, r : u_ufixed) return std_ulogic;
  -- Whether the number `l` is at least the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?>=" (l : u_ufixed; r : real) return std_ulogic;
  -- Whether the number `l` is at least the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?>=" (l : real; r : u_ufixed) return std_ulogic;
  -- Whether the number `l` is at least the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?>=" (l : u_ufixed; r : natural) return std_ulogic;
  -- Whether the number `l` is at least the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?>=" (l : natural; r : u_ufixed) return std_ulogic;

  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l, r : u_ufixed) return std_ulogic;
  -- Whether the number `l` equals the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?=" (l : u_ufixed; r : real) return std_ulogic;
  -- Whether the number `l` equals the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?=" (l : real; r : u_ufixed) return std_ulogic;
  -- Whether the number `l` equals the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?=" (l : u_ufixed; r : natural) return std_ulogic;
  -- Whether the number `l` equals the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?=" (l : natural; r : u_ufixed) return std_ulogic;

  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l, r : u_ufixed) return std_ulogic;
  -- Whether the number `l` differs from the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?/=" (l : u_ufixed; r : real) return std_ulogic;
  -- Whether the number `l` differs from the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?/=" (l : real; r : u_ufixed) return std_ulogic;
  -- Whether the number `l` differs from the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?/=" (l : u_ufixed; r : natural) return std_ulogic;
  -- Whether the number `l` differs from the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?/=" (l : natural; r : u_ufixed) return std_ulogic;

  -- The smaller number.
  function minimum (l, r : u_ufixed) return u_ufixed;
  -- The smaller number. `r` first takes the range of `l`.
  function minimum (l : u_ufixed; r : real) return u_ufixed;
  -- The smaller number. `l` first takes the range of `r`.
  function minimum (l : real; r : u_ufixed) return u_ufixed;
  -- The smaller number. `r` first takes the range of `l`.
  function minimum (l : u_ufixed; r : natural) return u_ufixed;
  -- The smaller number. `l` first takes the range of `r`.
  function minimum (l : natural; r : u_ufixed) return u_ufixed;

  -- The greater number.
  function maximum (l, r : u_ufixed) return u_ufixed;
  -- The greater number. `r` first takes the range of `l`.
  function maximum (l : u_ufixed; r : real) return u_ufixed;
  -- The greater number. `l` first takes the range of `r`.
  function maximum (l : real; r : u_ufixed) return u_ufixed;
  -- The greater number. `r` first takes the range of `l`.
  function maximum (l : u_ufixed; r : natural) return u_ufixed;
  -- The greater number. `l` first takes the range of `r`.
  function maximum (l : natural; r : u_ufixed) return u_ufixed;

  -- Shifts left, filling with '0'; a negative `count` goes the other way.
  function "sll" (arg : u_ufixed; count : integer) return u_ufixed;
  -- Shifts right, filling with '0'; a negative `count` goes the other way.
  function "srl" (arg : u_ufixed; count : integer) return u_ufixed;
  -- Rotates left; a negative `count` goes the other way.
  function "rol" (arg : u_ufixed; count : integer) return u_ufixed;
  -- Rotates right; a negative `count` goes the other way.
  function "ror" (arg : u_ufixed; count : integer) return u_ufixed;
  -- As shift_left; a negative `count` goes the other way.
  function "sla" (arg : u_ufixed; count : integer) return u_ufixed;
  -- As shift_right; a negative `count` goes the other way.
  function "sra" (arg : u_ufixed; count : integer) return u_ufixed;
  -- Shifts left, filling with '0'.
  function shift_left (arg : u_ufixed; count : natural) return u_ufixed;
  -- Shifts right, filling with '0'.
  function shift_right (arg : u_ufixed; count : natural) return u_ufixed;

  -- The inverse of each element.
  function "not" (l : u_ufixed) return u_ufixed;
  -- Logical and, element by element, of two numbers with the same range.
  function "and" (l, r : u_ufixed) return u_ufixed;
  -- Logical and of one value with each element.
  function "and" (l : std_ulogic; r : u_ufixed) return u_ufixed;
  -- Logical and of each element with one value.
  function "and" (l : u_ufixed; r : std_ulogic) return u_ufixed;
  -- Logical and of all the elements.
  function "and" (l : u_ufixed) return std_ulogic;
  -- Logical or, element by element, of two numbers with the same range.
  function "or" (l, r : u_ufixed) return u_ufixed;
  -- Logical or of one value with each element.
  function "or" (l : std_ulogic; r : u_ufixed) return u_ufixed;
  -- Logical or of each element with one value.
  function "or" (l : u_ufixed; r : std_ulogic) return u_ufixed;
  -- Logical or of all the elements.
  function "or" (l : u_ufixed) return std_ulogic;
  -- Logical nand, element by element, of two numbers with the same range.
  function "nand" (l, r : u_ufixed) return u_ufixed;
  -- Logical nand of one value with each element.
  function "nand" (l : std_ulogic; r : u_ufixed) return u_ufixed;
  -- Logical nand of each element with one value.
  function "nand" (l : u_ufixed; r : std_ulogic) return u_ufixed;
  -- Logical nand of all the elements.
  function "nand" (l : u_ufixed) return std_ulogic;
  -- Logical nor, element by element, of two numbers with the same range.
  function "nor" (l, r : u_ufixed) return u_ufixed;
  -- Logical nor of one value with each element.
  function "nor" (l : std_ulogic; r : u_ufixed) return u_ufixed;
  -- Logical nor of each element with one value.
  function "nor" (l : u_ufixed; r : std_ulogic) return u_ufixed;
  -- Logical nor of all the elements.
  function "nor" (l : u_ufixed) return std_ulogic;
  -- Logical xor, element by element, of two numbers with the same range.
  function "xor" (l, r : u_ufixed) return u_ufixed;
  -- Logical xor of one value with each element.
  function "xor" (l : std_ulogic; r : u_ufixed) return u_ufixed;
  -- Logical xor of each element with one value.
  function "xor" (l : u_ufixed; r : std_ulogic) return u_ufixed;
  -- Logical xor of all the elements.
  function "xor" (l : u_ufixed) return std_ulogic;
  -- Logical xnor, element by element, of two numbers with the same range.
  function "xnor" (l, r : u_ufixed) return u_ufixed;
  -- Logical xnor of one value with each element.
  function "xnor" (l : std_ulogic; r : u_ufixed) return u_ufixed;
  -- Logical xnor of each element with one value.
  function "xnor" (l : u_ufixed; r : std_ulogic) return u_ufixed;
  -- Logical xnor of all the elements.
  function "xnor" (l : u_ufixed) return std_ulogic;

  -- The index of the leftmost element that matches `y`, or arg'low - 1.
  function find_leftmost (arg : u_ufixed; y : std_ulogic) return integer;
  -- The index of the rightmost element that matches `y`, or arg'high + 1.
  function find_rightmost (arg : u_ufixed; y : std_ulogic) return integer;
  -- Whether the values match, taking '-' as anything, 'L' as '0' and 'H' as '1'.
  function std_match (l, r : u_ufixed) return boolean;
  -- True if any element is 'U', 'X', 'Z', 'W' or '-'.
  function is_x (arg : u_ufixed) return boolean;
  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue 'X'.
  function to_x01 (arg : u_ufixed) return u_ufixed;
  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue but 'Z' 'X'.
  function to_x01z (arg : u_ufixed) return u_ufixed;
  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue but 'U' 'X'.
  function to_ux01 (arg : u_ufixed) return u_ufixed;
  -- The elements as '0' and '1'; if any is a metavalue, all become `xmap`.
  function to_01 (s : u_ufixed; xmap : std_ulogic := '0') return u_ufixed;

  -- The number in the range `left_index` downto `right_index`.
  function resize (
    arg : u_ufixed;
    left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_ufixed;
  -- The number in the range of `size_res`.
  function resize (
    arg : u_ufixed;
    size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_ufixed;
  -- The integer in the range `left_index` downto `right_index`.
  function to_ufixed (
    arg : natural;
    left_index : integer;
    right_index : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_ufixed;
  -- The integer in the range of `size_res`.
  function to_ufixed (
    arg : natural;
    size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_ufixed;
  -- The real number in the range `left_index` downto `right_index`.
  function to_ufixed (
    arg : real;
    left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits
  ) return u_ufixed;
  -- The real number in the range of `size_res`.
  function to_ufixed (
    arg : real;
    size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits
  ) return u_ufixed;
  -- The whole number in the range `left_index` downto `right_index`.
  function to_ufixed (
    arg : u_unsigned;
    left_index : integer;
    right_index : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_ufixed;
  -- The whole number in the range of `size_res`.
  function to_ufixed (
    arg : u_unsigned;
    size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_ufixed;
  -- The whole number, with no fraction bits.
  function to_ufixed (arg : u_unsigned) return u_ufixed;
  -- The same bits, in the range `left_index` downto `right_index`.
  function to_ufixed (arg : std_ulogic_vector; left_index, right_index : integer) return u_ufixed;
  -- The same bits, in the range of `size_res`.
  function to_ufixed (arg : std_ulogic_vector; size_res : u_ufixed) return u_ufixed;
  -- The same bits, `fraction` of them to the right of the point.
  function to_ufix (arg : std_ulogic_vector; width, fraction : natural) return u_ufixed;
  -- The number as a whole number of `size` bits.
  function to_unsigned (
    arg : u_ufixed;
    size : natural;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_unsigned;
  -- The number as a whole number with the length of `size_res`.
  function to_unsigned (
    arg : u_ufixed;
    size_res : u_unsigned;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_unsigned;
  -- The number as a real.
  function to_real (arg : u_ufixed) return real;
  -- The number as an integer.
  function to_integer (
    arg : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return natural;
  -- The same bits, indexed down to 0.
  function to_slv (arg : u_ufixed) return std_logic_vector;
  -- The same bits, indexed down to 0.
  alias to_stdlogicvector is to_slv [u_ufixed return std_logic_vector];
  -- The same bits, indexed down to 0.
  alias to_std_logic_vector is to_slv [u_ufixed return std_logic_vector];
  -- The same bits, indexed down to 0.
  function to_sulv (arg : u_ufixed) return std_ulogic_vector;
  -- The same bits, indexed down to 0.
  alias to_stdulogicvector is to_sulv [u_ufixed return std_ulogic_vector];
  -- The same bits, indexed down to 0.
  alias to_std_ulogic_vector is to_sulv [u_ufixed return std_ulogic_vector];

  -- The greatest number of this range.
  function saturate (left_index, right_index : integer) return u_ufixed;
  -- The greatest number with the range of `size_res`.
  function saturate (size_res : u_ufixed) return u_ufixed;
  -- The high index of a result. `operation` is '+', '-', '*', '/', '1' (reciprocal), 'r' (rem) or 'm' (mod).
  function ufixed_high (
    left_index, right_index : integer; operation : character := 'X'; left_index2, right_index2 : integer := 0
  ) return integer;
  -- The high index of a result. `operation` is '+', '-', '*', '/', '1' (reciprocal), 'r' (rem) or 'm' (mod).
  function ufixed_high (size_res : u_ufixed; operation : character := 'X'; size_res2 : u_ufixed) return integer;
  -- As ufixed_high, for operands given by their width and their fraction bits.
  function ufix_high (
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0
  ) return integer;
  -- The low index of a result. `operation` is '+', '-', '*', '/', '1' (reciprocal), 'r' (rem) or 'm' (mod).
  function ufixed_low (
    left_index, right_index : integer; operation : character := 'X'; left_index2, right_index2 : integer := 0
  ) return integer;
  -- The low index of a result. `operation` is '+', '-', '*', '/', '1' (reciprocal), 'r' (rem) or 'm' (mod).
  function ufixed_low (size_res : u_ufixed; operation : character := 'X'; size_res2 : u_ufixed) return integer;
  -- As ufixed_low, for operands given by their width and their fraction bits.
  function ufix_low (
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0
  ) return integer;

  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out u_ufixed; good : out boolean);
  -- Takes binary digits from the start of the line, or reports an error.
  procedure read (l : inout line; value : out u_ufixed);
  -- Appends the value to the line in binary digits.
  procedure write (l : inout line; value : in u_ufixed; justified : in side := right; field : in width := 0);
  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  alias bread is read [line, u_ufixed, boolean];
  -- Takes binary digits from the start of the line, or reports an error.
  alias bread is read [line, u_ufixed];
  -- Appends the value to the line in binary digits.
  alias bwrite is write [line, u_ufixed, side, width];
  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  alias binary_read is read [line, u_ufixed, boolean];
  -- Takes binary digits from the start of the line, or reports an error.
  alias binary_read is read [line, u_ufixed];
  -- Appends the value to the line in binary digits.
  alias binary_write is write [line, u_ufixed, side, width];
  -- The value in binary digits.
  function to_string (value : u_ufixed) return string;
  -- The value in binary digits.
  alias to_bstring is to_string [u_ufixed return string];
  -- The value in binary digits.
  alias to_binary_string is to_string [u_ufixed return string];
  -- The number that the binary digits stand for.
  function from_string (bstring : string; left_index, right_index : integer) return u_ufixed;
  -- The number that the binary digits stand for.
  alias from_bstring is from_string [string, integer, integer return u_ufixed];
  -- The number that the binary digits stand for.
  alias from_binary_string is from_string [string, integer, integer return u_ufixed];
  -- The number that the binary digits stand for, with the range of `size_res`.
  function from_string (bstring : string; size_res : u_ufixed) return u_ufixed;
  -- The number that the binary digits stand for, with the range of `size_res`.
  alias from_bstring is from_string [string, u_ufixed return u_ufixed];
  -- The number that the binary digits stand for, with the range of `size_res`.
  alias from_binary_string is from_string [string, u_ufixed return u_ufixed];
  -- The number that the binary digits stand for, with the range that they fill.
  function from_string (bstring : string) return u_ufixed;
  -- The number that the binary digits stand for, with the range that they fill.
  alias from_bstring is from_string [string return u_ufixed];
  -- The number that the binary digits stand for, with the range that they fill.
  alias from_binary_string is from_string [string return u_ufixed];

  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  procedure oread (l : inout line; value : out u_ufixed; good : out boolean);
  -- Takes octal digits from the start of the line, or reports an error.
  procedure oread (l : inout line; value : out u_ufixed);
  -- Appends the value to the line in octal digits.
  procedure owrite (l : inout line; value : in u_ufixed; justified : in side := right; field : in width := 0);
  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  alias octal_read is oread [line, u_ufixed, boolean];
  -- Takes octal digits from the start of the line, or reports an error.
  alias octal_read is oread [line, u_ufixed];
  -- Appends the value to the line in octal digits.
  alias octal_write is owrite [line, u_ufixed, side, width];
  -- The value in octal digits.
  function to_ostring (value : u_ufixed) return string;
  -- The value in octal digits.
  alias to_octal_string is to_ostring [u_ufixed return string];
  -- The number that the octal digits stand for.
  function from_ostring (ostring : string; left_index, right_index : integer) return u_ufixed;
  -- The number that the octal digits stand for.
  alias from_octal_string is from_ostring [string, integer, integer return u_ufixed];
  -- The number that the octal digits stand for, with the range of `size_res`.
  function from_ostring (ostring : string; size_res : u_ufixed) return u_ufixed;
  -- The number that the octal digits stand for, with the range of `size_res`.
  alias from_octal_string is from_ostring [string, u_ufixed return u_ufixed];
  -- The number that the octal digits stand for, with the range that they fill.
  function from_ostring (ostring : string) return u_ufixed;
  -- The number that the octal digits stand for, with the range that they fill.
  alias from_octal_string is from_ostring [string return u_ufixed];

  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  procedure hread (l : inout line; value : out u_ufixed; good : out boolean);
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  procedure hread (l : inout line; value : out u_ufixed);
  -- Appends the value to the line in hexadecimal digits.
  procedure hwrite (l : inout line; value : in u_ufixed; justified : in side := right; field : in width := 0);
  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  alias hex_read is hread [line, u_ufixed, boolean];
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  alias hex_read is hread [line, u_ufixed];
  -- Appends the value to the line in hexadecimal digits.
  alias hex_write is hwrite [line, u_ufixed, side, width];
  -- The value in hexadecimal digits.
  function to_hstring (value : u_ufixed) return string;
  -- The value in hexadecimal digits.
  alias to_hex_string is to_hstring [u_ufixed return string];
  -- The number that the hexadecimal digits stand for.
  function from_hstring (hstring : string; left_index, right_index : integer) return u_ufixed;
  -- The number that the hexadecimal digits stand for.
  alias from_hex_string is from_hstring [string, integer, integer return u_ufixed];
  -- The number that the hexadecimal digits stand for, with the range of `size_res`.
  function from_hstring (hstring : string; size_res : u_ufixed) return u_ufixed;
  -- The number that the hexadecimal digits stand for, with the range of `size_res`.
  alias from_hex_string is from_hstring [string, u_ufixed return u_ufixed];
  -- The number that the hexadecimal digits stand for, with the range that they fill.
  function from_hstring (hstring : string) return u_ufixed;
  -- The number that the hexadecimal digits stand for, with the range that they fill.
  alias from_hex_string is from_hstring [string return u_ufixed];

  -- The absolute value, one bit longer.
  function "abs" (arg : u_sfixed) return u_sfixed;
  -- The negation, one bit longer.
  function "-" (arg : u_sfixed) return u_sfixed;
  -- Whether the sign bit is set.
  function is_negative (arg : u_sfixed) return boolean;
  -- The sum, with one more whole bit than the longer operand.
  function "+" (l, r : u_sfixed) return u_sfixed;
  -- The sum, with one more whole bit than the longer operand. `r` first takes the range of `l`.
  function "+" (l : u_sfixed; r : real) return u_sfixed;
  -- The sum, with one more whole bit than the longer operand. `l` first takes the range of `r`.
  function "+" (l : real; r : u_sfixed) return u_sfixed;
  -- The sum, with one more whole bit than the longer operand. `r` first takes the whole bits of `l`.
  function "+" (l : u_sfixed; r : integer) return u_sfixed;
  -- The sum, with one more whole bit than the longer operand. `l` first takes the whole bits of `r`.
  function "+" (l : integer; r : u_sfixed) return u_sfixed;

  -- The difference, with one more whole bit than the longer operand.
  function "-" (l, r : u_sfixed) return u_sfixed;
  -- The difference, with one more whole bit than the longer operand. `r` first takes the range of `l`.
  function "-" (l : u_sfixed; r : real) return u_sfixed;
  -- The difference, with one more whole bit than the longer operand. `l` first takes the range of `r`.
  function "-" (l : real; r : u_sfixed) return u_sfixed;
  -- The difference, with one more whole bit than the longer operand. `r` first takes the whole bits of `l`.
  function "-" (l : u_sfixed; r : integer) return u_sfixed;
  -- The difference, with one more whole bit than the longer operand. `l` first takes the whole bits of `r`.
  function "-" (l : integer; r : u_sfixed) return u_sfixed;

  -- The product, as long as both operands together.
  function "*" (l, r : u_sfixed) return u_sfixed;
  -- The product, as long as both operands together. `r` first takes the range of `l`.
  function "*" (l : u_sfixed; r : real) return u_sfixed;
  -- The product, as long as both operands together. `l` first takes the range of `r`.
  function "*" (l : real; r : u_sfixed) return u_sfixed;
  -- The product, as long as both operands together. `r` first takes the whole bits of `l`.
  function "*" (l : u_sfixed; r : integer) return u_sfixed;
  -- The product, as long as both operands together. `l` first takes the whole bits of `r`.
  function "*" (l : integer; r : u_sfixed) return u_sfixed;

  -- The quotient, as long as both operands together.
  function "/" (l, r : u_sfixed) return u_sfixed;
  -- The quotient, as long as both operands together. `r` first takes the range of `l`.
  function "/" (l : u_sfixed; r : real) return u_sfixed;
  -- The quotient, as long as both operands together. `l` first takes the range of `r`.
  function "/" (l : real; r : u_sfixed) return u_sfixed;
  -- The quotient, as long as both operands together. `r` first takes the whole bits of `l`.
  function "/" (l : u_sfixed; r : integer) return u_sfixed;
  -- The quotient, as long as both operands together. `l` first takes the whole bits of `r`.
  function "/" (l : integer; r : u_sfixed) return u_sfixed;

  -- The remainder with the sign of `l`.
  function "rem" (l, r : u_sfixed) return u_sfixed;
  -- The remainder with the sign of `l`. `r` first takes the range of `l`.
  function "rem" (l : u_sfixed; r : real) return u_sfixed;
  -- The remainder with the sign of `l`. `l` first takes the range of `r`.
  function "rem" (l : real; r : u_sfixed) return u_sfixed;
  -- The remainder with the sign of `l`. `r` first takes the whole bits of `l`.
  function "rem" (l : u_sfixed; r : integer) return u_sfixed;
  -- The remainder with the sign of `l`. `l` first takes the whole bits of `r`.
  function "rem" (l : integer; r : u_sfixed) return u_sfixed;

  -- The remainder with the sign of `r`.
  function "mod" (l, r : u_sfixed) return u_sfixed;
  -- The remainder with the sign of `r`. `r` first takes the range of `l`.
  function "mod" (l : u_sfixed; r : real) return u_sfixed;
  -- The remainder with the sign of `r`. `l` first takes the range of `r`.
  function "mod" (l : real; r : u_sfixed) return u_sfixed;
  -- The remainder with the sign of `r`. `r` first takes the whole bits of `l`.
  function "mod" (l : u_sfixed; r : integer) return u_sfixed;
  -- The remainder with the sign of `r`. `l` first takes the whole bits of `r`.
  function "mod" (l : integer; r : u_sfixed) return u_sfixed;

  -- The quotient, with a choice of rounding.
  function divide (
    l, r : u_sfixed; round_style : fixed_round_style_type := fixed_round_style; guard_bits : natural := fixed_guard_bits
  ) return u_sfixed;
  -- 1 / `arg`.
  function reciprocal (
    arg : u_sfixed; round_style : fixed_round_style_type := fixed_round_style; guard_bits : natural := fixed_guard_bits
  ) return u_sfixed;
  -- The remainder with the sign of `l`.
  function remainder (
    l, r : u_sfixed; round_style : fixed_round_style_type := fixed_round_style; guard_bits : natural := fixed_guard_bits
  ) return u_sfixed;
  -- The remainder with the sign of `r`.
  function modulo (
    l, r : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits
  ) return u_sfixed;
  -- Adds with a carry into the lowest bit, and a carry out of the highest.
  procedure add_carry (l, r : in u_sfixed; c_in : in std_ulogic; result : out u_sfixed; c_out : out std_ulogic);
  -- `y` * 2 ** `n`: the same bits, with the range moved.
  function scalb (y : u_sfixed; n : integer) return u_sfixed;
  -- `y` * 2 ** `n`: the same bits, with the range moved.
  function scalb (y : u_sfixed; n : u_signed) return u_sfixed;

  -- Whether the number `l` is greater than the number `r`.
  function ">" (l, r : u_sfixed) return boolean;
  -- Whether the number `l` is greater than the number `r`. `r` first takes the range of `l`.
  function ">" (l : u_sfixed; r : real) return boolean;
  -- Whether the number `l` is greater than the number `r`. `l` first takes the range of `r`.
  function ">" (l : real; r : u_sfixed) return boolean;
  -- Whether the number `l` is greater than the number `r`. `r` first takes the range of `l`.
  function ">" (l : u_sfixed; r : integer) return boolean;
  -- Whether the number `l` is greater than the number `r`. `l` first takes the range of `r`.
  function ">" (l : integer; r : u_sfixed) return boolean;

  -- Whether the number `l` is less than the number `r`.
  function "<" (l, r : u_sfixed) return boolean;
  -- Whether the number `l` is less than the number `r`. `r` first takes the range of `l`.
  function "<" (l : u_sfixed; r : real) return boolean;
  -- Whether the number `l` is less than the number `r`. `l` first takes the range of `r`.
  function "<" (l : real; r : u_sfixed) return boolean;
  -- Whether the number `l` is less than the number `r`. `r` first takes the range of `l`.
  function "<" (l : u_sfixed; r : integer) return boolean;
  -- Whether the number `l` is less than the number `r`. `l` first takes the range of `r`.
  function "<" (l : integer; r : u_sfixed) return boolean;

  -- Whether the number `l` is at most the number `r`.
  function "<=" (l, r : u_sfixed) return boolean;
  -- Whether the number `l` is at most the number `r`. `r` first takes the range of `l`.
  function "<=" (l : u_sfixed; r : real) return boolean;
  -- Whether the number `l` is at most the number `r`. `l` first takes the range of `r`.
  function "<=" (l : real; r : u_sfixed) return boolean;
  -- Whether the number `l` is at most the number `r`. `r` first takes the range of `l`.
  function "<=" (l : u_sfixed; r : integer) return boolean;
  -- Whether the number `l` is at most the number `r`. `l` first takes the range of `r`.
  function "<=" (l : integer; r : u_sfixed) return boolean;

  -- Whether the number `l` is at least the number `r`.
  function ">=" (l, r : u_sfixed) return boolean;
  -- Whether the number `l` is at least the number `r`. `r` first takes the range of `l`.
  function ">=" (l : u_sfixed; r : real) return boolean;
  -- Whether the number `l` is at least the number `r`. `l` first takes the range of `r`.
  function ">=" (l : real; r : u_sfixed) return boolean;
  -- Whether the number `l` is at least the number `r`. `r` first takes the range of `l`.
  function ">=" (l : u_sfixed; r : integer) return boolean;
  -- Whether the number `l` is at least the number `r`. `l` first takes the range of `r`.
  function ">=" (l : integer; r : u_sfixed) return boolean;

  -- Whether the number `l` equals the number `r`.
  function "=" (l, r : u_sfixed) return boolean;
  -- Whether the number `l` equals the number `r`. `r` first takes the range of `l`.
  function "=" (l : u_sfixed; r : real) return boolean;
  -- Whether the number `l` equals the number `r`. `l` first takes the range of `r`.
  function "=" (l : real; r : u_sfixed) return boolean;
  -- Whether the number `l` equals the number `r`. `r` first takes the range of `l`.
  function "=" (l : u_sfixed; r : integer) return boolean;
  -- Whether the number `l` equals the number `r`. `l` first takes the range of `r`.
  function "=" (l : integer; r : u_sfixed) return boolean;

  -- Whether the number `l` differs from the number `r`.
  function "/=" (l, r : u_sfixed) return boolean;
  -- Whether the number `l` differs from the number `r`. `r` first takes the range of `l`.
  function "/=" (l : u_sfixed; r : real) return boolean;
  -- Whether the number `l` differs from the number `r`. `l` first takes the range of `r`.
  function "/=" (l : real; r : u_sfixed) return boolean;
  -- Whether the number `l` differs from the number `r`. `r` first takes the range of `l`.
  function "/=" (l : u_sfixed; r : integer) return boolean;
  -- Whether the number `l` differs from the number `r`. `l` first takes the range of `r`.
  function "/=" (l : integer; r : u_sfixed) return boolean;

  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l, r : u_sfixed) return std_ulogic;
  -- Whether the number `l` is greater than the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?>" (l : u_sfixed; r : real) return std_ulogic;
  -- Whether the number `l` is greater than the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?>" (l : real; r : u_sfixed) return std_ulogic;
  -- Whether the number `l` is greater than the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?>" (l : u_sfixed; r : integer) return std_ulogic;
  -- Whether the number `l` is greater than the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?>" (l : integer; r : u_sfixed) return std_ulogic;

  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l, r : u_sfixed) return std_ulogic;
  -- Whether the number `l` is less than the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?<" (l : u_sfixed; r : real) return std_ulogic;
  -- Whether the number `l` is less than the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?<" (l : real; r : u_sfixed) return std_ulogic;
  -- Whether the number `l` is less than the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?<" (l : u_sfixed; r : integer) return std_ulogic;
  -- Whether the number `l` is less than the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?<" (l : integer; r : u_sfixed) return std_ulogic;

  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l, r : u_sfixed) return std_ulogic;
  -- Whether the number `l` is at most the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?<=" (l : u_sfixed; r : real) return std_ulogic;
  -- Whether the number `l` is at most the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?<=" (l : real; r : u_sfixed) return std_ulogic;
  -- Whether the number `l` is at most the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?<=" (l : u_sfixed; r : integer) return std_ulogic;
  -- Whether the number `l` is at most the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?<=" (l : integer; r : u_sfixed) return std_ulogic;

  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l, r : u_sfixed) return std_ulogic;
  -- Whether the number `l` is at least the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?>=" (l : u_sfixed; r : real) return std_ulogic;
  -- Whether the number `l` is at least the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?>=" (l : real; r : u_sfixed) return std_ulogic;
  -- Whether the number `l` is at least the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?>=" (l : u_sfixed; r : integer) return std_ulogic;
  -- Whether the number `l` is at least the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?>=" (l : integer; r : u_sfixed) return std_ulogic;

  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l, r : u_sfixed) return std_ulogic;
  -- Whether the number `l` equals the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?=" (l : u_sfixed; r : real) return std_ulogic;
  -- Whether the number `l` equals the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?=" (l : real; r : u_sfixed) return std_ulogic;
  -- Whether the number `l` equals the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?=" (l : u_sfixed; r : integer) return std_ulogic;
  -- Whether the number `l` equals the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?=" (l : integer; r : u_sfixed) return std_ulogic;

  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l, r : u_sfixed) return std_ulogic;
  -- Whether the number `l` differs from the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?/=" (l : u_sfixed; r : real) return std_ulogic;
  -- Whether the number `l` differs from the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?/=" (l : real; r : u_sfixed) return std_ulogic;
  -- Whether the number `l` differs from the number `r`, as a logic value. `r` first takes the range of `l`.
  function "?/=" (l : u_sfixed; r : integer) return std_ulogic;
  -- Whether the number `l` differs from the number `r`, as a logic value. `l` first takes the range of `r`.
  function "?/=" (l : integer; r : u_sfixed) return std_ulogic;

  -- The smaller number.
  function minimum (l, r : u_sfixed) return u_sfixed;
  -- The smaller number. `r` first takes the range of `l`.
  function minimum (l : u_sfixed; r : real) return u_sfixed;
  -- The smaller number. `l` first takes the range of `r`.
  function minimum (l : real; r : u_sfixed) return u_sfixed;
  -- The smaller number. `r` first takes the range of `l`.
  function minimum (l : u_sfixed; r : integer) return u_sfixed;
  -- The smaller number. `l` first takes the range of `r`.
  function minimum (l : integer; r : u_sfixed) return u_sfixed;

  -- The greater number.
  function maximum (l, r : u_sfixed) return u_sfixed;
  -- The greater number. `r` first takes the range of `l`.
  function maximum (l : u_sfixed; r : real) return u_sfixed;
  -- The greater number. `l` first takes the range of `r`.
  function maximum (l : real; r : u_sfixed) return u_sfixed;
  -- The greater number. `r` first takes the range of `l`.
  function maximum (l : u_sfixed; r : integer) return u_sfixed;
  -- The greater number. `l` first takes the range of `r`.
  function maximum (l : integer; r : u_sfixed) return u_sfixed;

  -- Shifts left, filling with '0'; a negative `count` goes the other way.
  function "sll" (arg : u_sfixed; count : integer) return u_sfixed;
  -- Shifts right, filling with '0'; a negative `count` goes the other way.
  function "srl" (arg : u_sfixed; count : integer) return u_sfixed;
  -- Rotates left; a negative `count` goes the other way.
  function "rol" (arg : u_sfixed; count : integer) return u_sfixed;
  -- Rotates right; a negative `count` goes the other way.
  function "ror" (arg : u_sfixed; count : integer) return u_sfixed;
  -- As shift_left; a negative `count` goes the other way.
  function "sla" (arg : u_sfixed; count : integer) return u_sfixed;
  -- As shift_right; a negative `count` goes the other way.
  function "sra" (arg : u_sfixed; count : integer) return u_sfixed;
  -- Shifts left, filling with '0'.
  function shift_left (arg : u_sfixed; count : natural) return u_sfixed;
  -- Shifts right, filling with the sign.
  function shift_right (arg : u_sfixed; count : natural) return u_sfixed;

  -- The inverse of each element.
  function "not" (l : u_sfixed) return u_sfixed;
  -- Logical and, element by element, of two numbers with the same range.
  function "and" (l, r : u_sfixed) return u_sfixed;
  -- Logical and of one value with each element.
  function "and" (l : std_ulogic; r : u_sfixed) return u_sfixed;
  -- Logical and of each element with one value.
  function "and" (l : u_sfixed; r : std_ulogic) return u_sfixed;
  -- Logical and of all the elements.
  function "and" (l : u_sfixed) return std_ulogic;
  -- Logical or, element by element, of two numbers with the same range.
  function "or" (l, r : u_sfixed) return u_sfixed;
  -- Logical or of one value with each element.
  function "or" (l : std_ulogic; r : u_sfixed) return u_sfixed;
  -- Logical or of each element with one value.
  function "or" (l : u_sfixed; r : std_ulogic) return u_sfixed;
  -- Logical or of all the elements.
  function "or" (l : u_sfixed) return std_ulogic;
  -- Logical nand, element by element, of two numbers with the same range.
  function "nand" (l, r : u_sfixed) return u_sfixed;
  -- Logical nand of one value with each element.
  function "nand" (l : std_ulogic; r : u_sfixed) return u_sfixed;
  -- Logical nand of each element with one value.
  function "nand" (l : u_sfixed; r : std_ulogic) return u_sfixed;
  -- Logical nand of all the elements.
  function "nand" (l : u_sfixed) return std_ulogic;
  -- Logical nor, element by element, of two numbers with the same range.
  function "nor" (l, r : u_sfixed) return u_sfixed;
  -- Logical nor of one value with each element.
  function "nor" (l : std_ulogic; r : u_sfixed) return u_sfixed;
  -- Logical nor of each element with one value.
  function "nor" (l : u_sfixed; r : std_ulogic) return u_sfixed;
  -- Logical nor of all the elements.
  function "nor" (l : u_sfixed) return std_ulogic;
  -- Logical xor, element by element, of two numbers with the same range.
  function "xor" (l, r : u_sfixed) return u_sfixed;
  -- Logical xor of one value with each element.
  function "xor" (l : std_ulogic; r : u_sfixed) return u_sfixed;
  -- Logical xor of each element with one value.
  function "xor" (l : u_sfixed; r : std_ulogic) return u_sfixed;
  -- Logical xor of all the elements.
  function "xor" (l : u_sfixed) return std_ulogic;
  -- Logical xnor, element by element, of two numbers with the same range.
  function "xnor" (l, r : u_sfixed) return u_sfixed;
  -- Logical xnor of one value with each element.
  function "xnor" (l : std_ulogic; r : u_sfixed) return u_sfixed;
  -- Logical xnor of each element with one value.
  function "xnor" (l : u_sfixed; r : std_ulogic) return u_sfixed;
  -- Logical xnor of all the elements.
  function "xnor" (l : u_sfixed) return std_ulogic;

  -- The index of the leftmost element that matches `y`, or arg'low - 1.
  function find_leftmost (arg : u_sfixed; y : std_ulogic) return integer;
  -- The index of the rightmost element that matches `y`, or arg'high + 1.
  function find_rightmost (arg : u_sfixed; y : std_ulogic) return integer;
  -- Whether the values match, taking '-' as anything, 'L' as '0' and 'H' as '1'.
  function std_match (l, r : u_sfixed) return boolean;
  -- True if any element is 'U', 'X', 'Z', 'W' or '-'.
  function is_x (arg : u_sfixed) return boolean;
  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue 'X'.
  function to_x01 (arg : u_sfixed) return u_sfixed;
  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue but 'Z' 'X'.
  function to_x01z (arg : u_sfixed) return u_sfixed;
  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue but 'U' 'X'.
  function to_ux01 (arg : u_sfixed) return u_sfixed;
  -- The elements as '0' and '1'; if any is a metavalue, all become `xmap`.
  function to_01 (s : u_sfixed; xmap : std_ulogic := '0') return u_sfixed;

  -- The number in the range `left_index` downto `right_index`.
  function resize (
    arg : u_sfixed;
    left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_sfixed;
  -- The number in the range of `size_res`.
  function resize (
    arg : u_sfixed;
    size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_sfixed;
  -- The integer in the range `left_index` downto `right_index`.
  function to_sfixed (
    arg : integer;
    left_index : integer;
    right_index : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_sfixed;
  -- The integer in the range of `size_res`.
  function to_sfixed (
    arg : integer;
    size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_sfixed;
  -- The real number in the range `left_index` downto `right_index`.
  function to_sfixed (
    arg : real;
    left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits
  ) return u_sfixed;
  -- The real number in the range of `size_res`.
  function to_sfixed (
    arg : real;
    size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits
  ) return u_sfixed;
  -- The whole number in the range `left_index` downto `right_index`.
  function to_sfixed (
    arg : u_signed;
    left_index : integer;
    right_index : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_sfixed;
  -- The whole number in the range of `size_res`.
  function to_sfixed (
    arg : u_signed;
    size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_sfixed;
  -- The whole number, with no fraction bits.
  function to_sfixed (arg : u_signed) return u_sfixed;
  -- The same bits, in the range `left_index` downto `right_index`.
  function to_sfixed (arg : std_ulogic_vector; left_index, right_index : integer) return u_sfixed;
  -- The same bits, in the range of `size_res`.
  function to_sfixed (arg : std_ulogic_vector; size_res : u_sfixed) return u_sfixed;
  -- The same number, with a sign bit.
  function to_sfixed (arg : u_ufixed) return u_sfixed;
  -- The same bits, `fraction` of them to the right of the point.
  function to_sfix (arg : std_ulogic_vector; width, fraction : natural) return u_sfixed;
  -- The number as a whole number of `size` bits.
  function to_signed (
    arg : u_sfixed;
    size : natural;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_signed;
  -- The number as a whole number with the length of `size_res`.
  function to_signed (
    arg : u_sfixed;
    size_res : u_signed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_signed;
  -- The number as a real.
  function to_real (arg : u_sfixed) return real;
  -- The number as an integer.
  function to_integer (
    arg : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return integer;
  -- The same bits, indexed down to 0.
  function to_slv (arg : u_sfixed) return std_logic_vector;
  -- The same bits, indexed down to 0.
  alias to_stdlogicvector is to_slv [u_sfixed return std_logic_vector];
  -- The same bits, indexed down to 0.
  alias to_std_logic_vector is to_slv [u_sfixed return std_logic_vector];
  -- The same bits, indexed down to 0.
  function to_sulv (arg : u_sfixed) return std_ulogic_vector;
  -- The same bits, indexed down to 0.
  alias to_stdulogicvector is to_sulv [u_sfixed return std_ulogic_vector];
  -- The same bits, indexed down to 0.
  alias to_std_ulogic_vector is to_sulv [u_sfixed return std_ulogic_vector];

  -- The greatest number of this range.
  function saturate (left_index, right_index : integer) return u_sfixed;
  -- The greatest number with the range of `size_res`.
  function saturate (size_res : u_sfixed) return u_sfixed;
  -- The high index of a result. `operation` is '+', '-', '*', '/', '1' (reciprocal), 'r' (rem), 'm' (mod), 'a' (abs) or
  -- 'n' (negation).
  function sfixed_high (
    left_index, right_index : integer; operation : character := 'X'; left_index2, right_index2 : integer := 0
  ) return integer;
  -- The high index of a result. `operation` is '+', '-', '*', '/', '1' (reciprocal), 'r' (rem), 'm' (mod), 'a' (abs) or
  -- 'n' (negation).
  function sfixed_high (size_res : u_sfixed; operation : character := 'X'; size_res2 : u_sfixed) return integer;
  -- As sfixed_high, for operands given by their width and their fraction bits.
  function sfix_high (
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0
  ) return integer;
  -- The low index of a result. `operation` is '+', '-', '*', '/', '1' (reciprocal), 'r' (rem), 'm' (mod), 'a' (abs) or
  -- 'n' (negation).
  function sfixed_low (
    left_index, right_index : integer; operation : character := 'X'; left_index2, right_index2 : integer := 0
  ) return integer;
  -- The low index of a result. `operation` is '+', '-', '*', '/', '1' (reciprocal), 'r' (rem), 'm' (mod), 'a' (abs) or
  -- 'n' (negation).
  function sfixed_low (size_res : u_sfixed; operation : character := 'X'; size_res2 : u_sfixed) return integer;
  -- As sfixed_low, for operands given by their width and their fraction bits.
  function sfix_low (
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0
  ) return integer;

  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out u_sfixed; good : out boolean);
  -- Takes binary digits from the start of the line, or reports an error.
  procedure read (l : inout line; value : out u_sfixed);
  -- Appends the value to the line in binary digits.
  procedure write (l : inout line; value : in u_sfixed; justified : in side := right; field : in width := 0);
  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  alias bread is read [line, u_sfixed, boolean];
  -- Takes binary digits from the start of the line, or reports an error.
  alias bread is read [line, u_sfixed];
  -- Appends the value to the line in binary digits.
  alias bwrite is write [line, u_sfixed, side, width];
  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  alias binary_read is read [line, u_sfixed, boolean];
  -- Takes binary digits from the start of the line, or reports an error.
  alias binary_read is read [line, u_sfixed];
  -- Appends the value to the line in binary digits.
  alias binary_write is write [line, u_sfixed, side, width];
  -- The value in binary digits.
  function to_string (value : u_sfixed) return string;
  -- The value in binary digits.
  alias to_bstring is to_string [u_sfixed return string];
  -- The value in binary digits.
  alias to_binary_string is to_string [u_sfixed return string];
  -- The number that the binary digits stand for.
  function from_string (bstring : string; left_index, right_index : integer) return u_sfixed;
  -- The number that the binary digits stand for.
  alias from_bstring is from_string [string, integer, integer return u_sfixed];
  -- The number that the binary digits stand for.
  alias from_binary_string is from_string [string, integer, integer return u_sfixed];
  -- The number that the binary digits stand for, with the range of `size_res`.
  function from_string (bstring : string; size_res : u_sfixed) return u_sfixed;
  -- The number that the binary digits stand for, with the range of `size_res`.
  alias from_bstring is from_string [string, u_sfixed return u_sfixed];
  -- The number that the binary digits stand for, with the range of `size_res`.
  alias from_binary_string is from_string [string, u_sfixed return u_sfixed];
  -- The number that the binary digits stand for, with the range that they fill.
  function from_string (bstring : string) return u_sfixed;
  -- The number that the binary digits stand for, with the range that they fill.
  alias from_bstring is from_string [string return u_sfixed];
  -- The number that the binary digits stand for, with the range that they fill.
  alias from_binary_string is from_string [string return u_sfixed];

  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  procedure oread (l : inout line; value : out u_sfixed; good : out boolean);
  -- Takes octal digits from the start of the line, or reports an error.
  procedure oread (l : inout line; value : out u_sfixed);
  -- Appends the value to the line in octal digits.
  procedure owrite (l : inout line; value : in u_sfixed; justified : in side := right; field : in width := 0);
  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  alias octal_read is oread [line, u_sfixed, boolean];
  -- Takes octal digits from the start of the line, or reports an error.
  alias octal_read is oread [line, u_sfixed];
  -- Appends the value to the line in octal digits.
  alias octal_write is owrite [line, u_sfixed, side, width];
  -- The value in octal digits.
  function to_ostring (value : u_sfixed) return string;
  -- The value in octal digits.
  alias to_octal_string is to_ostring [u_sfixed return string];
  -- The number that the octal digits stand for.
  function from_ostring (ostring : string; left_index, right_index : integer) return u_sfixed;
  -- The number that the octal digits stand for.
  alias from_octal_string is from_ostring [string, integer, integer return u_sfixed];
  -- The number that the octal digits stand for, with the range of `size_res`.
  function from_ostring (ostring : string; size_res : u_sfixed) return u_sfixed;
  -- The number that the octal digits stand for, with the range of `size_res`.
  alias from_octal_string is from_ostring [string, u_sfixed return u_sfixed];
  -- The number that the octal digits stand for, with the range that they fill.
  function from_ostring (ostring : string) return u_sfixed;
  -- The number that the octal digits stand for, with the range that they fill.
  alias from_octal_string is from_ostring [string return u_sfixed];

  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  procedure hread (l : inout line; value : out u_sfixed; good : out boolean);
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  procedure hread (l : inout line; value : out u_sfixed);
  -- Appends the value to the line in hexadecimal digits.
  procedure hwrite (l : inout line; value : in u_sfixed; justified : in side := right; field : in width := 0);
  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  alias hex_read is hread [line, u_sfixed, boolean];
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  alias hex_read is hread [line, u_sfixed];
  -- Appends the value to the line in hexadecimal digits.
  alias hex_write is hwrite [line, u_sfixed, side, width];
  -- The value in hexadecimal digits.
  function to_hstring (value : u_sfixed) return string;
  -- The value in hexadecimal digits.
  alias to_hex_string is to_hstring [u_sfixed return string];
  -- The number that the hexadecimal digits stand for.
  function from_hstring (hstring : string; left_index, right_index : integer) return u_sfixed;
  -- The number that the hexadecimal digits stand for.
  alias from_hex_string is from_hstring [string, integer, integer return u_sfixed];
  -- The number that the hexadecimal digits stand for, with the range of `size_res`.
  function from_hstring (hstring : string; size_res : u_sfixed) return u_sfixed;
  -- The number that the hexadecimal digits stand for, with the range of `size_res`.
  alias from_hex_string is from_hstring [string, u_sfixed return u_sfixed];
  -- The number that the hexadecimal digits stand for, with the range that they fill.
  function from_hstring (hstring : string) return u_sfixed;
  -- The number that the hexadecimal digits stand for, with the range that they fill.
  alias from_hex_string is from_hstring [string return u_sfixed];
end package fixed_generic_pkg;
`end if
