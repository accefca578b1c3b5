package parts is
   component adder is end component;
   component counter is end component;
end;

use work.parts.all;

entity hidden is end;

architecture rtl of hidden is
begin
   first : counter;
   adder : component adder;
                  -- ^^^^^ warning hidden-name: component adder is hidden by label adder
end;
