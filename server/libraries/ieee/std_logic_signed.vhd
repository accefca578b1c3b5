library ieee;
use ieee.std_logic_1164.all;
use ieee.std_logic_arith.all;

-- Synopsys' arithmetic on std_logic_vector, taken as a two's complement number.
package std_logic_signed is
  -- The sum, as long as the longer operand.
  function "+" (l, r : std_logic_vector) return std_logic_vector;
  -- The sum, as long as the vector.
  function "+" (l : std_logic_vector; r : integer) return std_logic_vector;
  -- The sum, as long as the vector.
  function "+" (l : integer; r : std_logic_vector) return std_logic_vector;
  -- The sum, as long as the vector.
  function "+" (l : std_logic_vector; r : std_logic) return std_logic_vector;
  -- The sum, as long as the vector.
  function "+" (l : std_logic; r : std_logic_vector) return std_logic_vector;

  -- The difference, as long as the longer operand.
  function "-" (l, r : std_logic_vector) return std_logic_vector;
  -- The difference, as long as the vector.
  function "-" (l : std_logic_vector; r : integer) return std_logic_vector;
  -- The difference, as long as the vector.
  function "-" (l : integer; r : std_logic_vector) return std_logic_vector;
  -- The difference, as long as the vector.
  function "-" (l : std_logic_vector; r : std_logic) return std_logic_vector;
  -- The difference, as long as the vector.
  function "-" (l : std_logic; r : std_logic_vector) return std_logic_vector;

  -- The same number.
  function "+" (l : std_logic_vector) return std_logic_vector;
  -- The negation.
  function "-" (l : std_logic_vector) return std_logic_vector;
  -- The absolute value.
  function "abs" (l : std_logic_vector) return std_logic_vector;
  -- The product, as long as both operands together.
  function "*" (l, r : std_logic_vector) return std_logic_vector;

  -- Whether the number `l` is greater than the number `r`.
  function ">" (l, r : std_logic_vector) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : std_logic_vector; r : integer) return boolean;
  -- Whether the number `l` is greater than the number `r`.
  function ">" (l : integer; r : std_logic_vector) return boolean;

  -- Whether the number `l` is less than the number `r`.
  function "<" (l, r : std_logic_vector) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : std_logic_vector; r : integer) return boolean;
  -- Whether the number `l` is less than the number `r`.
  function "<" (l : integer; r : std_logic_vector) return boolean;

  -- Whether the number `l` is at most the number `r`.
  function "<=" (l, r : std_logic_vector) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : std_logic_vector; r : integer) return boolean;
  -- Whether the number `l` is at most the number `r`.
  function "<=" (l : integer; r : std_logic_vector) return boolean;

  -- Whether the number `l` is at least the number `r`.
  function ">=" (l, r : std_logic_vector) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : std_logic_vector; r : integer) return boolean;
  -- Whether the number `l` is at least the number `r`.
  function ">=" (l : integer; r : std_logic_vector) return boolean;

  -- Whether the number `l` equals the number `r`.
  function "=" (l, r : std_logic_vector) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : std_logic_vector; r : integer) return boolean;
  -- Whether the number `l` equals the number `r`.
  function "=" (l : integer; r : std_logic_vector) return boolean;

  -- Whether the number `l` differs from the number `r`.
  function "/=" (l, r : std_logic_vector) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : std_logic_vector; r : integer) return boolean;
  -- Whether the number `l` differs from the number `r`.
  function "/=" (l : integer; r : std_logic_vector) return boolean;

  -- Shifts left, filling with '0'.
  function shl (arg, count : std_logic_vector) return std_logic_vector;
  -- Shifts right, filling with the sign.
  function shr (arg, count : std_logic_vector) return std_logic_vector;
  -- The number as an integer; a metavalue counts as 0, with a warning.
  function conv_integer (arg : std_logic_vector) return integer;
end package std_logic_signed;
