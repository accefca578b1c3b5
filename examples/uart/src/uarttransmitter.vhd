--------------------------------------------------------------------------------
-- Design units : UartTransmitter(RTL) (entity and architecture)
-- File name    : uarttransmitter.vhd
-- Purpose      : Sends one frame for each byte that it is given.
-- Limitations  : TxStart is ignored while TxBusy is high.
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

entity UartTransmitter is
   generic (
      ClksPerBit : Positive); -- Clk cycles in one bit period
   port (
      Clk     : in  Std_Logic;  -- System clock
      Reset_N : in  Std_Logic;  -- Asynchronous reset
      TxData  : in  Byte;       -- Data to send, read on TxStart
      TxStart : in  Std_Logic;  -- Starts a frame
      TxBusy  : out Std_Logic;  -- A frame is being sent
      Tx      : out Std_Logic); -- Serial output
end UartTransmitter;

architecture RTL of UartTransmitter is
   signal Phase    : PhaseType;
   signal Shifter  : Byte;
   signal Parity   : Std_Logic;
   signal ClkCount : Natural range 0 to ClksPerBit - 1;
   signal BitCount : Natural range 0 to DataBits - 1;
begin

   -- Steps through the frame, holding each bit for ClksPerBit cycles.
   Send : process (Clk, Reset_N)
   begin
      if Reset_N = '0' then
         Phase    <= Idle;
         Shifter  <= (others => '0');
         Parity   <= '0';
         ClkCount <= 0;
         BitCount <= 0;
         Tx       <= '1';
      elsif Rising_Edge(Clk) then
         if ClkCount /= 0 then
            ClkCount <= ClkCount - 1;
         else
            ClkCount <= ClksPerBit - 1;
            case Phase is
               when Idle =>
                  if TxStart = '1' then
                     Shifter <= TxData;
                     Parity  <= EvenParity(TxData);
                     Tx      <= '0';
                     Phase   <= StartBit;
                  else
                     ClkCount <= 0;
                  end if;
               when StartBit =>
                  Tx       <= Shifter(Shifter'Right);
                  Shifter  <= '0' & Shifter(Shifter'Left downto 1);
                  BitCount <= DataBits - 1;
                  Phase    <= DataBit;
               when DataBit =>
                  if BitCount = 0 then
                     Tx    <= Parity;
                     Phase <= ParityBit;
                  else
                     Tx       <= Shifter(Shifter'Right);
                     Shifter  <= '0' & Shifter(Shifter'Left downto 1);
                     BitCount <= BitCount - 1;
                  end if;
               when ParityBit =>
                  Tx    <= '1';
                  Phase <= StopBit;
               when StopBit =>
                  ClkCount <= 0;
                  Phase    <= Idle;
            end case;
         end if;
      end if;
   end process Send;

   TxBusy <= '0' when Phase = Idle else '1';

end RTL;
