entity leaf is
  port (a : in bit);
end;

entity e is
end;

architecture a of e is
  type state is (idle, busy);
  signal s : state;
  signal lost : nowhere;
             -- ^^^^^^^ undeclared: nowhere is not declared
  signal b : bit;
begin
  lost <= (others => '0');
  u : entity work.leaf port map (aa => b);
                              -- ^^ unknown-formal: entity leaf has no port aa
  process (lost)
  begin
    case s is
      when idle => null;
      when bussy => null;
        -- ^^^^^ undeclared: bussy is not declared; did you mean busy?
    end case;
    case lost is
      when 1 => null;
    end case;
  end process;
end;
