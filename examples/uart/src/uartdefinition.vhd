--------------------------------------------------------------------------------
-- Design units : UartDefinition (package declaration and body)
-- File name    : uartdefinition.vhd
-- Purpose      : The frame format of the UART: a start bit, eight data bits
--                with the least significant first, even parity and a stop
--                bit.
-- Limitations  : The format is fixed.
-- Errors       : None known
-- Library      : Uart_Lib
-- Dependencies : IEEE.Std_Logic_1164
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

package UartDefinition is

   -- Number of data bits in a frame
   constant DataBits : Positive := 8;

   -- The data of one frame; bit 0 is the least significant
   subtype Byte is Std_Logic_Vector(DataBits - 1 downto 0);

   -- The part of a frame that is on the line
   type PhaseType is (Idle, StartBit, DataBit, ParityBit, StopBit);

   -- Returns the bit that gives Data an even number of ones.
   function EvenParity(Data : Byte) return Std_Logic;

end UartDefinition;

package body UartDefinition is

   -- Returns the bit that gives Data an even number of ones.
   function EvenParity(Data : Byte) return Std_Logic is
      variable Result : Std_Logic;
   begin
      Result := '0';
      EachBit : for i in Data'Range loop
         Result := Result xor Data(i);
      end loop EachBit;
      return Result;
   end EvenParity;

end UartDefinition;
