use work.second.all;
      -- ^^^^^^ unit-order: second is needed here, but comes later in this file
package first is end;

use work.first.all;
      -- ^^^^^ circular-dependency: first cannot be used here, because it depends on this unit
package second is end;

entity cycles is end;

architecture rtl of cycles is
begin
   again : configuration work.of_cycles;
                           -- ^^^^^^^^^ unit-order: of_cycles is needed here, but comes later in this file
end;

configuration of_cycles of cycles is
   for rtl end for;
    -- ^^^ circular-dependency: architecture rtl depends on this configuration
end;
