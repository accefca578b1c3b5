-- The predefined types, visible in every design unit. Their operators are declared implicitly.
package standard is
  -- A truth value.
  type boolean is (false, true);

  -- Two-valued logic.
  type bit is ('0', '1');

  -- The characters of ISO 8859-1.
  type character is (
    nul, soh, stx, etx, eot, enq, ack, bel, bs, ht, lf, vt, ff, cr, so, si,
    dle, dc1, dc2, dc3, dc4, nak, syn, etb, can, em, sub, esc, fsp, gsp, rsp, usp,
    ' ', '!', '"', '#', '$', '%', '&', ''', '(', ')', '*', '+', ',', '-', '.', '/',
    '0', '1', '2', '3', '4', '5', '6', '7', '8', '9', ':', ';', '<', '=', '>', '?',
    '@', 'A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I', 'J', 'K', 'L', 'M', 'N', 'O',
    'P', 'Q', 'R', 'S', 'T', 'U', 'V', 'W', 'X', 'Y', 'Z', '[', '\', ']', '^', '_',
    '`', 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o',
    'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z', '{', '|', '}', '~', del
`if VHDL_VERSION >= "1993" then
    ,
    c128, c129, c130, c131, c132, c133, c134, c135, c136, c137, c138, c139, c140, c141, c142, c143,
    c144, c145, c146, c147, c148, c149, c150, c151, c152, c153, c154, c155, c156, c157, c158, c159,
    ' ', '¡', '¢', '£', '¤', '¥', '¦', '§', '¨', '©', 'ª', '«', '¬', '­', '®', '¯',
    '°', '±', '²', '³', '´', 'µ', '¶', '·', '¸', '¹', 'º', '»', '¼', '½', '¾', '¿',
    'À', 'Á', 'Â', 'Ã', 'Ä', 'Å', 'Æ', 'Ç', 'È', 'É', 'Ê', 'Ë', 'Ì', 'Í', 'Î', 'Ï',
    'Ð', 'Ñ', 'Ò', 'Ó', 'Ô', 'Õ', 'Ö', '×', 'Ø', 'Ù', 'Ú', 'Û', 'Ü', 'Ý', 'Þ', 'ß',
    'à', 'á', 'â', 'ã', 'ä', 'å', 'æ', 'ç', 'è', 'é', 'ê', 'ë', 'ì', 'í', 'î', 'ï',
    'ð', 'ñ', 'ò', 'ó', 'ô', 'õ', 'ö', '÷', 'ø', 'ù', 'ú', 'û', 'ü', 'ý', 'þ', 'ÿ'
`end if
  );

  -- How serious a report or a failed assertion is.
  type severity_level is (note, warning, error, failure);

`if VHDL_VERSION >= "2019" then
  -- A signed whole number of 64 bits.
  type integer is range -9223372036854775808 to 9223372036854775807;
`else
  -- A signed whole number of 32 bits.
  type integer is range -2147483648 to 2147483647;
`end if

  -- An IEEE 754 number of double precision.
  type real is range -1.7976931348623157e308 to 1.7976931348623157e308;

  -- Simulation time: 64 bits of femtoseconds.
  type time is range -9223372036854775808 to 9223372036854775807
    units
      fs;
      ps = 1000 fs;
      ns = 1000 ps;
      us = 1000 ns;
      ms = 1000 us;
      sec = 1000 ms;
      min = 60 sec;
      hr = 60 min;
    end units;

`if VHDL_VERSION >= "1993" then
  -- A time that is not negative.
  subtype delay_length is time range 0 fs to time'high;

  -- The current simulation time.
  impure function now return delay_length;
`else
  -- The current simulation time.
  function now return time;
`end if

  -- The integers from 0 up.
  subtype natural is integer range 0 to integer'high;

  -- The integers from 1 up.
  subtype positive is integer range 1 to integer'high;

  -- An array of characters, indexed from 1.
  type string is array (positive range <>) of character;

  -- An array of bits.
  type bit_vector is array (natural range <>) of bit;

`if VHDL_VERSION >= "2008" then
  -- An array of boolean values.
  type boolean_vector is array (natural range <>) of boolean;

  -- An array of integer values.
  type integer_vector is array (natural range <>) of integer;

  -- An array of real values.
  type real_vector is array (natural range <>) of real;

  -- An array of time values.
  type time_vector is array (natural range <>) of time;

  -- The value in binary digits.
  alias to_bstring is to_string [bit_vector return string];
  -- The value in binary digits.
  alias to_binary_string is to_string [bit_vector return string];
  -- The value in octal digits.
  alias to_octal_string is to_ostring [bit_vector return string];
  -- The value in hexadecimal digits.
  alias to_hex_string is to_hstring [bit_vector return string];
`end if

`if VHDL_VERSION >= "1993" then
`if VHDL_VERSION >= "2019" then
  -- Whether a file is opened to read, to overwrite, to add at its end, or to read and write.
  type file_open_kind is (read_mode, write_mode, append_mode, read_write_mode);

  -- The direction of a range.
  type range_direction is (ascending, descending);

  -- Whether a file is open.
  type file_open_state is (state_open, state_closed);

  -- The place that an offset in a file counts from.
  type file_origin_kind is (file_origin_begin, file_origin_current, file_origin_end);
`else
  -- Whether a file is opened to read, to overwrite or to add at its end.
  type file_open_kind is (read_mode, write_mode, append_mode);
`end if

  -- The outcome of file_open.
  type file_open_status is (open_ok, status_error, name_error, mode_error);

  -- Marks an architecture or a subprogram as implemented outside VHDL.
  attribute foreign : string;
`end if
end standard;
