--------------------------------------------------------------------------------
-- Design units : Uart_Tb(SelfChecking) (entity and architecture)
-- File name    : uart_tb.vhd
-- Purpose      : Checks the transmitted waveform, every byte in loopback, and
--                the response to bad frames and to noise. It stops by itself.
-- Limitations  : The sender and the receiver have exactly the same bit rate.
-- Errors       : None known
-- Library      : Uart_Tb_Lib
-- Dependencies : IEEE.Std_Logic_1164, Uart_Lib.UartDefinition,
--                Uart_Lib.Uart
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

entity Uart_Tb is
end Uart_Tb;

architecture SelfChecking of Uart_Tb is
   constant ClkPeriod  : Time     := 100 ns;
   constant ClksPerBit : Positive := 8;
   constant BitPeriod  : Time     := ClksPerBit * ClkPeriod;

   -- Frames in the order of sending: start, data, parity and stop
   constant Pattern   : Byte             := X"C1";
   constant GoodFrame : Std_Logic_Vector := '0' & "10000011" & '1' & '1';
   constant BadParity : Std_Logic_Vector := GoodFrame xor "00000000010";
   constant BadStop   : Std_Logic_Vector := GoodFrame xor "00000000001";
   constant Timeout   : Time             := 2 * GoodFrame'Length * BitPeriod;

   signal Done     : Boolean   := False;
   signal Loopback : Boolean   := True;
   signal Injected : Std_Logic := '1';
   signal Clk      : Std_Logic := '0';
   signal Reset_N  : Std_Logic := '0';
   signal TxData   : Byte      := (others => '0');
   signal TxStart  : Std_Logic := '0';
   signal Rx       : Std_Logic;
   signal TxBusy   : Std_Logic;
   signal Tx       : Std_Logic;
   signal RxData   : Byte;
   signal RxValid  : Std_Logic;
   signal RxError  : Std_Logic;
begin

   Dut : entity Uart_Lib.Uart
      generic map (
         ClksPerBit => ClksPerBit)
      port map (
         Clk     => Clk,
         Reset_N => Reset_N,
         TxData  => TxData,
         TxStart => TxStart,
         Rx      => Rx,
         TxBusy  => TxBusy,
         Tx      => Tx,
         RxData  => RxData,
         RxValid => RxValid,
         RxError => RxError);

   -- The simulation ends when the clock stops
   Clk <= not Clk after ClkPeriod / 2 when not Done else '0';
   Rx  <= Tx when Loopback else Injected;

   -- Runs the tests one after the other.
   Stimuli : process

      -- Fails the test with Message unless Passed is true.
      procedure Check(Passed : Boolean; Message : String) is
      begin
         assert Passed
            report Uart_Tb'Instance_Name & " " & Message
            severity Error;
      end Check;

      -- Starts a frame with Data. Drives TxData and TxStart.
      procedure Transmit(Data : Byte) is
      begin
         wait until Rising_Edge(Clk) and TxBusy = '0';
         TxData  <= Data;
         TxStart <= '1';
         wait until Rising_Edge(Clk);
         TxStart <= '0';
      end Transmit;

      -- Sends Frame to the receiver, which must reject it. Drives Injected.
      procedure CheckRejected(Frame : Std_Logic_Vector) is
      begin
         InjectBit : for i in Frame'Range loop
            Injected <= transport Frame(i) after (i - Frame'Left) * BitPeriod;
         end loop InjectBit;
         Injected <= transport '1' after Frame'Length * BitPeriod;
         wait on RxValid, RxError for Timeout;
         Check(RxError = '1' and RxValid = '0', "RxError missed a bad frame");
         wait for Timeout;
      end CheckRejected;

      -- Returns Value, which must be below 256, as a byte.
      function ToByte(Value : Natural) return Byte is
         variable Result : Byte := (others => '0');
      begin
         ConvertBit : for i in Result'Range loop
            if (Value / 2 ** i) mod 2 = 1 then
               Result(i) := '1';
            end if;
         end loop ConvertBit;
         return Result;
      end ToByte;

   begin
      wait for 2 * ClkPeriod;
      Reset_N <= '1';
      Check(Tx = '1' and TxBusy = '0', "Tx is not idle after reset");

      -- Sample Tx in the middle of each bit
      Transmit(Pattern);
      wait for BitPeriod / 2;
      EachBit : for i in GoodFrame'Range loop
         Check(Tx = GoodFrame(i), "Tx is wrong in bit " & Integer'Image(i));
         wait for BitPeriod;
      end loop EachBit;
      report Uart_Tb'Instance_Name & " frame format checked";

      EachByte : for Value in Natural range 0 to 2 ** DataBits - 1 loop
         Transmit(ToByte(Value));
         wait until RxValid = '1' for Timeout;
         Check(RxValid = '1' and RxData = ToByte(Value),
               "RxData is wrong for " & Integer'Image(Value));
      end loop EachByte;
      report Uart_Tb'Instance_Name & " every byte checked in loopback";

      wait for Timeout;
      Loopback <= False;
      CheckRejected(BadParity);
      CheckRejected(BadStop);
      report Uart_Tb'Instance_Name & " bad frames checked";

      Injected <= '0', '1' after 2 * ClkPeriod;
      wait on RxValid, RxError for Timeout;
      Check(RxValid = '0' and RxError = '0', "noise on Rx started a frame");
      report Uart_Tb'Instance_Name & " noise checked";

      Done <= True;
      wait;
   end process Stimuli;

end SelfChecking;
