use std.reflection.all;
entity bench is end;
architecture test of bench is
  type sample is record
    level : natural;
    bits : bit_vector(3 downto 0);
  end record;
  type grid is array (1 to 2, boolean) of real;
begin
  process
    variable s : sample := (4, "1000");
    variable g : grid := ((1.0, 2.0), (3.0, 4.0));
    variable r : record_value_mirror := s'reflect.to_record;
    variable l : std.textio.line := new string'("abc");
  begin
    s.level := 5;
    assert r.get("Level").to_integer.value = 4 and r.get_subtype_mirror.element_name(1) = "BITS";
    assert r.get(1).to_array.get(3).to_enumeration.image = "'1'";
    assert r.get_subtype_mirror.element_subtype(0) = natural'reflect;
    assert g'reflect.to_array.get(2, 0).to_floating.value = 3.0 and grid'reflect.to_array.dimensions = 2;
    assert l'reflect.to_access.get.to_array.get_subtype_mirror.length = 3;
    assert time'reflect.to_physical.scale("ps") = 1000 and time'reflect.get_type_class = class_physical;
    report "done";
    wait;
  end process;
end;
