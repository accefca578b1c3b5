`if VHDL_VERSION >= "2008" then
use std.textio.all;
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.fixed_float_types.all;

-- Floating-point numbers of any size. The leftmost bit is the sign, the others down to index 0 are the exponent, and
-- negative indices are the fraction.
package float_generic_pkg is
  generic (
    -- The exponent bits of a result whose size is not given.
    float_exponent_width : natural := 8;
    -- The fraction bits of a result whose size is not given.
    float_fraction_width : natural := 23;
    -- How results are rounded.
    float_round_style : round_type := round_nearest;
    -- Whether the least exponent marks numbers with no hidden bit.
    float_denormalize : boolean := true;
    -- Whether the greatest exponent marks infinities and NaN.
    float_check_error : boolean := true;
    -- The extra bits that arithmetic keeps for rounding; with none it truncates.
    float_guard_bits : natural := 3;
    -- Silences the warnings of this package.
    no_warning : boolean := false;
    -- The fixed-point package to convert to and from.
    package fixed_pkg is new ieee.fixed_generic_pkg generic map (<>)
  );

  use fixed_pkg.all;

  -- Names the origin of this package.
  constant CopyRightNotice : string := "Delta VHDL's implementation of FLOAT_GENERIC_PKG";

  -- A floating-point number with one driver.
  type unresolved_float is array (integer range <>) of std_ulogic;
  -- A floating-point number with one driver.
  alias u_float is unresolved_float;
  -- A floating-point number.
  subtype float is (resolved) unresolved_float;

  -- A number of single precision with one driver.
  subtype unresolved_float32 is unresolved_float(8 downto -23);
  -- A number of single precision with one driver.
  alias u_float32 is unresolved_float32;
  -- A number of single precision.
  subtype float32 is float(8 downto -23);

  -- A number of double precision with one driver.
  subtype unresolved_float64 is unresolved_float(11 downto -52);
  -- A number of double precision with one driver.
  alias u_float64 is unresolved_float64;
  -- A number of double precision.
  subtype float64 is float(11 downto -52);

  -- A number of quadruple precision with one driver.
  subtype unresolved_float128 is unresolved_float(15 downto -112);
  -- A number of quadruple precision with one driver.
  alias u_float128 is unresolved_float128;
  -- A number of quadruple precision.
  subtype float128 is float(15 downto -112);

  -- The kinds of value; `isx` holds a metavalue.
  type valid_fpstate is (
    nan, quiet_nan, neg_inf, neg_normal, neg_denormal, neg_zero, pos_zero, pos_denormal, pos_normal, pos_inf, isx
  );

  -- True in a package that works on bits, as this one does.
  constant fphdlsynth_or_real : boolean;

  -- The kind of the value.
  function classfp (x : u_float; check_error : boolean := float_check_error) return valid_fpstate;
  -- The absolute value.
  function "abs" (arg : u_float) return u_float;
  -- The negation.
  function "-" (arg : u_float) return u_float;
  -- The sum, with a choice of rounding.
  function add (
    l, r : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- The sum.
  function "+" (l, r : u_float) return u_float;
  -- The sum.
  function "+" (l : u_float; r : real) return u_float;
  -- The sum.
  function "+" (l : real; r : u_float) return u_float;
  -- The sum.
  function "+" (l : u_float; r : integer) return u_float;
  -- The sum.
  function "+" (l : integer; r : u_float) return u_float;

  -- The difference, with a choice of rounding.
  function subtract (
    l, r : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- The difference.
  function "-" (l, r : u_float) return u_float;
  -- The difference.
  function "-" (l : u_float; r : real) return u_float;
  -- The difference.
  function "-" (l : real; r : u_float) return u_float;
  -- The difference.
  function "-" (l : u_float; r : integer) return u_float;
  -- The difference.
  function "-" (l : integer; r : u_float) return u_float;

  -- The product, with a choice of rounding.
  function multiply (
    l, r : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- The product.
  function "*" (l, r : u_float) return u_float;
  -- The product.
  function "*" (l : u_float; r : real) return u_float;
  -- The product.
  function "*" (l : real; r : u_float) return u_float;
  -- The product.
  function "*" (l : u_float; r : integer) return u_float;
  -- The product.
  function "*" (l : integer; r : u_float) return u_float;

  -- The quotient, with a choice of rounding.
  function divide (
    l, r : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- The quotient.
  function "/" (l, r : u_float) return u_float;
  -- The quotient.
  function "/" (l : u_float; r : real) return u_float;
  -- The quotient.
  function "/" (l : real; r : u_float) return u_float;
  -- The quotient.
  function "/" (l : u_float; r : integer) return u_float;
  -- The quotient.
  function "/" (l : integer; r : u_float) return u_float;

  -- The remainder with the sign of `l`, with a choice of rounding.
  function remainder (
    l, r : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- The remainder with the sign of `l`.
  function "rem" (l, r : u_float) return u_float;
  -- The remainder with the sign of `l`.
  function "rem" (l : u_float; r : real) return u_float;
  -- The remainder with the sign of `l`.
  function "rem" (l : real; r : u_float) return u_float;
  -- The remainder with the sign of `l`.
  function "rem" (l : u_float; r : integer) return u_float;
  -- The remainder with the sign of `l`.
  function "rem" (l : integer; r : u_float) return u_float;

  -- The remainder with the sign of `r`, with a choice of rounding.
  function modulo (
    l, r : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- The remainder with the sign of `r`.
  function "mod" (l, r : u_float) return u_float;
  -- The remainder with the sign of `r`.
  function "mod" (l : u_float; r : real) return u_float;
  -- The remainder with the sign of `r`.
  function "mod" (l : real; r : u_float) return u_float;
  -- The remainder with the sign of `r`.
  function "mod" (l : u_float; r : integer) return u_float;
  -- The remainder with the sign of `r`.
  function "mod" (l : integer; r : u_float) return u_float;

  -- 1 / `arg`.
  function reciprocal (
    arg : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- The quotient by a power of two.
  function dividebyp2 (
    l, r : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- `l` * `r` + `c`, rounded once.
  function mac (
    l, r, c : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- The square root.
  function sqrt (
    arg : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- Whether the sign bit is set.
  function is_negative (arg : u_float) return boolean;

  -- Whether the number `l` equals the number `r`.
  function eq (
    l, r : u_float; check_error : boolean := float_check_error; denormalize : boolean := float_denormalize
  ) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l, r : u_float) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : u_float; r : real) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : real; r : u_float) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : u_float; r : integer) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : integer; r : u_float) return boolean;

  -- Whether the number `l` differs from the number `r`.
  function ne (
    l, r : u_float; check_error : boolean := float_check_error; denormalize : boolean := float_denormalize
  ) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l, r : u_float) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : u_float; r : real) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : real; r : u_float) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : u_float; r : integer) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : integer; r : u_float) return boolean;

  -- Whether the number `l` is less than the number `r`.
  function lt (
    l, r : u_float; check_error : boolean := float_check_error; denormalize : boolean := float_denormalize
  ) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l, r : u_float) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : u_float; r : real) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : real; r : u_float) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : u_float; r : integer) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : integer; r : u_float) return boolean;

  -- Whether the number `l` is greater than the number `r`.
  function gt (
    l, r : u_float; check_error : boolean := float_check_error; denormalize : boolean := float_denormalize
  ) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l, r : u_float) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : u_float; r : real) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : real; r : u_float) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : u_float; r : integer) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : integer; r : u_float) return boolean;

  -- Whether the number `l` is at most the number `r`.
  function le (
    l, r : u_float; check_error : boolean := float_check_error; denormalize : boolean := float_denormalize
  ) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l, r : u_float) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : u_float; r : real) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : real; r : u_float) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : u_float; r : integer) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : integer; r : u_float) return boolean;

  -- Whether the number `l` is at least the number `r`.
  function ge (
    l, r : u_float; check_error : boolean := float_check_error; denormalize : boolean := float_denormalize
  ) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l, r : u_float) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : u_float; r : real) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : real; r : u_float) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : u_float; r : integer) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : integer; r : u_float) return boolean;

  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l, r : u_float) return std_ulogic;
  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l : u_float; r : real) return std_ulogic;
  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l : real; r : u_float) return std_ulogic;
  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l : u_float; r : integer) return std_ulogic;
  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l : integer; r : u_float) return std_ulogic;

  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l, r : u_float) return std_ulogic;
  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l : u_float; r : real) return std_ulogic;
  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l : real; r : u_float) return std_ulogic;
  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l : u_float; r : integer) return std_ulogic;
  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l : integer; r : u_float) return std_ulogic;

  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l, r : u_float) return std_ulogic;
  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l : u_float; r : real) return std_ulogic;
  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l : real; r : u_float) return std_ulogic;
  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l : u_float; r : integer) return std_ulogic;
  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l : integer; r : u_float) return std_ulogic;

  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l, r : u_float) return std_ulogic;
  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l : u_float; r : real) return std_ulogic;
  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l : real; r : u_float) return std_ulogic;
  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l : u_float; r : integer) return std_ulogic;
  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l : integer; r : u_float) return std_ulogic;

  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l, r : u_float) return std_ulogic;
  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l : u_float; r : real) return std_ulogic;
  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l : real; r : u_float) return std_ulogic;
  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l : u_float; r : integer) return std_ulogic;
  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l : integer; r : u_float) return std_ulogic;

  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l, r : u_float) return std_ulogic;
  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l : u_float; r : real) return std_ulogic;
  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l : real; r : u_float) return std_ulogic;
  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l : u_float; r : integer) return std_ulogic;
  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l : integer; r : u_float) return std_ulogic;

  -- The smaller number.
  function minimum (l, r : u_float) return u_float;
  -- The smaller number.
  function minimum (l : u_float; r : real) return u_float;
  -- The smaller number.
  function minimum (l : real; r : u_float) return u_float;
  -- The smaller number.
  function minimum (l : u_float; r : integer) return u_float;
  -- The smaller number.
  function minimum (l : integer; r : u_float) return u_float;

  -- The greater number.
  function maximum (l, r : u_float) return u_float;
  -- The greater number.
  function maximum (l : u_float; r : real) return u_float;
  -- The greater number.
  function maximum (l : real; r : u_float) return u_float;
  -- The greater number.
  function maximum (l : u_float; r : integer) return u_float;
  -- The greater number.
  function maximum (l : integer; r : u_float) return u_float;

  -- The inverse of each element.
  function "not" (l : u_float) return u_float;
  -- Logical and, element by element, of two numbers with the same range.
  function "and" (l, r : u_float) return u_float;
  -- Logical and of one value with each element.
  function "and" (l : std_ulogic; r : u_float) return u_float;
  -- Logical and of each element with one value.
  function "and" (l : u_float; r : std_ulogic) return u_float;
  -- Logical and of all the elements.
  function "and" (l : u_float) return std_ulogic;
  -- Logical or, element by element, of two numbers with the same range.
  function "or" (l, r : u_float) return u_float;
  -- Logical or of one value with each element.
  function "or" (l : std_ulogic; r : u_float) return u_float;
  -- Logical or of each element with one value.
  function "or" (l : u_float; r : std_ulogic) return u_float;
  -- Logical or of all the elements.
  function "or" (l : u_float) return std_ulogic;
  -- Logical nand, element by element, of two numbers with the same range.
  function "nand" (l, r : u_float) return u_float;
  -- Logical nand of one value with each element.
  function "nand" (l : std_ulogic; r : u_float) return u_float;
  -- Logical nand of each element with one value.
  function "nand" (l : u_float; r : std_ulogic) return u_float;
  -- Logical nand of all the elements.
  function "nand" (l : u_float) return std_ulogic;
  -- Logical nor, element by element, of two numbers with the same range.
  function "nor" (l, r : u_float) return u_float;
  -- Logical nor of one value with each element.
  function "nor" (l : std_ulogic; r : u_float) return u_float;
  -- Logical nor of each element with one value.
  function "nor" (l : u_float; r : std_ulogic) return u_float;
  -- Logical nor of all the elements.
  function "nor" (l : u_float) return std_ulogic;
  -- Logical xor, element by element, of two numbers with the same range.
  function "xor" (l, r : u_float) return u_float;
  -- Logical xor of one value with each element.
  function "xor" (l : std_ulogic; r : u_float) return u_float;
  -- Logical xor of each element with one value.
  function "xor" (l : u_float; r : std_ulogic) return u_float;
  -- Logical xor of all the elements.
  function "xor" (l : u_float) return std_ulogic;
  -- Logical xnor, element by element, of two numbers with the same range.
  function "xnor" (l, r : u_float) return u_float;
  -- Logical xnor of one value with each element.
  function "xnor" (l : std_ulogic; r : u_float) return u_float;
  -- Logical xnor of each element with one value.
  function "xnor" (l : u_float; r : std_ulogic) return u_float;
  -- Logical xnor of all the elements.
  function "xnor" (l : u_float) return std_ulogic;

  -- The index of the leftmost element that matches `y`, or arg'low - 1.
  function find_leftmost (arg : u_float; y : std_ulogic) return integer;
  -- The index of the rightmost element that matches `y`, or arg'high + 1.
  function find_rightmost (arg : u_float; y : std_ulogic) return integer;
  -- Whether the values match, taking '-' as anything, 'L' as '0' and 'H' as '1'.
  function std_match (l, r : u_float) return boolean;
  -- True if any element is 'U', 'X', 'Z', 'W' or '-'.
  function is_x (arg : u_float) return boolean;
  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue 'X'.
  function to_x01 (arg : u_float) return u_float;
  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue but 'Z' 'X'.
  function to_x01z (arg : u_float) return u_float;
  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue but 'U' 'X'.
  function to_ux01 (arg : u_float) return u_float;
  -- The elements as '0' and '1'; if any is a metavalue, all become `xmap`.
  function to_01 (arg : u_float; xmap : std_logic := '0') return u_float;

  -- The number in another size.
  function resize (
    arg : u_float;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- The number in another size, with the range of `size_res`.
  function resize (
    arg : u_float;
    size_res : u_float;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- The number in single precision.
  function to_float32 (
    arg : u_float;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize : boolean := float_denormalize
  ) return u_float32;
  -- The number in double precision.
  function to_float64 (
    arg : u_float;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize : boolean := float_denormalize
  ) return u_float64;
  -- The number in quadruple precision.
  function to_float128 (
    arg : u_float;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize : boolean := float_denormalize
  ) return u_float128;
  -- The same bits, indexed down to 0.
  function to_slv (arg : u_float) return std_logic_vector;
  -- The same bits, indexed down to 0.
  alias to_stdlogicvector is to_slv [u_float return std_logic_vector];
  -- The same bits, indexed down to 0.
  alias to_std_logic_vector is to_slv [u_float return std_logic_vector];
  -- The same bits, indexed down to 0.
  function to_sulv (arg : u_float) return std_ulogic_vector;
  -- The same bits, indexed down to 0.
  alias to_stdulogicvector is to_sulv [u_float return std_ulogic_vector];
  -- The same bits, indexed down to 0.
  alias to_std_ulogic_vector is to_sulv [u_float return std_ulogic_vector];

  -- The same bits as a floating-point number.
  function to_float (
    arg : std_ulogic_vector;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return u_float;
  -- The same bits as a floating-point number, with the range of `size_res`.
  function to_float (arg : std_ulogic_vector; size_res : u_float) return u_float;
  -- The nearest floating-point number.
  function to_float (
    arg : integer;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style
  ) return u_float;
  -- The nearest floating-point number, with the range of `size_res`.
  function to_float (arg : integer; size_res : u_float; round_style : round_type := float_round_style) return u_float;
  -- The nearest floating-point number.
  function to_float (
    arg : real;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- The nearest floating-point number, with the range of `size_res`.
  function to_float (
    arg : real;
    size_res : u_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- The nearest floating-point number.
  function to_float (
    arg : u_unsigned;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style
  ) return u_float;
  -- The nearest floating-point number, with the range of `size_res`.
  function to_float (
    arg : u_unsigned; size_res : u_float; round_style : round_type := float_round_style
  ) return u_float;
  -- The nearest floating-point number.
  function to_float (
    arg : u_signed;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style
  ) return u_float;
  -- The nearest floating-point number, with the range of `size_res`.
  function to_float (arg : u_signed; size_res : u_float; round_style : round_type := float_round_style) return u_float;
  -- The nearest floating-point number.
  function to_float (
    arg : u_ufixed;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- The nearest floating-point number, with the range of `size_res`.
  function to_float (
    arg : u_ufixed;
    size_res : u_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- The nearest floating-point number.
  function to_float (
    arg : u_sfixed;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- The nearest floating-point number, with the range of `size_res`.
  function to_float (
    arg : u_sfixed;
    size_res : u_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return u_float;

  -- The nearest whole number that fits in `size` bits.
  function to_unsigned (
    arg : u_float;
    size : natural;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return u_unsigned;
  -- The nearest whole number that fits in the length of `size_res`.
  function to_unsigned (
    arg : u_float;
    size_res : u_unsigned;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return u_unsigned;
  -- The number in the range `left_index` downto `right_index`.
  function to_ufixed (
    arg : u_float;
    left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_ufixed;
  -- The number in the range of `size_res`.
  function to_ufixed (
    arg : u_float;
    size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_ufixed;
  -- The nearest whole number that fits in `size` bits.
  function to_signed (
    arg : u_float;
    size : natural;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return u_signed;
  -- The nearest whole number that fits in the length of `size_res`.
  function to_signed (
    arg : u_float;
    size_res : u_signed;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return u_signed;
  -- The number in the range `left_index` downto `right_index`.
  function to_sfixed (
    arg : u_float;
    left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_sfixed;
  -- The number in the range of `size_res`.
  function to_sfixed (
    arg : u_float;
    size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_sfixed;
  -- The number as a real. NaN gives 0.0, and an infinity the nearest real.
  function to_real (
    arg : u_float; check_error : boolean := float_check_error; denormalize : boolean := float_denormalize
  ) return real;
  -- The nearest integer. NaN gives 0.
  function to_integer (
    arg : u_float; round_style : round_type := float_round_style; check_error : boolean := float_check_error
  ) return integer;
  -- The 64 bits of a real.
  function realtobits (arg : real) return std_ulogic_vector;
  -- The real that has these 64 bits.
  function bitstoreal (arg : std_ulogic_vector) return real;

  -- Splits the number into its sign, its fraction with the hidden bit, and its exponent less one.
  procedure break_number (
    arg : in u_float;
    denormalize : in boolean := float_denormalize;
    check_error : in boolean := float_check_error;
    fract : out u_unsigned;
    expon : out u_signed;
    sign : out std_ulogic
  );
  -- Splits the number into its sign, its fraction with the hidden bit, and its exponent less one.
  procedure break_number (
    arg : in u_float;
    denormalize : in boolean := float_denormalize;
    check_error : in boolean := float_check_error;
    fract : out u_ufixed;
    expon : out u_signed;
    sign : out std_ulogic
  );
  -- The number with the parts that break_number gives, and `nguard` more fraction bits.
  function normalize (
    fract : u_unsigned;
    expon : u_signed;
    sign : std_ulogic;
    sticky : std_ulogic := '0';
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize;
    nguard : natural := float_guard_bits
  ) return u_float;
  -- The number with the parts that break_number gives, and `nguard` more fraction bits, with the range of `size_res`.
  function normalize (
    fract : u_unsigned;
    expon : u_signed;
    sign : std_ulogic;
    sticky : std_ulogic := '0';
    size_res : u_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize;
    nguard : natural := float_guard_bits
  ) return u_float;
  -- The number with the parts that break_number gives.
  function normalize (
    fract : u_ufixed;
    expon : u_signed;
    sign : std_ulogic;
    sticky : std_ulogic := '0';
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize;
    nguard : natural := float_guard_bits
  ) return u_float;
  -- The number with the parts that break_number gives, with the range of `size_res`.
  function normalize (
    fract : u_ufixed;
    expon : u_signed;
    sign : std_ulogic;
    sticky : std_ulogic := '0';
    size_res : u_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize;
    nguard : natural := float_guard_bits
  ) return u_float;

  -- `x` with the sign of `y`.
  function copysign (x, y : u_float) return u_float;
  -- `y` * 2 ** `n`.
  function scalb (
    y : u_float;
    n : integer;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- `y` * 2 ** `n`.
  function scalb (
    y : u_float;
    n : u_signed;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float;
  -- The exponent without its bias.
  function logb (x : u_float) return integer;
  -- The exponent without its bias.
  function logb (x : u_float) return u_signed;
  -- The neighbour of `x` in the direction of `y`.
  function nextafter (
    x, y : u_float; check_error : boolean := float_check_error; denormalize : boolean := float_denormalize
  ) return u_float;
  -- Whether either is NaN or holds a metavalue.
  function unordered (x, y : u_float) return boolean;
  -- True for an infinity: the standard package has it this way round.
  function finite (x : u_float) return boolean;
  -- Whether the value is NaN.
  function isnan (x : u_float) return boolean;

  -- Zero.
  function zerofp (
    exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float;
  -- Zero, with the range of `size_res`.
  function zerofp (size_res : u_float) return u_float;
  -- Negative zero.
  function neg_zerofp (
    exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float;
  -- Negative zero, with the range of `size_res`.
  function neg_zerofp (size_res : u_float) return u_float;
  -- Positive infinity.
  function pos_inffp (
    exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float;
  -- Positive infinity, with the range of `size_res`.
  function pos_inffp (size_res : u_float) return u_float;
  -- Negative infinity.
  function neg_inffp (
    exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float;
  -- Negative infinity, with the range of `size_res`.
  function neg_inffp (size_res : u_float) return u_float;
  -- A quiet NaN.
  function qnanfp (
    exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float;
  -- A quiet NaN, with the range of `size_res`.
  function qnanfp (size_res : u_float) return u_float;
  -- A signalling NaN.
  function nanfp (
    exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float;
  -- A signalling NaN, with the range of `size_res`.
  function nanfp (size_res : u_float) return u_float;

  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out u_float; good : out boolean);
  -- Takes binary digits from the start of the line, or reports an error.
  procedure read (l : inout line; value : out u_float);
  -- Appends the value to the line in binary digits.
  procedure write (l : inout line; value : in u_float; justified : in side := right; field : in width := 0);
  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  alias bread is read [line, u_float, boolean];
  -- Takes binary digits from the start of the line, or reports an error.
  alias bread is read [line, u_float];
  -- Appends the value to the line in binary digits.
  alias bwrite is write [line, u_float, side, width];
  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  alias binary_read is read [line, u_float, boolean];
  -- Takes binary digits from the start of the line, or reports an error.
  alias binary_read is read [line, u_float];
  -- Appends the value to the line in binary digits.
  alias binary_write is write [line, u_float, side, width];
  -- The sign, the exponent and the fraction in binary digits, with ':' between them.
  function to_string (value : u_float) return string;
  -- The value in binary digits.
  alias to_bstring is to_string [u_float return string];
  -- The value in binary digits.
  alias to_binary_string is to_string [u_float return string];
  -- The number that the binary digits stand for.
  function from_string (
    bstring : string; exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float;
  -- The number that the binary digits stand for.
  alias from_bstring is from_string [string, natural, natural return u_float];
  -- The number that the binary digits stand for.
  alias from_binary_string is from_string [string, natural, natural return u_float];
  -- The number that the binary digits stand for, with the range of `size_res`.
  function from_string (bstring : string; size_res : u_float) return u_float;
  -- The number that the binary digits stand for, with the range of `size_res`.
  alias from_bstring is from_string [string, u_float return u_float];
  -- The number that the binary digits stand for, with the range of `size_res`.
  alias from_binary_string is from_string [string, u_float return u_float];

  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  procedure oread (l : inout line; value : out u_float; good : out boolean);
  -- Takes octal digits from the start of the line, or reports an error.
  procedure oread (l : inout line; value : out u_float);
  -- Appends the value to the line in octal digits.
  procedure owrite (l : inout line; value : in u_float; justified : in side := right; field : in width := 0);
  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  alias octal_read is oread [line, u_float, boolean];
  -- Takes octal digits from the start of the line, or reports an error.
  alias octal_read is oread [line, u_float];
  -- Appends the value to the line in octal digits.
  alias octal_write is owrite [line, u_float, side, width];
  -- The value in octal digits.
  function to_ostring (value : u_float) return string;
  -- The value in octal digits.
  alias to_octal_string is to_ostring [u_float return string];
  -- The number that the octal digits stand for.
  function from_ostring (
    ostring : string; exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float;
  -- The number that the octal digits stand for.
  alias from_octal_string is from_ostring [string, natural, natural return u_float];
  -- The number that the octal digits stand for, with the range of `size_res`.
  function from_ostring (ostring : string; size_res : u_float) return u_float;
  -- The number that the octal digits stand for, with the range of `size_res`.
  alias from_octal_string is from_ostring [string, u_float return u_float];

  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  procedure hread (l : inout line; value : out u_float; good : out boolean);
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  procedure hread (l : inout line; value : out u_float);
  -- Appends the value to the line in hexadecimal digits.
  procedure hwrite (l : inout line; value : in u_float; justified : in side := right; field : in width := 0);
  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  alias hex_read is hread [line, u_float, boolean];
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  alias hex_read is hread [line, u_float];
  -- Appends the value to the line in hexadecimal digits.
  alias hex_write is hwrite [line, u_float, side, width];
  -- The value in hexadecimal digits.
  function to_hstring (value : u_float) return string;
  -- The value in hexadecimal digits.
  alias to_hex_string is to_hstring [u_float return string];
  -- The number that the hexadecimal digits stand for.
  function from_hstring (
    hstring : string; exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float;
  -- The number that the hexadecimal digits stand for.
  alias from_hex_string is from_hstring [string, natural, natural return u_float];
  -- The number that the hexadecimal digits stand for, with the range of `size_res`.
  function from_hstring (hstring : string; size_res : u_float) return u_float;
  -- The number that the hexadecimal digits stand for, with the range of `size_res`.
  alias from_hex_string is from_hstring [string, u_float return u_float];
end package float_generic_pkg;
`end if
