entity attributes is
   generic (delay : time := 1 ns);
   port (input : in bit; output : out bit);
   attribute cost : time;
   attribute cost of output : signal is delay;
   attribute cost of attributes : entity is delay;
                                         -- ^^^^^ warning not-static: attribute cost of entity attributes should be locally static
end;

architecture rtl of attributes is
   signal word : bit_vector(0 to 3);
   signal wait_time : time;
   subtype digit is integer range 0 to 9;
begin
   guarding : block (output'driving) begin end block;
                  -- ^^^^^^^^^^^^^^ signal-attribute: 'driving can stand only in a process or a subprogram

   process
      variable i : natural;
      variable b : boolean;
   begin
      output <= '1';
      b := output'driving;
      b := input'driving;
        -- ^^^^^^^^^^^^^ signal-attribute: port input is of mode in, so it has no 'driving
      b := word(1)'stable(delay) and word(1)'event;
      b := word(i)'stable;
        -- ^^^^^^^ not-static: the prefix of 'stable must be a static signal name
      b := word(i)'event;
        -- ^^^^^^^ warning not-static: the prefix of 'event must be a static signal name
      b := input'stable(wait_time);
                     -- ^^^^^^^^^ not-static: the parameter of 'stable must be static
      b := input'stable(0 ns);
      b := input'stable(-1 ns);
                     -- ^^^^^ illegal-delay: the parameter of 'stable cannot be negative
      wait for 0 ns;
      wait for -1 ns;
            -- ^^^^^ illegal-delay: a timeout cannot be negative
      i := 2 ** 0;
      i := 2 ** (-1);
              -- ^^ warning out-of-range: an integer cannot be raised to a negative power
      i := digit'val(9);
      i := digit'val(10);
        -- ^^^^^^^^^^^^^ warning out-of-range: digit'val(10) is outside the range 0 to 9 of digit
      wait;
   end process;
end;
