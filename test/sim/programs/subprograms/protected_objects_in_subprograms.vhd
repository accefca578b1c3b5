-- Such an object is reused by a later call, which must find it as good as new.
entity bench is
end entity;

architecture test of bench is
  type counter is protected
    impure function next_value return integer;
  end protected;

  type counter is protected body
    variable count   : integer := 10;
    variable history : integer_vector(0 to 1) := (0, 0);

    impure function next_value return integer is
    begin
      count      := count + 1 + history(0);
      history(0) := 100;
      return count;
    end function;
  end protected body;

  impure function nested(depth : natural) return integer is
    variable own   : counter;
    variable inner : integer := 0;
  begin
    assert own.next_value = 11;
    if depth > 0 then
      inner := nested(depth - 1);
    end if;
    return inner + own.next_value;
  end function;
begin
  process
  begin
    for i in 1 to 3 loop
      assert nested(2) = 3 * 112;
    end loop;
    report "done";
    wait;
  end process;
end architecture;
