package body std_logic_misc is
  type levels is array (UX01) of std_ulogic;
  type level_table is array (strength) of levels;
  constant driven : level_table := (
    "UX01", "UX0H", "UXL1", "UX0Z", "UXZ1", "UWLH", "UWLZ", "UWZH", "UW0H", "UWL1"
  );

  function strength_map (input : std_ulogic; strn : strength) return std_logic is
  begin
    return driven(strn)(to_ux01(input));
  end;

  function strength_map_z (input : std_ulogic; strn : strength) return std_logic is
  begin
    if input = 'Z' then
      return 'Z';
    end if;
    return strength_map(input, strn);
  end;

  function sense (v : std_ulogic; vz, vu, vdc : std_ulogic) return std_logic is
  begin
    case v is
      when 'Z' => return vz;
      when 'U' => return vu;
      when '-' => return vdc;
      when others => return v;
    end case;
  end;

  function drive (v : std_logic_vector) return std_ulogic_vector is
    constant result : std_ulogic_vector(v'length - 1 downto 0) := std_ulogic_vector(v);
  begin
    return result;
  end;

  function sense (v : std_ulogic_vector; vz, vu, vdc : std_ulogic) return std_ulogic_vector is
    alias elements : std_ulogic_vector(v'length - 1 downto 0) is v;
    variable result : std_ulogic_vector(elements'range);
  begin
    for i in result'range loop
      result(i) := sense(elements(i), vz, vu, vdc);
    end loop;
    return result;
  end;

`if VHDL_VERSION < "2008" then
  function drive (v : std_ulogic_vector) return std_logic_vector is
    constant result : std_logic_vector(v'length - 1 downto 0) := std_logic_vector(v);
  begin
    return result;
  end;

  function sense (v : std_ulogic_vector; vz, vu, vdc : std_ulogic) return std_logic_vector is
    constant result : std_ulogic_vector(v'length - 1 downto 0) := sense(std_ulogic_vector(v), vz, vu, vdc);
  begin
    return std_logic_vector(result);
  end;

  function sense (v : std_logic_vector; vz, vu, vdc : std_ulogic) return std_logic_vector is
    constant result : std_ulogic_vector(v'length - 1 downto 0) := sense(std_ulogic_vector(v), vz, vu, vdc);
  begin
    return std_logic_vector(result);
  end;

  function sense (v : std_logic_vector; vz, vu, vdc : std_ulogic) return std_ulogic_vector is
    constant result : std_ulogic_vector(v'length - 1 downto 0) := sense(std_ulogic_vector(v), vz, vu, vdc);
  begin
    return std_ulogic_vector(result);
  end;
`end if

  function replaced (v : character; by : bit; flag : boolean) return bit is
  begin
    if flag then
      return by;
    end if;
    metavalue : assert false report "STD_ULOGICtoBIT: " & v & " --> 0" severity warning;
    return '0';
  end;

  function std_ulogictobit (
    v : std_ulogic; vx, vz, vu, vdc : bit := '0'; xflag, zflag, uflag, dcflag : boolean := false
  ) return bit is
  begin
    case v is
      when '0' | 'L' => return '0';
      when '1' | 'H' => return '1';
      when 'X' => return replaced('X', vx, xflag);
      when 'W' => return replaced('W', vx, xflag);
      when 'Z' => return replaced('Z', vz, zflag);
      when 'U' => return replaced('U', vu, uflag);
      when '-' => return replaced('-', vdc, dcflag);
    end case;
  end;

  function std_ulogic_vectortobit_vector (
    v : std_ulogic_vector; vx, vz, vu, vdc : bit := '0'; xflag, zflag, uflag, dcflag : boolean := false
  ) return bit_vector is
    alias elements : std_ulogic_vector(v'length - 1 downto 0) is v;
    variable result : bit_vector(elements'range);
  begin
    for i in result'range loop
      result(i) := std_ulogictobit(elements(i), vx, vz, vu, vdc, xflag, zflag, uflag, dcflag);
    end loop;
    return result;
  end;

  function std_logic_vectortobit_vector (
    v : std_logic_vector; vx, vz, vu, vdc : bit := '0'; xflag, zflag, uflag, dcflag : boolean := false
  ) return bit_vector is
  begin
    return std_ulogic_vectortobit_vector(std_ulogic_vector(v), vx, vz, vu, vdc, xflag, zflag, uflag, dcflag);
  end;

  function fun_buf3s (input, enable : UX01; strn : strength) return std_logic is
  begin
    if enable = '0' or (input = '1' and (strn = strn_X0Z or (strn = strn_WLZ and enable /= 'U'))) then
      return 'Z';
    elsif enable = '1' then
      return driven(strn)(input);
    end if;
    return driven(strn)(input xor enable);
  end;

  function fun_buf3sl (input, enable : UX01; strn : strength) return std_logic is
  begin
    return fun_buf3s(input, not enable, strn);
  end;

  function fun_mux2x1 (input0, input1, sel : UX01) return UX01 is
  begin
    if sel = '0' or input0 = input1 then
      return input0;
    elsif sel = '1' then
      return input1;
    end if;
    return input0 xor input1 xor sel;
  end;

  function fun_maj23 (input0, input1, input2 : UX01) return UX01 is
  begin
    return (input0 and input1) or (input0 and input2) or (input1 and input2);
  end;

  function fun_wiredx (input0, input1 : std_ulogic) return std_logic is
  begin
    return resolved((input0, input1));
  end;
end package body std_logic_misc;
