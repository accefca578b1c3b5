-- Reading and writing text files, a line at a time.
package textio is
  -- A line of text that is being built or consumed.
  type line is access string;
`if VHDL_VERSION >= "2019" then

  -- An array of lines.
  type line_vector is array (natural range <>) of line;
`end if

  -- A file of lines.
  type text is file of string;

  -- The edge of its field that a value is written against.
  type side is (right, left);

  -- The least number of characters that a written value takes.
  subtype width is natural;

`if VHDL_VERSION >= "2008" then
  -- The value, padded with spaces to at least `field` characters.
  function justify (value : string; justified : side := right; field : width := 0) return string;
`end if

`if VHDL_VERSION >= "1993" then
  -- Standard input.
  file input : text open read_mode is "STD_INPUT";

  -- Standard output.
  file output : text open write_mode is "STD_OUTPUT";
`else
  -- Standard input.
  file input : text is in "STD_INPUT";

  -- Standard output.
  file output : text is out "STD_OUTPUT";
`end if

  -- Replaces `l` with the next line of the file, without its line ending.
  procedure readline (file f : text; l : inout line);

  -- Takes a bit from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out bit; good : out boolean);
  -- Takes a bit from the start of the line, or reports an error.
  procedure read (l : inout line; value : out bit);

  -- Takes as many bits as `value` has from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out bit_vector; good : out boolean);
  -- Takes as many bits as `value` has from the start of the line, or reports an error.
  procedure read (l : inout line; value : out bit_vector);

  -- Takes TRUE or FALSE from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out boolean; good : out boolean);
  -- Takes TRUE or FALSE from the start of the line, or reports an error.
  procedure read (l : inout line; value : out boolean);

  -- Takes one character from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out character; good : out boolean);
  -- Takes one character from the start of the line, or reports an error.
  procedure read (l : inout line; value : out character);

  -- Takes a decimal integer from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out integer; good : out boolean);
  -- Takes a decimal integer from the start of the line, or reports an error.
  procedure read (l : inout line; value : out integer);

  -- Takes a real number from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out real; good : out boolean);
  -- Takes a real number from the start of the line, or reports an error.
  procedure read (l : inout line; value : out real);

  -- Takes as many characters as `value` has from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out string; good : out boolean);
  -- Takes as many characters as `value` has from the start of the line, or reports an error.
  procedure read (l : inout line; value : out string);

  -- Takes a number and a unit of time from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out time; good : out boolean);
  -- Takes a number and a unit of time from the start of the line, or reports an error.
  procedure read (l : inout line; value : out time);

`if VHDL_VERSION >= "2008" then
  -- Takes the next word, up to white space or the length of `value`; `strlen` is its length.
  procedure sread (l : inout line; value : out string; strlen : out natural);
  -- Takes the next word, as sread does.
  alias string_read is sread [line, string, natural];

  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  procedure oread (l : inout line; value : out bit_vector; good : out boolean);
  -- Takes octal digits from the start of the line, or reports an error.
  procedure oread (l : inout line; value : out bit_vector);

  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  procedure hread (l : inout line; value : out bit_vector; good : out boolean);
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  procedure hread (l : inout line; value : out bit_vector);

  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  alias bread is read [line, bit_vector, boolean];
  -- Takes binary digits from the start of the line, or reports an error.
  alias bread is read [line, bit_vector];
  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  alias binary_read is read [line, bit_vector, boolean];
  -- Takes binary digits from the start of the line, or reports an error.
  alias binary_read is read [line, bit_vector];
  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  alias octal_read is oread [line, bit_vector, boolean];
  -- Takes octal digits from the start of the line, or reports an error.
  alias octal_read is oread [line, bit_vector];
  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  alias hex_read is hread [line, bit_vector, boolean];
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  alias hex_read is hread [line, bit_vector];
`end if

  -- Writes the line and a line ending to the file, and leaves `l` empty.
  procedure writeline (file f : text; l : inout line);
`if VHDL_VERSION >= "2008" then
  -- Writes the line both to the file and to standard output, and leaves `l` empty.
  procedure tee (file f : text; l : inout line);
`end if

  -- Appends the value to the line, padded to `field` characters.
  procedure write (l : inout line; value : in bit; justified : in side := right; field : in width := 0);
  -- Appends the value to the line, padded to `field` characters.
  procedure write (l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0);
  -- Appends the value to the line, padded to `field` characters.
  procedure write (l : inout line; value : in boolean; justified : in side := right; field : in width := 0);
  -- Appends the value to the line, padded to `field` characters.
  procedure write (l : inout line; value : in character; justified : in side := right; field : in width := 0);
  -- Appends the value to the line, padded to `field` characters.
  procedure write (l : inout line; value : in integer; justified : in side := right; field : in width := 0);
  -- Appends the value to the line, padded to `field` characters.
  procedure write (l : inout line; value : in string; justified : in side := right; field : in width := 0);
  -- Appends the value with `digits` decimals, or with an exponent if `digits` is 0.
  procedure write (
    l : inout line; value : in real; justified : in side := right; field : in width := 0; digits : in natural := 0
  );
  -- Appends the value as a multiple of `unit`.
  procedure write (
    l : inout line; value : in time; justified : in side := right; field : in width := 0; unit : in time := ns
  );

`if VHDL_VERSION >= "2008" then
  -- Appends the value in a format of C's printf, such as "%.3f".
  procedure write (l : inout line; value : in real; format : in string);

  -- Appends the value in octal digits.
  procedure owrite (l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0);
  -- Appends the value in hexadecimal digits.
  procedure hwrite (l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0);

  -- Appends a string; a literal needs no qualification.
  alias swrite is write [line, string, side, width];
  -- Appends a string; a literal needs no qualification.
  alias string_write is write [line, string, side, width];
  -- Appends the value in binary digits.
  alias bwrite is write [line, bit_vector, side, width];
  -- Appends the value in binary digits.
  alias binary_write is write [line, bit_vector, side, width];
  -- Appends the value in octal digits.
  alias octal_write is owrite [line, bit_vector, side, width];
  -- Appends the value in hexadecimal digits.
  alias hex_write is hwrite [line, bit_vector, side, width];
`end if
end package textio;
