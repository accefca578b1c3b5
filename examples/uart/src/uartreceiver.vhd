--------------------------------------------------------------------------------
-- Design units : UartReceiver(RTL) (entity and architecture)
-- File name    : uartreceiver.vhd
-- Purpose      : Receives frames, and checks their parity and stop bits.
-- Limitations  : Each bit is sampled once, in its middle. ClksPerBit must be at
--                least 4.
-- Errors       : None known
-- Library      : Uart_Lib
-- Dependencies : IEEE.Std_Logic_1164, Uart_Lib.UartDefinition
-- Naming       : Active low signals end in _N, synchronised ones in Sync.
-- Author       : The Delta VHDL project
-- Simulator    : Delta VHDL 0.1 and GHDL 2.0, on Linux
--------------------------------------------------------------------------------
-- Revision list
-- Version  Author      Date         Changes
-- 1.0      Delta VHDL  21 Dec 2026  First version
--------------------------------------------------------------------------------

library IEEE;
use IEEE.Std_Logic_1164.all;

library Uart_Lib;
use Uart_Lib.UartDefinition.all;

entity UartReceiver is
   generic (
      ClksPerBit : Positive); -- Clk cycles in one bit period
   port (
      Clk     : in  Std_Logic;  -- System clock
      Reset_N : in  Std_Logic;  -- Asynchronous reset
      Rx      : in  Std_Logic;  -- Serial input, asynchronous to Clk
      RxData  : out Byte;       -- Data of the last frame
      RxValid : out Std_Logic;  -- High for one cycle after a good frame
      RxError : out Std_Logic); -- High for one cycle after a bad frame
end UartReceiver;

architecture RTL of UartReceiver is
   signal RxSampled : Std_Logic;
   signal RxSync    : Std_Logic;
   signal Phase     : PhaseType;
   signal Shifter   : Byte;
   signal ParityOk  : Boolean;
   signal ClkCount  : Natural range 0 to ClksPerBit - 1;
   signal BitCount  : Natural range 0 to DataBits - 1;
begin

   -- Passes Rx through two flip-flops, against metastability.
   Synchronise : process (Clk, Reset_N)
   begin
      if Reset_N = '0' then
         RxSampled <= '1';
         RxSync    <= '1';
      elsif Rising_Edge(Clk) then
         RxSampled <= To_X01(Rx);
         RxSync    <= RxSampled;
      end if;
   end process Synchronise;

   -- Waits half a bit period after the line falls, and then samples it once in
   -- each period. A start bit that is gone by its middle is taken for noise.
   Receive : process (Clk, Reset_N)
   begin
      if Reset_N = '0' then
         Phase    <= Idle;
         Shifter  <= (others => '0');
         ParityOk <= False;
         ClkCount <= 0;
         BitCount <= 0;
         RxData   <= (others => '0');
         RxValid  <= '0';
         RxError  <= '0';
      elsif Rising_Edge(Clk) then
         RxValid <= '0';
         RxError <= '0';
         if ClkCount /= 0 then
            ClkCount <= ClkCount - 1;
         else
            ClkCount <= ClksPerBit - 1;
            case Phase is
               when Idle =>
                  if RxSync = '0' then
                     ClkCount <= ClksPerBit / 2 - 1;
                     Phase    <= StartBit;
                  else
                     ClkCount <= 0;
                  end if;
               when StartBit =>
                  if RxSync = '0' then
                     BitCount <= DataBits - 1;
                     Phase    <= DataBit;
                  else
                     ClkCount <= 0;
                     Phase    <= Idle;
                  end if;
               when DataBit =>
                  Shifter <= RxSync & Shifter(Shifter'Left downto 1);
                  if BitCount = 0 then
                     Phase <= ParityBit;
                  else
                     BitCount <= BitCount - 1;
                  end if;
               when ParityBit =>
                  ParityOk <= RxSync = EvenParity(Shifter);
                  Phase    <= StopBit;
               when StopBit =>
                  if ParityOk and RxSync = '1' then
                     RxData  <= Shifter;
                     RxValid <= '1';
                  else
                     RxError <= '1';
                  end if;
                  ClkCount <= 0;
                  Phase    <= Idle;
            end case;
         end if;
      end if;
   end process Receive;

end RTL;
