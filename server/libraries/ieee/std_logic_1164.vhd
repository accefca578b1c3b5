`if VHDL_VERSION >= "2008" then
use std.textio.all;

`end if
-- Nine-valued logic: its types, operators, conversions and edge detection.
package std_logic_1164 is
  -- A logic value with one driver: 'U' uninitialised; 'X', '0', '1' strong unknown, low and high; 'Z' high impedance;
  -- 'W', 'L', 'H' weak unknown, low and high; '-' don't care.
  type std_ulogic is ('U', 'X', '0', '1', 'Z', 'W', 'L', 'H', '-');

  -- An array of logic values with one driver each.
  type std_ulogic_vector is array (natural range <>) of std_ulogic;

  -- The value of a wire that has all these drivers.
  function resolved (s : std_ulogic_vector) return std_ulogic;

  -- A logic value that may have several drivers.
  subtype std_logic is resolved std_ulogic;

`if VHDL_VERSION >= "2008" then
  -- An array of logic values that may have several drivers.
  subtype std_logic_vector is (resolved) std_ulogic_vector;
`else
  -- An array of logic values that may have several drivers.
  type std_logic_vector is array (natural range <>) of std_logic;
`end if

  -- 'X', '0' or '1'.
  subtype X01 is resolved std_ulogic range 'X' to '1';
  -- 'X', '0', '1' or 'Z'.
  subtype X01Z is resolved std_ulogic range 'X' to 'Z';
  -- 'U', 'X', '0' or '1'.
  subtype UX01 is resolved std_ulogic range 'U' to '1';
  -- 'U', 'X', '0', '1' or 'Z'.
  subtype UX01Z is resolved std_ulogic range 'U' to 'Z';

  -- Logical and.
  function "and" (l : std_ulogic; r : std_ulogic) return UX01;
  -- Logical and, element by element, of two vectors of the same length.
  function "and" (l, r : std_ulogic_vector) return std_ulogic_vector;
`if VHDL_VERSION >= "2008" then
  -- Logical and of each element with one value.
  function "and" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  -- Logical and of one value with each element.
  function "and" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  -- Logical and of all the elements.
  function "and" (l : std_ulogic_vector) return std_ulogic;
`else
  -- Logical and, element by element, of two vectors of the same length.
  function "and" (l, r : std_logic_vector) return std_logic_vector;
`end if

  -- Logical nand.
  function "nand" (l : std_ulogic; r : std_ulogic) return UX01;
  -- Logical nand, element by element, of two vectors of the same length.
  function "nand" (l, r : std_ulogic_vector) return std_ulogic_vector;
`if VHDL_VERSION >= "2008" then
  -- Logical nand of each element with one value.
  function "nand" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  -- Logical nand of one value with each element.
  function "nand" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  -- Logical nand of all the elements.
  function "nand" (l : std_ulogic_vector) return std_ulogic;
`else
  -- Logical nand, element by element, of two vectors of the same length.
  function "nand" (l, r : std_logic_vector) return std_logic_vector;
`end if

  -- Logical or.
  function "or" (l : std_ulogic; r : std_ulogic) return UX01;
  -- Logical or, element by element, of two vectors of the same length.
  function "or" (l, r : std_ulogic_vector) return std_ulogic_vector;
`if VHDL_VERSION >= "2008" then
  -- Logical or of each element with one value.
  function "or" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  -- Logical or of one value with each element.
  function "or" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  -- Logical or of all the elements.
  function "or" (l : std_ulogic_vector) return std_ulogic;
`else
  -- Logical or, element by element, of two vectors of the same length.
  function "or" (l, r : std_logic_vector) return std_logic_vector;
`end if

  -- Logical nor.
  function "nor" (l : std_ulogic; r : std_ulogic) return UX01;
  -- Logical nor, element by element, of two vectors of the same length.
  function "nor" (l, r : std_ulogic_vector) return std_ulogic_vector;
`if VHDL_VERSION >= "2008" then
  -- Logical nor of each element with one value.
  function "nor" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  -- Logical nor of one value with each element.
  function "nor" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  -- Logical nor of all the elements.
  function "nor" (l : std_ulogic_vector) return std_ulogic;
`else
  -- Logical nor, element by element, of two vectors of the same length.
  function "nor" (l, r : std_logic_vector) return std_logic_vector;
`end if

  -- Logical xor.
  function "xor" (l : std_ulogic; r : std_ulogic) return UX01;
  -- Logical xor, element by element, of two vectors of the same length.
  function "xor" (l, r : std_ulogic_vector) return std_ulogic_vector;
`if VHDL_VERSION >= "2008" then
  -- Logical xor of each element with one value.
  function "xor" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  -- Logical xor of one value with each element.
  function "xor" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  -- Logical xor of all the elements.
  function "xor" (l : std_ulogic_vector) return std_ulogic;
`else
  -- Logical xor, element by element, of two vectors of the same length.
  function "xor" (l, r : std_logic_vector) return std_logic_vector;
`end if

  -- Logical xnor.
  function "xnor" (l : std_ulogic; r : std_ulogic) return UX01;
  -- Logical xnor, element by element, of two vectors of the same length.
  function "xnor" (l, r : std_ulogic_vector) return std_ulogic_vector;
`if VHDL_VERSION >= "2008" then
  -- Logical xnor of each element with one value.
  function "xnor" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  -- Logical xnor of one value with each element.
  function "xnor" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  -- Logical xnor of all the elements.
  function "xnor" (l : std_ulogic_vector) return std_ulogic;
`else
  -- Logical xnor, element by element, of two vectors of the same length.
  function "xnor" (l, r : std_logic_vector) return std_logic_vector;
`end if

  -- The inverse.
  function "not" (l : std_ulogic) return UX01;
  -- The inverse of each element.
  function "not" (l : std_ulogic_vector) return std_ulogic_vector;
`if VHDL_VERSION < "2008" then
  -- The inverse of each element.
  function "not" (l : std_logic_vector) return std_logic_vector;
`end if

`if VHDL_VERSION >= "2008" then
  -- Shifts left by `r` places, filling with '0'.
  function "sll" (l : std_ulogic_vector; r : integer) return std_ulogic_vector;
  -- Shifts right by `r` places, filling with '0'.
  function "srl" (l : std_ulogic_vector; r : integer) return std_ulogic_vector;
  -- Rotates left by `r` places.
  function "rol" (l : std_ulogic_vector; r : integer) return std_ulogic_vector;
  -- Rotates right by `r` places.
  function "ror" (l : std_ulogic_vector; r : integer) return std_ulogic_vector;

  -- True for '1' and 'H'.
  function "??" (l : std_ulogic) return boolean;
`end if

  -- The value as a bit; a metavalue becomes `xmap`.
  function to_bit (s : std_ulogic; xmap : bit := '0') return bit;
  -- The elements as bits; a metavalue becomes `xmap`.
  function to_bitvector (s : std_ulogic_vector; xmap : bit := '0') return bit_vector;
  -- The bit as a logic value.
  function to_stdulogic (b : bit) return std_ulogic;
  -- The bits as logic values.
  function to_stdlogicvector (b : bit_vector) return std_logic_vector;
  -- The same elements, as a std_logic_vector.
  function to_stdlogicvector (s : std_ulogic_vector) return std_logic_vector;
  -- The bits as logic values.
  function to_stdulogicvector (b : bit_vector) return std_ulogic_vector;
  -- The same elements, as a std_ulogic_vector.
  function to_stdulogicvector (s : std_logic_vector) return std_ulogic_vector;
`if VHDL_VERSION >= "2008" then

  -- The elements as bits; a metavalue becomes `xmap`.
  alias to_bit_vector is to_bitvector [std_ulogic_vector, bit return bit_vector];
  -- The elements as bits; a metavalue becomes `xmap`.
  alias to_bv is to_bitvector [std_ulogic_vector, bit return bit_vector];
  -- The bits as logic values.
  alias to_std_logic_vector is to_stdlogicvector [bit_vector return std_logic_vector];
  -- The same elements, as a std_logic_vector.
  alias to_std_logic_vector is to_stdlogicvector [std_ulogic_vector return std_logic_vector];
  -- The bits as logic values.
  alias to_slv is to_stdlogicvector [bit_vector return std_logic_vector];
  -- The same elements, as a std_logic_vector.
  alias to_slv is to_stdlogicvector [std_ulogic_vector return std_logic_vector];
  -- The bits as logic values.
  alias to_std_ulogic_vector is to_stdulogicvector [bit_vector return std_ulogic_vector];
  -- The same elements, as a std_ulogic_vector.
  alias to_std_ulogic_vector is to_stdulogicvector [std_logic_vector return std_ulogic_vector];
  -- The bits as logic values.
  alias to_sulv is to_stdulogicvector [bit_vector return std_ulogic_vector];
  -- The same elements, as a std_ulogic_vector.
  alias to_sulv is to_stdulogicvector [std_logic_vector return std_ulogic_vector];

  -- The elements as '0' and '1'; if any is a metavalue, all become `xmap`.
  function to_01 (s : std_ulogic_vector; xmap : std_ulogic := '0') return std_ulogic_vector;
  -- The value as '0' or '1'; a metavalue becomes `xmap`.
  function to_01 (s : std_ulogic; xmap : std_ulogic := '0') return std_ulogic;
  -- The bits as logic values.
  function to_01 (s : bit_vector; xmap : std_ulogic := '0') return std_ulogic_vector;
  -- The bit as a logic value.
  function to_01 (s : bit; xmap : std_ulogic := '0') return std_ulogic;
`else
  -- The elements as bits; a metavalue becomes `xmap`.
  function to_bitvector (s : std_logic_vector; xmap : bit := '0') return bit_vector;
`end if

  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue 'X'.
  function to_x01 (s : std_ulogic) return X01;
  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue 'X'.
  function to_x01 (s : std_ulogic_vector) return std_ulogic_vector;
  -- The bit as a logic value.
  function to_x01 (b : bit) return X01;
  -- The bits as logic values.
  function to_x01 (b : bit_vector) return std_ulogic_vector;
`if VHDL_VERSION < "2008" then
  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue 'X'.
  function to_x01 (s : std_logic_vector) return std_logic_vector;
  -- The bits as logic values.
  function to_x01 (b : bit_vector) return std_logic_vector;
`end if

  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue but 'Z' 'X'.
  function to_x01z (s : std_ulogic) return X01Z;
  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue but 'Z' 'X'.
  function to_x01z (s : std_ulogic_vector) return std_ulogic_vector;
  -- The bit as a logic value.
  function to_x01z (b : bit) return X01Z;
  -- The bits as logic values.
  function to_x01z (b : bit_vector) return std_ulogic_vector;
`if VHDL_VERSION < "2008" then
  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue but 'Z' 'X'.
  function to_x01z (s : std_logic_vector) return std_logic_vector;
  -- The bits as logic values.
  function to_x01z (b : bit_vector) return std_logic_vector;
`end if

  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue but 'U' 'X'.
  function to_ux01 (s : std_ulogic) return UX01;
  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue but 'U' 'X'.
  function to_ux01 (s : std_ulogic_vector) return std_ulogic_vector;
  -- The bit as a logic value.
  function to_ux01 (b : bit) return UX01;
  -- The bits as logic values.
  function to_ux01 (b : bit_vector) return std_ulogic_vector;
`if VHDL_VERSION < "2008" then
  -- Drops strength: 'L' becomes '0', 'H' becomes '1', and any metavalue but 'U' 'X'.
  function to_ux01 (s : std_logic_vector) return std_logic_vector;
  -- The bits as logic values.
  function to_ux01 (b : bit_vector) return std_logic_vector;
`end if

  -- True when the signal has just changed from '0' or 'L' to '1' or 'H'.
  function rising_edge (signal s : std_ulogic) return boolean;
  -- True when the signal has just changed from '1' or 'H' to '0' or 'L'.
  function falling_edge (signal s : std_ulogic) return boolean;

  -- True for 'U', 'X', 'Z', 'W' and '-'.
  function is_x (s : std_ulogic) return boolean;
  -- True if any element is 'U', 'X', 'Z', 'W' or '-'.
  function is_x (s : std_ulogic_vector) return boolean;
`if VHDL_VERSION < "2008" then
  -- True if any element is 'U', 'X', 'Z', 'W' or '-'.
  function is_x (s : std_logic_vector) return boolean;
`end if

`if VHDL_VERSION >= "2008" then
  -- Takes a logic value from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out std_ulogic; good : out boolean);
  -- Takes a logic value from the start of the line, or reports an error.
  procedure read (l : inout line; value : out std_ulogic);
  -- Appends the value to the line.
  procedure write (l : inout line; value : in std_ulogic; justified : in side := right; field : in width := 0);

  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out std_ulogic_vector; good : out boolean);
  -- Takes binary digits from the start of the line, or reports an error.
  procedure read (l : inout line; value : out std_ulogic_vector);
  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  procedure oread (l : inout line; value : out std_ulogic_vector; good : out boolean);
  -- Takes octal digits from the start of the line, or reports an error.
  procedure oread (l : inout line; value : out std_ulogic_vector);
  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  procedure hread (l : inout line; value : out std_ulogic_vector; good : out boolean);
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  procedure hread (l : inout line; value : out std_ulogic_vector);
  -- Appends the value to the line in binary digits.
  procedure write (l : inout line; value : in std_ulogic_vector; justified : in side := right; field : in width := 0);
  -- Appends the value to the line in octal digits.
  procedure owrite (l : inout line; value : in std_ulogic_vector; justified : in side := right; field : in width := 0);
  -- Appends the value to the line in hexadecimal digits.
  procedure hwrite (l : inout line; value : in std_ulogic_vector; justified : in side := right; field : in width := 0);

  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  alias bread is read [line, std_ulogic_vector, boolean];
  -- Takes binary digits from the start of the line, or reports an error.
  alias bread is read [line, std_ulogic_vector];
  -- Appends the value to the line in binary digits.
  alias bwrite is write [line, std_ulogic_vector, side, width];
  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  alias binary_read is read [line, std_ulogic_vector, boolean];
  -- Takes binary digits from the start of the line, or reports an error.
  alias binary_read is read [line, std_ulogic_vector];
  -- Appends the value to the line in binary digits.
  alias binary_write is write [line, std_ulogic_vector, side, width];
  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  alias octal_read is oread [line, std_ulogic_vector, boolean];
  -- Takes octal digits from the start of the line, or reports an error.
  alias octal_read is oread [line, std_ulogic_vector];
  -- Appends the value to the line in octal digits.
  alias octal_write is owrite [line, std_ulogic_vector, side, width];
  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  alias hex_read is hread [line, std_ulogic_vector, boolean];
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  alias hex_read is hread [line, std_ulogic_vector];
  -- Appends the value to the line in hexadecimal digits.
  alias hex_write is hwrite [line, std_ulogic_vector, side, width];

  -- The value in octal digits.
  function to_ostring (value : std_ulogic_vector) return string;
  -- The value in hexadecimal digits.
  function to_hstring (value : std_ulogic_vector) return string;
  -- The value in binary digits.
  alias to_bstring is to_string [std_ulogic_vector return string];
  -- The value in binary digits.
  alias to_binary_string is to_string [std_ulogic_vector return string];
  -- The value in octal digits.
  alias to_octal_string is to_ostring [std_ulogic_vector return string];
  -- The value in hexadecimal digits.
  alias to_hex_string is to_hstring [std_ulogic_vector return string];
`end if
end package std_logic_1164;
