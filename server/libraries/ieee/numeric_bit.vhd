`if VHDL_VERSION >= "2008" then
use std.textio.all;

`end if
-- Arithmetic on vectors of bits. The leftmost element is the most significant.
package numeric_bit is
  -- Names the origin of this package.
  constant CopyRightNotice : string := "Delta VHDL's implementation of NUMERIC_BIT";

  -- A binary number without a sign.
  type unsigned is array (natural range <>) of bit;
  -- A two's complement number.
  type signed is array (natural range <>) of bit;

  -- The absolute value; the most negative number stays as it is.
  function "abs" (arg : signed) return signed;
  -- The negation; the most negative number stays as it is.
  function "-" (arg : signed) return signed;

  -- The sum, as long as the longer operand.
  function "+" (l, r : unsigned) return unsigned;
  -- The sum, as long as `l`.
  function "+" (l : unsigned; r : natural) return unsigned;
  -- The sum, as long as `r`.
  function "+" (l : natural; r : unsigned) return unsigned;
  -- The sum, as long as the longer operand.
  function "+" (l, r : signed) return signed;
  -- The sum, as long as `l`.
  function "+" (l : signed; r : integer) return signed;
  -- The sum, as long as `r`.
  function "+" (l : integer; r : signed) return signed;

  -- The difference, as long as the longer operand.
  function "-" (l, r : unsigned) return unsigned;
  -- The difference, as long as `l`.
  function "-" (l : unsigned; r : natural) return unsigned;
  -- The difference, as long as `r`.
  function "-" (l : natural; r : unsigned) return unsigned;
  -- The difference, as long as the longer operand.
  function "-" (l, r : signed) return signed;
  -- The difference, as long as `l`.
  function "-" (l : signed; r : integer) return signed;
  -- The difference, as long as `r`.
  function "-" (l : integer; r : signed) return signed;

  -- The product, as long as both operands together.
  function "*" (l, r : unsigned) return unsigned;
  -- The product, twice as long as `l`.
  function "*" (l : unsigned; r : natural) return unsigned;
  -- The product, twice as long as `r`.
  function "*" (l : natural; r : unsigned) return unsigned;
  -- The product, as long as both operands together.
  function "*" (l, r : signed) return signed;
  -- The product, twice as long as `l`.
  function "*" (l : signed; r : integer) return signed;
  -- The product, twice as long as `r`.
  function "*" (l : integer; r : signed) return signed;

  -- The quotient, rounded towards zero, as long as `l`.
  function "/" (l, r : unsigned) return unsigned;
  -- The quotient, rounded towards zero, as long as `l`.
  function "/" (l : unsigned; r : natural) return unsigned;
  -- The quotient, rounded towards zero, as long as `r`.
  function "/" (l : natural; r : unsigned) return unsigned;
  -- The quotient, rounded towards zero, as long as `l`.
  function "/" (l, r : signed) return signed;
  -- The quotient, rounded towards zero, as long as `l`.
  function "/" (l : signed; r : integer) return signed;
  -- The quotient, rounded towards zero, as long as `r`.
  function "/" (l : integer; r : signed) return signed;

  -- The remainder with the sign of `l`, as long as `r`.
  function "rem" (l, r : unsigned) return unsigned;
  -- The remainder with the sign of `l`, as long as `l`.
  function "rem" (l : unsigned; r : natural) return unsigned;
  -- The remainder with the sign of `l`, as long as `r`.
  function "rem" (l : natural; r : unsigned) return unsigned;
  -- The remainder with the sign of `l`, as long as `r`.
  function "rem" (l, r : signed) return signed;
  -- The remainder with the sign of `l`, as long as `l`.
  function "rem" (l : signed; r : integer) return signed;
  -- The remainder with the sign of `l`, as long as `r`.
  function "rem" (l : integer; r : signed) return signed;

  -- The remainder with the sign of `r`, as long as `r`.
  function "mod" (l, r : unsigned) return unsigned;
  -- The remainder with the sign of `r`, as long as `l`.
  function "mod" (l : unsigned; r : natural) return unsigned;
  -- The remainder with the sign of `r`, as long as `r`.
  function "mod" (l : natural; r : unsigned) return unsigned;
  -- The remainder with the sign of `r`, as long as `r`.
  function "mod" (l, r : signed) return signed;
  -- The remainder with the sign of `r`, as long as `l`.
  function "mod" (l : signed; r : integer) return signed;
  -- The remainder with the sign of `r`, as long as `r`.
  function "mod" (l : integer; r : signed) return signed;

`if VHDL_VERSION >= "2008" then
  -- The sum, with `r` counting as 0 or 1.
  function "+" (l : unsigned; r : bit) return unsigned;
  -- The sum, with `l` counting as 0 or 1.
  function "+" (l : bit; r : unsigned) return unsigned;
  -- The sum, with `r` counting as 0 or 1.
  function "+" (l : signed; r : bit) return signed;
  -- The sum, with `l` counting as 0 or 1.
  function "+" (l : bit; r : signed) return signed;
  -- The difference, with `r` counting as 0 or 1.
  function "-" (l : unsigned; r : bit) return unsigned;
  -- The difference, with `l` counting as 0 or 1.
  function "-" (l : bit; r : unsigned) return unsigned;
  -- The difference, with `r` counting as 0 or 1.
  function "-" (l : signed; r : bit) return signed;
  -- The difference, with `l` counting as 0 or 1.
  function "-" (l : bit; r : signed) return signed;
`end if

  -- Whether the number `l` is greater than the number `r`.
  function ">" (l, r : unsigned) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : natural; r : unsigned) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : unsigned; r : natural) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l, r : signed) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : integer; r : signed) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : signed; r : integer) return boolean;

  -- Whether the number `l` is less than the number `r`.
  function "<" (l, r : unsigned) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : natural; r : unsigned) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : unsigned; r : natural) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l, r : signed) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : integer; r : signed) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : signed; r : integer) return boolean;

  -- Whether the number `l` is at most the number `r`.
  function "<=" (l, r : unsigned) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : natural; r : unsigned) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : unsigned; r : natural) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l, r : signed) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : integer; r : signed) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : signed; r : integer) return boolean;

  -- Whether the number `l` is at least the number `r`.
  function ">=" (l, r : unsigned) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : natural; r : unsigned) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : unsigned; r : natural) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l, r : signed) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : integer; r : signed) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : signed; r : integer) return boolean;

  -- Whether the number `l` equals the number `r`.
  function "=" (l, r : unsigned) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : natural; r : unsigned) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : unsigned; r : natural) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l, r : signed) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : integer; r : signed) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : signed; r : integer) return boolean;

  -- Whether the number `l` differs from the number `r`.
  function "/=" (l, r : unsigned) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : natural; r : unsigned) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : unsigned; r : natural) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l, r : signed) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : integer; r : signed) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : signed; r : integer) return boolean;

  -- Shifts left, filling with '0'.
  function shift_left (arg : unsigned; count : natural) return unsigned;
  -- Shifts right, filling with '0' if unsigned and with the sign if signed.
  function shift_right (arg : unsigned; count : natural) return unsigned;
  -- Rotates left by `count` places.
  function rotate_left (arg : unsigned; count : natural) return unsigned;
  -- Rotates right by `count` places.
  function rotate_right (arg : unsigned; count : natural) return unsigned;
  -- Shifts left, filling with '0'; a negative `count` goes the other way.
  function "sll" (arg : unsigned; count : integer) return unsigned;
  -- Shifts right, filling with '0'; a negative `count` goes the other way.
  function "srl" (arg : unsigned; count : integer) return unsigned;
  -- Rotates left; a negative `count` goes the other way.
  function "rol" (arg : unsigned; count : integer) return unsigned;
  -- Rotates right; a negative `count` goes the other way.
  function "ror" (arg : unsigned; count : integer) return unsigned;
`if VHDL_VERSION >= "2008" then
  -- As shift_left; a negative `count` goes the other way.
  function "sla" (arg : unsigned; count : integer) return unsigned;
  -- As shift_right; a negative `count` goes the other way.
  function "sra" (arg : unsigned; count : integer) return unsigned;
`end if

  -- Shifts left, filling with '0'.
  function shift_left (arg : signed; count : natural) return signed;
  -- Shifts right, filling with '0' if unsigned and with the sign if signed.
  function shift_right (arg : signed; count : natural) return signed;
  -- Rotates left by `count` places.
  function rotate_left (arg : signed; count : natural) return signed;
  -- Rotates right by `count` places.
  function rotate_right (arg : signed; count : natural) return signed;
  -- Shifts left, filling with '0'; a negative `count` goes the other way.
  function "sll" (arg : signed; count : integer) return signed;
  -- Shifts right, filling with '0'; a negative `count` goes the other way.
  function "srl" (arg : signed; count : integer) return signed;
  -- Rotates left; a negative `count` goes the other way.
  function "rol" (arg : signed; count : integer) return signed;
  -- Rotates right; a negative `count` goes the other way.
  function "ror" (arg : signed; count : integer) return signed;
`if VHDL_VERSION >= "2008" then
  -- As shift_left; a negative `count` goes the other way.
  function "sla" (arg : signed; count : integer) return signed;
  -- As shift_right; a negative `count` goes the other way.
  function "sra" (arg : signed; count : integer) return signed;
`end if

  -- Adds zeros, or drops bits, on the left, to give `new_size` bits.
  function resize (arg : unsigned; new_size : natural) return unsigned;
  -- The number as an integer.
  function to_integer (arg : unsigned) return natural;
  -- The integer in `size` bits, with a warning if it does not fit.
  function to_unsigned (arg, size : natural) return unsigned;
`if VHDL_VERSION >= "2008" then
  -- Adds zeros, or drops bits, on the left, to give the length of `size_res`.
  function resize (arg, size_res : unsigned) return unsigned;
  -- The integer in as many bits as `size_res` has, with a warning if it does not fit.
  function to_unsigned (arg : natural; size_res : unsigned) return unsigned;
`end if

  -- Extends the sign, or drops the bits next to it, to give `new_size` bits.
  function resize (arg : signed; new_size : natural) return signed;
  -- The number as an integer.
  function to_integer (arg : signed) return integer;
  -- The integer in `size` bits, with a warning if it does not fit.
  function to_signed (arg : integer; size : natural) return signed;
`if VHDL_VERSION >= "2008" then
  -- Extends the sign, or drops the bits next to it, to give the length of `size_res`.
  function resize (arg, size_res : signed) return signed;
  -- The integer in as many bits as `size_res` has, with a warning if it does not fit.
  function to_signed (arg : integer; size_res : signed) return signed;
`end if

  -- The inverse of each element.
  function "not" (l : unsigned) return unsigned;
  -- Logical and, element by element, of two vectors of the same length.
  function "and" (l, r : unsigned) return unsigned;
  -- Logical or, element by element, of two vectors of the same length.
  function "or" (l, r : unsigned) return unsigned;
  -- Logical nand, element by element, of two vectors of the same length.
  function "nand" (l, r : unsigned) return unsigned;
  -- Logical nor, element by element, of two vectors of the same length.
  function "nor" (l, r : unsigned) return unsigned;
  -- Logical xor, element by element, of two vectors of the same length.
  function "xor" (l, r : unsigned) return unsigned;
  -- Logical xnor, element by element, of two vectors of the same length.
  function "xnor" (l, r : unsigned) return unsigned;

  -- The inverse of each element.
  function "not" (l : signed) return signed;
  -- Logical and, element by element, of two vectors of the same length.
  function "and" (l, r : signed) return signed;
  -- Logical or, element by element, of two vectors of the same length.
  function "or" (l, r : signed) return signed;
  -- Logical nand, element by element, of two vectors of the same length.
  function "nand" (l, r : signed) return signed;
  -- Logical nor, element by element, of two vectors of the same length.
  function "nor" (l, r : signed) return signed;
  -- Logical xor, element by element, of two vectors of the same length.
  function "xor" (l, r : signed) return signed;
  -- Logical xnor, element by element, of two vectors of the same length.
  function "xnor" (l, r : signed) return signed;

`if VHDL_VERSION >= "2008" then
  -- Logical and of one value with each element.
  function "and" (l : bit; r : unsigned) return unsigned;
  -- Logical and of each element with one value.
  function "and" (l : unsigned; r : bit) return unsigned;
  -- Logical and of all the elements.
  function "and" (l : unsigned) return bit;
  -- Logical or of one value with each element.
  function "or" (l : bit; r : unsigned) return unsigned;
  -- Logical or of each element with one value.
  function "or" (l : unsigned; r : bit) return unsigned;
  -- Logical or of all the elements.
  function "or" (l : unsigned) return bit;
  -- Logical nand of one value with each element.
  function "nand" (l : bit; r : unsigned) return unsigned;
  -- Logical nand of each element with one value.
  function "nand" (l : unsigned; r : bit) return unsigned;
  -- Logical nand of all the elements.
  function "nand" (l : unsigned) return bit;
  -- Logical nor of one value with each element.
  function "nor" (l : bit; r : unsigned) return unsigned;
  -- Logical nor of each element with one value.
  function "nor" (l : unsigned; r : bit) return unsigned;
  -- Logical nor of all the elements.
  function "nor" (l : unsigned) return bit;
  -- Logical xor of one value with each element.
  function "xor" (l : bit; r : unsigned) return unsigned;
  -- Logical xor of each element with one value.
  function "xor" (l : unsigned; r : bit) return unsigned;
  -- Logical xor of all the elements.
  function "xor" (l : unsigned) return bit;
  -- Logical xnor of one value with each element.
  function "xnor" (l : bit; r : unsigned) return unsigned;
  -- Logical xnor of each element with one value.
  function "xnor" (l : unsigned; r : bit) return unsigned;
  -- Logical xnor of all the elements.
  function "xnor" (l : unsigned) return bit;

  -- The index of the leftmost element that matches `y`, or -1.
  function find_leftmost (arg : unsigned; y : bit) return integer;
  -- The index of the rightmost element that matches `y`, or -1.
  function find_rightmost (arg : unsigned; y : bit) return integer;

  -- The smaller number.
  function minimum (l, r : unsigned) return unsigned;
  -- The smaller number.
  function minimum (l : natural; r : unsigned) return unsigned;
  -- The smaller number.
  function minimum (l : unsigned; r : natural) return unsigned;
  -- The greater number.
  function maximum (l, r : unsigned) return unsigned;
  -- The greater number.
  function maximum (l : natural; r : unsigned) return unsigned;
  -- The greater number.
  function maximum (l : unsigned; r : natural) return unsigned;

  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l, r : unsigned) return bit;
  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l : natural; r : unsigned) return bit;
  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l : unsigned; r : natural) return bit;
  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l, r : unsigned) return bit;
  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l : natural; r : unsigned) return bit;
  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l : unsigned; r : natural) return bit;
  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l, r : unsigned) return bit;
  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l : natural; r : unsigned) return bit;
  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l : unsigned; r : natural) return bit;
  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l, r : unsigned) return bit;
  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l : natural; r : unsigned) return bit;
  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l : unsigned; r : natural) return bit;
  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l, r : unsigned) return bit;
  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l : natural; r : unsigned) return bit;
  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l : unsigned; r : natural) return bit;
  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l, r : unsigned) return bit;
  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l : natural; r : unsigned) return bit;
  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l : unsigned; r : natural) return bit;

  -- Logical and of one value with each element.
  function "and" (l : bit; r : signed) return signed;
  -- Logical and of each element with one value.
  function "and" (l : signed; r : bit) return signed;
  -- Logical and of all the elements.
  function "and" (l : signed) return bit;
  -- Logical or of one value with each element.
  function "or" (l : bit; r : signed) return signed;
  -- Logical or of each element with one value.
  function "or" (l : signed; r : bit) return signed;
  -- Logical or of all the elements.
  function "or" (l : signed) return bit;
  -- Logical nand of one value with each element.
  function "nand" (l : bit; r : signed) return signed;
  -- Logical nand of each element with one value.
  function "nand" (l : signed; r : bit) return signed;
  -- Logical nand of all the elements.
  function "nand" (l : signed) return bit;
  -- Logical nor of one value with each element.
  function "nor" (l : bit; r : signed) return signed;
  -- Logical nor of each element with one value.
  function "nor" (l : signed; r : bit) return signed;
  -- Logical nor of all the elements.
  function "nor" (l : signed) return bit;
  -- Logical xor of one value with each element.
  function "xor" (l : bit; r : signed) return signed;
  -- Logical xor of each element with one value.
  function "xor" (l : signed; r : bit) return signed;
  -- Logical xor of all the elements.
  function "xor" (l : signed) return bit;
  -- Logical xnor of one value with each element.
  function "xnor" (l : bit; r : signed) return signed;
  -- Logical xnor of each element with one value.
  function "xnor" (l : signed; r : bit) return signed;
  -- Logical xnor of all the elements.
  function "xnor" (l : signed) return bit;

  -- The index of the leftmost element that matches `y`, or -1.
  function find_leftmost (arg : signed; y : bit) return integer;
  -- The index of the rightmost element that matches `y`, or -1.
  function find_rightmost (arg : signed; y : bit) return integer;

  -- The smaller number.
  function minimum (l, r : signed) return signed;
  -- The smaller number.
  function minimum (l : integer; r : signed) return signed;
  -- The smaller number.
  function minimum (l : signed; r : integer) return signed;
  -- The greater number.
  function maximum (l, r : signed) return signed;
  -- The greater number.
  function maximum (l : integer; r : signed) return signed;
  -- The greater number.
  function maximum (l : signed; r : integer) return signed;

  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l, r : signed) return bit;
  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l : integer; r : signed) return bit;
  -- Whether the number `l` is greater than the number `r`, as a logic value.
  function "?>" (l : signed; r : integer) return bit;
  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l, r : signed) return bit;
  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l : integer; r : signed) return bit;
  -- Whether the number `l` is less than the number `r`, as a logic value.
  function "?<" (l : signed; r : integer) return bit;
  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l, r : signed) return bit;
  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l : integer; r : signed) return bit;
  -- Whether the number `l` is at most the number `r`, as a logic value.
  function "?<=" (l : signed; r : integer) return bit;
  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l, r : signed) return bit;
  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l : integer; r : signed) return bit;
  -- Whether the number `l` is at least the number `r`, as a logic value.
  function "?>=" (l : signed; r : integer) return bit;
  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l, r : signed) return bit;
  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l : integer; r : signed) return bit;
  -- Whether the number `l` equals the number `r`, as a logic value.
  function "?=" (l : signed; r : integer) return bit;
  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l, r : signed) return bit;
  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l : integer; r : signed) return bit;
  -- Whether the number `l` differs from the number `r`, as a logic value.
  function "?/=" (l : signed; r : integer) return bit;

`end if

`if VHDL_VERSION >= "2008" then
  -- True when the signal has just changed to '1'.
  alias rising_edge is std.standard.rising_edge [bit return boolean];
  -- True when the signal has just changed to '0'.
  alias falling_edge is std.standard.falling_edge [bit return boolean];

  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out unsigned; good : out boolean);
  -- Takes binary digits from the start of the line, or reports an error.
  procedure read (l : inout line; value : out unsigned);
  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  procedure oread (l : inout line; value : out unsigned; good : out boolean);
  -- Takes octal digits from the start of the line, or reports an error.
  procedure oread (l : inout line; value : out unsigned);
  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  procedure hread (l : inout line; value : out unsigned; good : out boolean);
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  procedure hread (l : inout line; value : out unsigned);
  -- Appends the value to the line in binary digits.
  procedure write (l : inout line; value : in unsigned; justified : in side := right; field : in width := 0);
  -- Appends the value to the line in octal digits.
  procedure owrite (l : inout line; value : in unsigned; justified : in side := right; field : in width := 0);
  -- Appends the value to the line in hexadecimal digits.
  procedure hwrite (l : inout line; value : in unsigned; justified : in side := right; field : in width := 0);

  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  alias bread is read [line, unsigned, boolean];
  -- Takes binary digits from the start of the line, or reports an error.
  alias bread is read [line, unsigned];
  -- Appends the value to the line in binary digits.
  alias bwrite is write [line, unsigned, side, width];
  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  alias binary_read is read [line, unsigned, boolean];
  -- Takes binary digits from the start of the line, or reports an error.
  alias binary_read is read [line, unsigned];
  -- Appends the value to the line in binary digits.
  alias binary_write is write [line, unsigned, side, width];
  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  alias octal_read is oread [line, unsigned, boolean];
  -- Takes octal digits from the start of the line, or reports an error.
  alias octal_read is oread [line, unsigned];
  -- Appends the value to the line in octal digits.
  alias octal_write is owrite [line, unsigned, side, width];
  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  alias hex_read is hread [line, unsigned, boolean];
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  alias hex_read is hread [line, unsigned];
  -- Appends the value to the line in hexadecimal digits.
  alias hex_write is hwrite [line, unsigned, side, width];

  -- The value in octal digits.
  function to_ostring (value : unsigned) return string;
  -- The value in hexadecimal digits.
  function to_hstring (value : unsigned) return string;
  -- The value in binary digits.
  alias to_bstring is to_string [unsigned return string];
  -- The value in binary digits.
  alias to_binary_string is to_string [unsigned return string];
  -- The value in octal digits.
  alias to_octal_string is to_ostring [unsigned return string];
  -- The value in hexadecimal digits.
  alias to_hex_string is to_hstring [unsigned return string];

  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out signed; good : out boolean);
  -- Takes binary digits from the start of the line, or reports an error.
  procedure read (l : inout line; value : out signed);
  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  procedure oread (l : inout line; value : out signed; good : out boolean);
  -- Takes octal digits from the start of the line, or reports an error.
  procedure oread (l : inout line; value : out signed);
  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  procedure hread (l : inout line; value : out signed; good : out boolean);
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  procedure hread (l : inout line; value : out signed);
  -- Appends the value to the line in binary digits.
  procedure write (l : inout line; value : in signed; justified : in side := right; field : in width := 0);
  -- Appends the value to the line in octal digits.
  procedure owrite (l : inout line; value : in signed; justified : in side := right; field : in width := 0);
  -- Appends the value to the line in hexadecimal digits.
  procedure hwrite (l : inout line; value : in signed; justified : in side := right; field : in width := 0);

  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  alias bread is read [line, signed, boolean];
  -- Takes binary digits from the start of the line, or reports an error.
  alias bread is read [line, signed];
  -- Appends the value to the line in binary digits.
  alias bwrite is write [line, signed, side, width];
  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  alias binary_read is read [line, signed, boolean];
  -- Takes binary digits from the start of the line, or reports an error.
  alias binary_read is read [line, signed];
  -- Appends the value to the line in binary digits.
  alias binary_write is write [line, signed, side, width];
  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  alias octal_read is oread [line, signed, boolean];
  -- Takes octal digits from the start of the line, or reports an error.
  alias octal_read is oread [line, signed];
  -- Appends the value to the line in octal digits.
  alias octal_write is owrite [line, signed, side, width];
  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  alias hex_read is hread [line, signed, boolean];
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  alias hex_read is hread [line, signed];
  -- Appends the value to the line in hexadecimal digits.
  alias hex_write is hwrite [line, signed, side, width];

  -- The value in octal digits.
  function to_ostring (value : signed) return string;
  -- The value in hexadecimal digits.
  function to_hstring (value : signed) return string;
  -- The value in binary digits.
  alias to_bstring is to_string [signed return string];
  -- The value in binary digits.
  alias to_binary_string is to_string [signed return string];
  -- The value in octal digits.
  alias to_octal_string is to_ostring [signed return string];
  -- The value in hexadecimal digits.
  alias to_hex_string is to_hstring [signed return string];

`else
  -- True when the signal has just changed to '1'.
  function rising_edge (signal s : bit) return boolean;
  -- True when the signal has just changed to '0'.
  function falling_edge (signal s : bit) return boolean;
`end if
end package numeric_bit;
