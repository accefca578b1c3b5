use std.textio.all;
library ieee;
use ieee.std_logic_1164.all;

-- Synopsys' text input and output of logic values. From VHDL-2008 on, std_logic_1164 has these procedures.
package std_logic_textio is
`if VHDL_VERSION >= "2008" then
  -- Takes a logic value from the start of the line, or reports an error.
  alias read is ieee.std_logic_1164.read [line, std_ulogic];
  -- Takes a logic value from the start of the line; `good` tells whether that worked.
  alias read is ieee.std_logic_1164.read [line, std_ulogic, boolean];
  -- Appends the value to the line.
  alias write is ieee.std_logic_1164.write [line, std_ulogic, side, width];
  -- Takes binary digits from the start of the line, or reports an error.
  alias read is ieee.std_logic_1164.read [line, std_ulogic_vector];
  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  alias read is ieee.std_logic_1164.read [line, std_ulogic_vector, boolean];
  -- Appends the value to the line in binary digits.
  alias write is ieee.std_logic_1164.write [line, std_ulogic_vector, side, width];
  -- Takes octal digits from the start of the line, or reports an error.
  alias oread is ieee.std_logic_1164.oread [line, std_ulogic_vector];
  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  alias oread is ieee.std_logic_1164.oread [line, std_ulogic_vector, boolean];
  -- Appends the value to the line in octal digits.
  alias owrite is ieee.std_logic_1164.owrite [line, std_ulogic_vector, side, width];
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  alias hread is ieee.std_logic_1164.hread [line, std_ulogic_vector];
  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  alias hread is ieee.std_logic_1164.hread [line, std_ulogic_vector, boolean];
  -- Appends the value to the line in hexadecimal digits.
  alias hwrite is ieee.std_logic_1164.hwrite [line, std_ulogic_vector, side, width];
`else
  -- Takes a logic value from the start of the line, or reports an error.
  procedure read (l : inout line; value : out std_ulogic);
  -- Takes a logic value from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out std_ulogic; good : out boolean);
  -- Appends the value to the line.
  procedure write (l : inout line; value : in std_ulogic; justified : in side := right; field : in width := 0);
  -- Takes binary digits from the start of the line, or reports an error.
  procedure read (l : inout line; value : out std_ulogic_vector);
  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out std_ulogic_vector; good : out boolean);
  -- Appends the value to the line in binary digits.
  procedure write (l : inout line; value : in std_ulogic_vector; justified : in side := right; field : in width := 0);
  -- Takes octal digits from the start of the line, or reports an error.
  procedure oread (l : inout line; value : out std_ulogic_vector);
  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  procedure oread (l : inout line; value : out std_ulogic_vector; good : out boolean);
  -- Appends the value to the line in octal digits.
  procedure owrite (l : inout line; value : in std_ulogic_vector; justified : in side := right; field : in width := 0);
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  procedure hread (l : inout line; value : out std_ulogic_vector);
  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  procedure hread (l : inout line; value : out std_ulogic_vector; good : out boolean);
  -- Appends the value to the line in hexadecimal digits.
  procedure hwrite (l : inout line; value : in std_ulogic_vector; justified : in side := right; field : in width := 0);
  -- Takes binary digits from the start of the line, or reports an error.
  procedure read (l : inout line; value : out std_logic_vector);
  -- Takes binary digits from the start of the line; `good` tells whether that worked.
  procedure read (l : inout line; value : out std_logic_vector; good : out boolean);
  -- Appends the value to the line in binary digits.
  procedure write (l : inout line; value : in std_logic_vector; justified : in side := right; field : in width := 0);
  -- Takes octal digits from the start of the line, or reports an error.
  procedure oread (l : inout line; value : out std_logic_vector);
  -- Takes octal digits from the start of the line; `good` tells whether that worked.
  procedure oread (l : inout line; value : out std_logic_vector; good : out boolean);
  -- Appends the value to the line in octal digits.
  procedure owrite (l : inout line; value : in std_logic_vector; justified : in side := right; field : in width := 0);
  -- Takes hexadecimal digits from the start of the line, or reports an error.
  procedure hread (l : inout line; value : out std_logic_vector);
  -- Takes hexadecimal digits from the start of the line; `good` tells whether that worked.
  procedure hread (l : inout line; value : out std_logic_vector; good : out boolean);
  -- Appends the value to the line in hexadecimal digits.
  procedure hwrite (l : inout line; value : in std_logic_vector; justified : in side := right; field : in width := 0);
`end if
end package std_logic_textio;
