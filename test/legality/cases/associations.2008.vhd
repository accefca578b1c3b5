entity unit is
   generic (first : natural := 0);
   port (i : in bit_vector(0 to 1) := "00"; n : in integer := 0; o : out integer);
end;

architecture rtl of unit is begin end;

entity associations is
   generic (which : natural := 0);
end;

architecture rtl of associations is
   signal b : bit;
   signal x, y : real;
   signal n : integer;
   procedure watch (signal s : in integer) is begin end;
   procedure take (variable v : in integer) is begin end;
   procedure look (signal s : out integer; v : out integer) is
      variable copy : integer;
   begin
      copy := v;
      copy := s;
           -- ^ not-readable: signal parameter s is of mode out, so it cannot be read
   end;
begin
   whole : entity work.unit port map (i(0) => b, i(1) => b, n => integer(x), real(o) => y);
   moving : entity work.unit port map (i(which) => b, i(1) => b);
                                    -- ^^^^^^^^ not-static: formal i(which) must be a locally static name
   half : entity work.unit port map (i(0) => b, i(1) => open);
                                             -- ^^^^^^^^^^^^ partial-association: a part of port i cannot be open while others are associated
   unused : entity work.unit port map (real(o) => open);
                                    -- ^^^^^^^^^^^^^^^ association-conversion: port o is open, so it cannot have a conversion
   backwards : entity work.unit port map (o => integer(x));
                                       -- ^^^^^^^^^^^^^^^ association-conversion: port o is of mode out, so only the formal can have a conversion

   process
      variable r : real;
   begin
      watch(n);
      watch(integer(x));
         -- ^^^^^^^^^^ association-conversion: signal parameter s cannot be associated through a conversion
      take(integer(r));
      wait;
   end process;
end;
