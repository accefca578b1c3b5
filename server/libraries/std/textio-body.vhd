`if VHDL_VERSION >= "2008" then
package body textio is
  function justify (value : string; justified : side := right; field : width := 0) return string is
    constant padding : string(1 to field - value'length) := (others => ' ');
  begin
    if padding'length = 0 then
      return value;
    elsif justified = right then
      return padding & value;
    end if;
    return value & padding;
  end;

  procedure write (l : inout line; value : in real; format : in string) is
  begin
    write(l, to_string(value, format));
  end;

  procedure owrite (l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_ostring(value), justified, field);
  end;

  procedure hwrite (l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_hstring(value), justified, field);
  end;
end package body textio;
`end if
