`if VHDL_VERSION >= "2008" then
library ieee;
use ieee.numeric_bit.all;

package body numeric_bit_unsigned is
  function "+" (l, r : bit_vector) return bit_vector is
  begin
    return bit_vector(unsigned(l) + unsigned(r));
  end;

  function "+" (l : bit_vector; r : natural) return bit_vector is
  begin
    return bit_vector(unsigned(l) + r);
  end;

  function "+" (l : natural; r : bit_vector) return bit_vector is
  begin
    return bit_vector(l + unsigned(r));
  end;

  function "+" (l : bit_vector; r : bit) return bit_vector is
  begin
    return bit_vector(unsigned(l) + r);
  end;

  function "+" (l : bit; r : bit_vector) return bit_vector is
  begin
    return bit_vector(l + unsigned(r));
  end;

  function "-" (l, r : bit_vector) return bit_vector is
  begin
    return bit_vector(unsigned(l) - unsigned(r));
  end;

  function "-" (l : bit_vector; r : natural) return bit_vector is
  begin
    return bit_vector(unsigned(l) - r);
  end;

  function "-" (l : natural; r : bit_vector) return bit_vector is
  begin
    return bit_vector(l - unsigned(r));
  end;

  function "-" (l : bit_vector; r : bit) return bit_vector is
  begin
    return bit_vector(unsigned(l) - r);
  end;

  function "-" (l : bit; r : bit_vector) return bit_vector is
  begin
    return bit_vector(l - unsigned(r));
  end;

  function "*" (l, r : bit_vector) return bit_vector is
  begin
    return bit_vector(unsigned(l) * unsigned(r));
  end;

  function "*" (l : bit_vector; r : natural) return bit_vector is
  begin
    return bit_vector(unsigned(l) * r);
  end;

  function "*" (l : natural; r : bit_vector) return bit_vector is
  begin
    return bit_vector(l * unsigned(r));
  end;

  function "/" (l, r : bit_vector) return bit_vector is
  begin
    return bit_vector(unsigned(l) / unsigned(r));
  end;

  function "/" (l : bit_vector; r : natural) return bit_vector is
  begin
    return bit_vector(unsigned(l) / r);
  end;

  function "/" (l : natural; r : bit_vector) return bit_vector is
  begin
    return bit_vector(l / unsigned(r));
  end;

  function "rem" (l, r : bit_vector) return bit_vector is
  begin
    return bit_vector(unsigned(l) rem unsigned(r));
  end;

  function "rem" (l : bit_vector; r : natural) return bit_vector is
  begin
    return bit_vector(unsigned(l) rem r);
  end;

  function "rem" (l : natural; r : bit_vector) return bit_vector is
  begin
    return bit_vector(l rem unsigned(r));
  end;

  function "mod" (l, r : bit_vector) return bit_vector is
  begin
    return bit_vector(unsigned(l) mod unsigned(r));
  end;

  function "mod" (l : bit_vector; r : natural) return bit_vector is
  begin
    return bit_vector(unsigned(l) mod r);
  end;

  function "mod" (l : natural; r : bit_vector) return bit_vector is
  begin
    return bit_vector(l mod unsigned(r));
  end;

  function ">" (l, r : bit_vector) return boolean is
  begin
    return unsigned(l) > unsigned(r);
  end;

  function ">" (l : bit_vector; r : natural) return boolean is
  begin
    return unsigned(l) > r;
  end;

  function ">" (l : natural; r : bit_vector) return boolean is
  begin
    return l > unsigned(r);
  end;

  function "<" (l, r : bit_vector) return boolean is
  begin
    return unsigned(l) < unsigned(r);
  end;

  function "<" (l : bit_vector; r : natural) return boolean is
  begin
    return unsigned(l) < r;
  end;

  function "<" (l : natural; r : bit_vector) return boolean is
  begin
    return l < unsigned(r);
  end;

  function "<=" (l, r : bit_vector) return boolean is
  begin
    return unsigned(l) <= unsigned(r);
  end;

  function "<=" (l : bit_vector; r : natural) return boolean is
  begin
    return unsigned(l) <= r;
  end;

  function "<=" (l : natural; r : bit_vector) return boolean is
  begin
    return l <= unsigned(r);
  end;

  function ">=" (l, r : bit_vector) return boolean is
  begin
    return unsigned(l) >= unsigned(r);
  end;

  function ">=" (l : bit_vector; r : natural) return boolean is
  begin
    return unsigned(l) >= r;
  end;

  function ">=" (l : natural; r : bit_vector) return boolean is
  begin
    return l >= unsigned(r);
  end;

  function "=" (l, r : bit_vector) return boolean is
  begin
    return unsigned(l) = unsigned(r);
  end;

  function "=" (l : bit_vector; r : natural) return boolean is
  begin
    return unsigned(l) = r;
  end;

  function "=" (l : natural; r : bit_vector) return boolean is
  begin
    return l = unsigned(r);
  end;

  function "/=" (l, r : bit_vector) return boolean is
  begin
    return unsigned(l) /= unsigned(r);
  end;

  function "/=" (l : bit_vector; r : natural) return boolean is
  begin
    return unsigned(l) /= r;
  end;

  function "/=" (l : natural; r : bit_vector) return boolean is
  begin
    return l /= unsigned(r);
  end;

  function "?>" (l, r : bit_vector) return bit is
  begin
    return unsigned(l) ?> unsigned(r);
  end;

  function "?>" (l : bit_vector; r : natural) return bit is
  begin
    return unsigned(l) ?> r;
  end;

  function "?>" (l : natural; r : bit_vector) return bit is
  begin
    return l ?> unsigned(r);
  end;

  function "?<" (l, r : bit_vector) return bit is
  begin
    return unsigned(l) ?< unsigned(r);
  end;

  function "?<" (l : bit_vector; r : natural) return bit is
  begin
    return unsigned(l) ?< r;
  end;

  function "?<" (l : natural; r : bit_vector) return bit is
  begin
    return l ?< unsigned(r);
  end;

  function "?<=" (l, r : bit_vector) return bit is
  begin
    return unsigned(l) ?<= unsigned(r);
  end;

  function "?<=" (l : bit_vector; r : natural) return bit is
  begin
    return unsigned(l) ?<= r;
  end;

  function "?<=" (l : natural; r : bit_vector) return bit is
  begin
    return l ?<= unsigned(r);
  end;

  function "?>=" (l, r : bit_vector) return bit is
  begin
    return unsigned(l) ?>= unsigned(r);
  end;

  function "?>=" (l : bit_vector; r : natural) return bit is
  begin
    return unsigned(l) ?>= r;
  end;

  function "?>=" (l : natural; r : bit_vector) return bit is
  begin
    return l ?>= unsigned(r);
  end;

  function "?=" (l, r : bit_vector) return bit is
  begin
    return unsigned(l) ?= unsigned(r);
  end;

  function "?=" (l : bit_vector; r : natural) return bit is
  begin
    return unsigned(l) ?= r;
  end;

  function "?=" (l : natural; r : bit_vector) return bit is
  begin
    return l ?= unsigned(r);
  end;

  function "?/=" (l, r : bit_vector) return bit is
  begin
    return unsigned(l) ?/= unsigned(r);
  end;

  function "?/=" (l : bit_vector; r : natural) return bit is
  begin
    return unsigned(l) ?/= r;
  end;

  function "?/=" (l : natural; r : bit_vector) return bit is
  begin
    return l ?/= unsigned(r);
  end;

  function minimum (l, r : bit_vector) return bit_vector is
  begin
    return bit_vector(minimum(unsigned(l), unsigned(r)));
  end;

  function minimum (l : bit_vector; r : natural) return bit_vector is
  begin
    return bit_vector(minimum(unsigned(l), r));
  end;

  function minimum (l : natural; r : bit_vector) return bit_vector is
  begin
    return bit_vector(minimum(l, unsigned(r)));
  end;

  function maximum (l, r : bit_vector) return bit_vector is
  begin
    return bit_vector(maximum(unsigned(l), unsigned(r)));
  end;

  function maximum (l : bit_vector; r : natural) return bit_vector is
  begin
    return bit_vector(maximum(unsigned(l), r));
  end;

  function maximum (l : natural; r : bit_vector) return bit_vector is
  begin
    return bit_vector(maximum(l, unsigned(r)));
  end;

  function find_leftmost (arg : bit_vector; y : bit) return integer is
  begin
    return find_leftmost(unsigned(arg), y);
  end;

  function find_rightmost (arg : bit_vector; y : bit) return integer is
  begin
    return find_rightmost(unsigned(arg), y);
  end;

  function shift_left (arg : bit_vector; count : natural) return bit_vector is
  begin
    return bit_vector(shift_left(unsigned(arg), count));
  end;

  function shift_right (arg : bit_vector; count : natural) return bit_vector is
  begin
    return bit_vector(shift_right(unsigned(arg), count));
  end;

  function rotate_left (arg : bit_vector; count : natural) return bit_vector is
  begin
    return bit_vector(rotate_left(unsigned(arg), count));
  end;

  function rotate_right (arg : bit_vector; count : natural) return bit_vector is
  begin
    return bit_vector(rotate_right(unsigned(arg), count));
  end;

  function "sla" (arg : bit_vector; count : integer) return bit_vector is
  begin
    return bit_vector(unsigned(arg) sla count);
  end;

  function "sra" (arg : bit_vector; count : integer) return bit_vector is
  begin
    return bit_vector(unsigned(arg) sra count);
  end;

  function "sll" (arg : bit_vector; count : integer) return bit_vector is
  begin
    return bit_vector(unsigned(arg) sll count);
  end;

  function "srl" (arg : bit_vector; count : integer) return bit_vector is
  begin
    return bit_vector(unsigned(arg) srl count);
  end;

  function resize (arg : bit_vector; new_size : natural) return bit_vector is
  begin
    return bit_vector(resize(unsigned(arg), new_size));
  end;

  function resize (arg, size_res : bit_vector) return bit_vector is
  begin
    return resize(arg, size_res'length);
  end;

  function to_integer (arg : bit_vector) return natural is
  begin
    return to_integer(unsigned(arg));
  end;

  function to_bitvector (arg, size : natural) return bit_vector is
  begin
    return bit_vector(to_unsigned(arg, size));
  end;

  function to_bitvector (arg : natural; size_res : bit_vector) return bit_vector is
  begin
    return bit_vector(to_unsigned(arg, size_res'length));
  end;
end package body numeric_bit_unsigned;
`end if
