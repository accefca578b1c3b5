use std.reflection.all, std.textio.all;
entity bench is end;
architecture test of bench is
  type state is (idle, busy, done);
  subtype working is state range done downto busy;
  type sample is record
    level : natural;
    bits : bit_vector(3 downto 0);
  end record;
  type link is access sample;
  procedure check_bounds (v : bit_vector) is
    variable m : array_subtype_mirror := v'reflect.to_array.get_subtype_mirror;
  begin
    assert m.left = 5 and m.right = 2 and m.low = 2 and not m.ascending;
    assert m.element_subtype.simple_name = "BIT" and m.index_subtype.get_type_class = class_integer;
  end;
begin
  process
    variable e : enumeration_subtype_mirror := working'reflect.to_enumeration;
    variable r : record_subtype_mirror := sample'reflect.to_record;
    variable t : physical_subtype_mirror := time'reflect.to_physical;
    variable v : bit_vector(5 downto 2);
    variable p : link;
    variable delay : time := 2 ps;
    file f : text open write_mode is "notes";
  begin
    assert e.left.image = "done" and e.low.pos = 1 and e.high.pos = 2 and not e.ascending and e.length = 2;
    assert state'reflect.to_enumeration.enumeration_literal(1).image = "busy";
    assert state'reflect.to_enumeration.enumeration_literal("done").pos = 2;
    assert r.simple_name = "SAMPLE" and r.length = 2 and r.element_index("bits") = 1;
    assert natural'reflect.to_integer.left.value = 0;
    assert t.units_length = 8 and t.unit_name(2) = "PS" and t.unit_index("ns") = 3;
    assert delay'reflect.to_physical.value = 2000;
    assert p'reflect.to_access.is_null and link'reflect.to_access.designated_subtype.simple_name = "SAMPLE";
    assert f'reflect.to_file.get_file_logical_name = "notes" and f'reflect.to_file.get_file_open_kind = write_mode;
    assert text'reflect.to_file.designated_subtype.get_type_class = class_array;
    check_bounds(v);
    report "done";
    wait;
  end process;
end;
