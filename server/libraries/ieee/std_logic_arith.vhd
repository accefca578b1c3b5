library ieee;
use ieee.std_logic_1164.all;

-- Synopsys' arithmetic on vectors of logic values. New designs use numeric_std instead.
package std_logic_arith is
  -- A binary number without a sign.
  type unsigned is array (natural range <>) of std_logic;
  -- A two's complement number.
  type signed is array (natural range <>) of std_logic;
  -- The value of one bit.
  subtype small_int is integer range 0 to 1;

  -- The sum, as long as the longer operand.
  function "+" (l, r : unsigned) return unsigned;
  -- The sum, as long as the longer operand.
  function "+" (l, r : unsigned) return std_logic_vector;
  -- The sum, as long as the longer operand.
  function "+" (l, r : signed) return signed;
  -- The sum, as long as the longer operand.
  function "+" (l, r : signed) return std_logic_vector;
  -- The sum, as long as the longer operand; the unsigned one counts a sign bit more.
  function "+" (l : unsigned; r : signed) return signed;
  -- The sum, as long as the longer operand; the unsigned one counts a sign bit more.
  function "+" (l : unsigned; r : signed) return std_logic_vector;
  -- The sum, as long as the longer operand; the unsigned one counts a sign bit more.
  function "+" (l : signed; r : unsigned) return signed;
  -- The sum, as long as the longer operand; the unsigned one counts a sign bit more.
  function "+" (l : signed; r : unsigned) return std_logic_vector;
  -- The sum, as long as the vector.
  function "+" (l : unsigned; r : integer) return unsigned;
  -- The sum, as long as the vector.
  function "+" (l : unsigned; r : integer) return std_logic_vector;
  -- The sum, as long as the vector.
  function "+" (l : integer; r : unsigned) return unsigned;
  -- The sum, as long as the vector.
  function "+" (l : integer; r : unsigned) return std_logic_vector;
  -- The sum, as long as the vector.
  function "+" (l : signed; r : integer) return signed;
  -- The sum, as long as the vector.
  function "+" (l : signed; r : integer) return std_logic_vector;
  -- The sum, as long as the vector.
  function "+" (l : integer; r : signed) return signed;
  -- The sum, as long as the vector.
  function "+" (l : integer; r : signed) return std_logic_vector;
  -- The sum, as long as the vector.
  function "+" (l : unsigned; r : std_ulogic) return unsigned;
  -- The sum, as long as the vector.
  function "+" (l : unsigned; r : std_ulogic) return std_logic_vector;
  -- The sum, as long as the vector.
  function "+" (l : std_ulogic; r : unsigned) return unsigned;
  -- The sum, as long as the vector.
  function "+" (l : std_ulogic; r : unsigned) return std_logic_vector;
  -- The sum, as long as the vector.
  function "+" (l : signed; r : std_ulogic) return signed;
  -- The sum, as long as the vector.
  function "+" (l : signed; r : std_ulogic) return std_logic_vector;
  -- The sum, as long as the vector.
  function "+" (l : std_ulogic; r : signed) return signed;
  -- The sum, as long as the vector.
  function "+" (l : std_ulogic; r : signed) return std_logic_vector;

  -- The difference, as long as the longer operand.
  function "-" (l, r : unsigned) return unsigned;
  -- The difference, as long as the longer operand.
  function "-" (l, r : unsigned) return std_logic_vector;
  -- The difference, as long as the longer operand.
  function "-" (l, r : signed) return signed;
  -- The difference, as long as the longer operand.
  function "-" (l, r : signed) return std_logic_vector;
  -- The difference, as long as the longer operand; the unsigned one counts a sign bit more.
  function "-" (l : unsigned; r : signed) return signed;
  -- The difference, as long as the longer operand; the unsigned one counts a sign bit more.
  function "-" (l : unsigned; r : signed) return std_logic_vector;
  -- The difference, as long as the longer operand; the unsigned one counts a sign bit more.
  function "-" (l : signed; r : unsigned) return signed;
  -- The difference, as long as the longer operand; the unsigned one counts a sign bit more.
  function "-" (l : signed; r : unsigned) return std_logic_vector;
  -- The difference, as long as the vector.
  function "-" (l : unsigned; r : integer) return unsigned;
  -- The difference, as long as the vector.
  function "-" (l : unsigned; r : integer) return std_logic_vector;
  -- The difference, as long as the vector.
  function "-" (l : integer; r : unsigned) return unsigned;
  -- The difference, as long as the vector.
  function "-" (l : integer; r : unsigned) return std_logic_vector;
  -- The difference, as long as the vector.
  function "-" (l : signed; r : integer) return signed;
  -- The difference, as long as the vector.
  function "-" (l : signed; r : integer) return std_logic_vector;
  -- The difference, as long as the vector.
  function "-" (l : integer; r : signed) return signed;
  -- The difference, as long as the vector.
  function "-" (l : integer; r : signed) return std_logic_vector;
  -- The difference, as long as the vector.
  function "-" (l : unsigned; r : std_ulogic) return unsigned;
  -- The difference, as long as the vector.
  function "-" (l : unsigned; r : std_ulogic) return std_logic_vector;
  -- The difference, as long as the vector.
  function "-" (l : std_ulogic; r : unsigned) return unsigned;
  -- The difference, as long as the vector.
  function "-" (l : std_ulogic; r : unsigned) return std_logic_vector;
  -- The difference, as long as the vector.
  function "-" (l : signed; r : std_ulogic) return signed;
  -- The difference, as long as the vector.
  function "-" (l : signed; r : std_ulogic) return std_logic_vector;
  -- The difference, as long as the vector.
  function "-" (l : std_ulogic; r : signed) return signed;
  -- The difference, as long as the vector.
  function "-" (l : std_ulogic; r : signed) return std_logic_vector;

  -- The product, as long as both operands together.
  function "*" (l, r : unsigned) return unsigned;
  -- The product, as long as both operands together.
  function "*" (l, r : unsigned) return std_logic_vector;
  -- The product, as long as both operands together.
  function "*" (l, r : signed) return signed;
  -- The product, as long as both operands together.
  function "*" (l, r : signed) return std_logic_vector;
  -- The product, as long as both operands together; the unsigned one counts a sign bit more.
  function "*" (l : unsigned; r : signed) return signed;
  -- The product, as long as both operands together; the unsigned one counts a sign bit more.
  function "*" (l : unsigned; r : signed) return std_logic_vector;
  -- The product, as long as both operands together; the unsigned one counts a sign bit more.
  function "*" (l : signed; r : unsigned) return signed;
  -- The product, as long as both operands together; the unsigned one counts a sign bit more.
  function "*" (l : signed; r : unsigned) return std_logic_vector;

  -- The same number.
  function "+" (l : unsigned) return unsigned;
  -- The same number.
  function "+" (l : unsigned) return std_logic_vector;
  -- The same number.
  function "+" (l : signed) return signed;
  -- The same number.
  function "+" (l : signed) return std_logic_vector;
  -- The negation.
  function "-" (l : signed) return signed;
  -- The absolute value.
  function "abs" (l : signed) return signed;
  -- The negation.
  function "-" (l : signed) return std_logic_vector;
  -- The absolute value.
  function "abs" (l : signed) return std_logic_vector;

  -- Whether the number `l` is greater than the number `r`.
  function ">" (l, r : unsigned) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l, r : signed) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : unsigned; r : signed) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : signed; r : unsigned) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : unsigned; r : integer) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : integer; r : unsigned) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : signed; r : integer) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : integer; r : signed) return boolean;

  -- Whether the number `l` is less than the number `r`.
  function "<" (l, r : unsigned) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l, r : signed) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : unsigned; r : signed) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : signed; r : unsigned) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : unsigned; r : integer) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : integer; r : unsigned) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : signed; r : integer) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : integer; r : signed) return boolean;

  -- Whether the number `l` is at most the number `r`.
  function "<=" (l, r : unsigned) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l, r : signed) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : unsigned; r : signed) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : signed; r : unsigned) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : unsigned; r : integer) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : integer; r : unsigned) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : signed; r : integer) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : integer; r : signed) return boolean;

  -- Whether the number `l` is at least the number `r`.
  function ">=" (l, r : unsigned) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l, r : signed) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : unsigned; r : signed) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : signed; r : unsigned) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : unsigned; r : integer) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : integer; r : unsigned) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : signed; r : integer) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : integer; r : signed) return boolean;

  -- Whether the number `l` equals the number `r`.
  function "=" (l, r : unsigned) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l, r : signed) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : unsigned; r : signed) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : signed; r : unsigned) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : unsigned; r : integer) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : integer; r : unsigned) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : signed; r : integer) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : integer; r : signed) return boolean;

  -- Whether the number `l` differs from the number `r`.
  function "/=" (l, r : unsigned) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l, r : signed) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : unsigned; r : signed) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : signed; r : unsigned) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : unsigned; r : integer) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : integer; r : unsigned) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : signed; r : integer) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : integer; r : signed) return boolean;

  -- Shifts left, filling with '0'.
  function shl (arg, count : unsigned) return unsigned;
  -- Shifts left, filling with '0'.
  function shl (arg : signed; count : unsigned) return signed;
  -- Shifts right, filling with '0'.
  function shr (arg, count : unsigned) return unsigned;
  -- Shifts right, filling with the sign.
  function shr (arg : signed; count : unsigned) return signed;

  -- The same number.
  function conv_integer (arg : integer) return integer;
  -- The number as an integer; a metavalue counts as 0, with a warning.
  function conv_integer (arg : unsigned) return integer;
  -- The number as an integer; a metavalue counts as 0, with a warning.
  function conv_integer (arg : signed) return integer;
  -- The bit as 0 or 1; a metavalue counts as 0, with a warning.
  function conv_integer (arg : std_ulogic) return small_int;

  -- The low `size` bits of the number, extended with its sign.
  function conv_unsigned (arg, size : integer) return unsigned;
  -- The low `size` bits of the number, extended with zeros.
  function conv_unsigned (arg : unsigned; size : integer) return unsigned;
  -- The low `size` bits of the number, extended with its sign.
  function conv_unsigned (arg : signed; size : integer) return unsigned;
  -- The low `size` bits of the number, extended with zeros.
  function conv_unsigned (arg : std_ulogic; size : integer) return unsigned;

  -- The low `size` bits of the number, extended with its sign.
  function conv_signed (arg, size : integer) return signed;
  -- The low `size` bits of the number, extended with zeros.
  function conv_signed (arg : unsigned; size : integer) return signed;
  -- The low `size` bits of the number, extended with its sign.
  function conv_signed (arg : signed; size : integer) return signed;
  -- The low `size` bits of the number, extended with zeros.
  function conv_signed (arg : std_ulogic; size : integer) return signed;

  -- The low `size` bits of the number, extended with its sign.
  function conv_std_logic_vector (arg, size : integer) return std_logic_vector;
  -- The low `size` bits of the number, extended with zeros.
  function conv_std_logic_vector (arg : unsigned; size : integer) return std_logic_vector;
  -- The low `size` bits of the number, extended with its sign.
  function conv_std_logic_vector (arg : signed; size : integer) return std_logic_vector;
  -- The low `size` bits of the number, extended with zeros.
  function conv_std_logic_vector (arg : std_ulogic; size : integer) return std_logic_vector;

  -- Adds zeros, or drops bits, on the left, to give `size` bits.
  function ext (arg : std_logic_vector; size : integer) return std_logic_vector;
  -- Extends the sign, or drops bits on the left, to give `size` bits.
  function sxt (arg : std_logic_vector; size : integer) return std_logic_vector;
end package std_logic_arith;
