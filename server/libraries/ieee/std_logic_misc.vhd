library ieee;
use ieee.std_logic_1164.all;

-- Synopsys' reductions, drive strengths and gate functions.
package std_logic_misc is
  -- What a driver gives for an unknown, a low and a high value.
  type strength is (
    strn_X01, strn_X0H, strn_XL1, strn_X0Z, strn_XZ1, strn_WLH, strn_WLZ, strn_WZH, strn_W0H, strn_WL1
  );

  -- A least, a typical and a greatest delay.
  type minomax is array (1 to 3) of time;

  -- Marks a function that only converts between closely related types.
  attribute closely_related_tcf : boolean;

  -- The value as a driver of that strength gives it.
  function strength_map (input : std_ulogic; strn : strength) return std_logic;
  -- As strength_map, but 'Z' stays 'Z'.
  function strength_map_z (input : std_ulogic; strn : strength) return std_logic;

  -- The value, with 'Z', 'U' and '-' replaced by `vz`, `vu` and `vdc`.
  function sense (v : std_ulogic; vz, vu, vdc : std_ulogic) return std_logic;
  -- The same elements, as a std_ulogic_vector.
  function drive (v : std_logic_vector) return std_ulogic_vector;
  -- The value, with 'Z', 'U' and '-' replaced by `vz`, `vu` and `vdc`.
  function sense (v : std_ulogic_vector; vz, vu, vdc : std_ulogic) return std_ulogic_vector;
`if VHDL_VERSION < "2008" then
  -- The same elements, as a std_logic_vector.
  function drive (v : std_ulogic_vector) return std_logic_vector;
  -- The value, with 'Z', 'U' and '-' replaced by `vz`, `vu` and `vdc`.
  function sense (v : std_ulogic_vector; vz, vu, vdc : std_ulogic) return std_logic_vector;
  -- The value, with 'Z', 'U' and '-' replaced by `vz`, `vu` and `vdc`.
  function sense (v : std_logic_vector; vz, vu, vdc : std_ulogic) return std_logic_vector;
  -- The value, with 'Z', 'U' and '-' replaced by `vz`, `vu` and `vdc`.
  function sense (v : std_logic_vector; vz, vu, vdc : std_ulogic) return std_ulogic_vector;
`end if

  -- Converts to bits. A metavalue becomes its `v` parameter if its flag is set, and otherwise '0' with a warning.
  function std_ulogictobit (
    v : std_ulogic; vx, vz, vu, vdc : bit := '0'; xflag, zflag, uflag, dcflag : boolean := false
  ) return bit;
  -- Converts to bits. A metavalue becomes its `v` parameter if its flag is set, and otherwise '0' with a warning.
  function std_ulogic_vectortobit_vector (
    v : std_ulogic_vector; vx, vz, vu, vdc : bit := '0'; xflag, zflag, uflag, dcflag : boolean := false
  ) return bit_vector;
  -- Converts to bits. A metavalue becomes its `v` parameter if its flag is set, and otherwise '0' with a warning.
  function std_logic_vectortobit_vector (
    v : std_logic_vector; vx, vz, vu, vdc : bit := '0'; xflag, zflag, uflag, dcflag : boolean := false
  ) return bit_vector;

  -- Logical and of all the elements.
  function and_reduce (arg : std_ulogic_vector) return UX01;
  -- Logical or of all the elements.
  function or_reduce (arg : std_ulogic_vector) return UX01;
  -- Logical nand of all the elements.
  function nand_reduce (arg : std_ulogic_vector) return UX01;
  -- Logical nor of all the elements.
  function nor_reduce (arg : std_ulogic_vector) return UX01;
  -- Logical xor of all the elements.
  function xor_reduce (arg : std_ulogic_vector) return UX01;
  -- Logical xnor of all the elements.
  function xnor_reduce (arg : std_ulogic_vector) return UX01;
`if VHDL_VERSION < "2008" then
  -- Logical and of all the elements.
  function and_reduce (arg : std_logic_vector) return UX01;
  -- Logical or of all the elements.
  function or_reduce (arg : std_logic_vector) return UX01;
  -- Logical nand of all the elements.
  function nand_reduce (arg : std_logic_vector) return UX01;
  -- Logical nor of all the elements.
  function nor_reduce (arg : std_logic_vector) return UX01;
  -- Logical xor of all the elements.
  function xor_reduce (arg : std_logic_vector) return UX01;
  -- Logical xnor of all the elements.
  function xnor_reduce (arg : std_logic_vector) return UX01;
`end if

  -- A three-state buffer that drives while `enable` is '1'.
  function fun_buf3s (input, enable : UX01; strn : strength) return std_logic;
  -- A three-state buffer that drives while `enable` is '0'.
  function fun_buf3sl (input, enable : UX01; strn : strength) return std_logic;
  -- `input0` while `sel` is '0', and `input1` while it is '1'.
  function fun_mux2x1 (input0, input1, sel : UX01) return UX01;
  -- The value that at least two inputs have.
  function fun_maj23 (input0, input1, input2 : UX01) return UX01;
  -- The value of a wire with these two drivers.
  function fun_wiredx (input0, input1 : std_ulogic) return std_logic;
end package std_logic_misc;
