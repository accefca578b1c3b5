package buses is
   type stream is record
      data : bit_vector(7 downto 0);
      ready : bit;
   end record;
   type streams is array (natural range <>) of stream;
   view source of stream is
      data : out;
      ready : in;
   end view;
   alias sink is source'converse;
   view partial of stream is
     -- ^^^^^^^ mode-view: the view gives no mode to ready
      data : out;
   end view;
   view scalar of bit is
               -- ^^^ mode-view: a mode view needs a record type, which bit is not
   end view;
end;

use work.buses.all;
entity views is
   port (one : view source; many : view (sink) of streams(0 to 1); bad : view source of bit);
                                                                                     -- ^^^ mode-view: view source applies to stream, not to bit
end;

architecture rtl of views is
   constant width : integer := 8 when one.data'length = 8 else 4;
begin
   one.data <= many(0).data;
   many(0).ready <= one.ready;
end;

package pools is
   generic (type item is private; type pointer is access item; type count is range <>);
   procedure clear (variable p : inout pointer; n : out count);
end;

package body pools is
   procedure clear (variable p : inout pointer; n : out count) is
   begin
      deallocate(p);
      n := count'left + 1;
   end;
end;
