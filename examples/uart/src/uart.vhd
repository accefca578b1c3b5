--------------------------------------------------------------------------------
-- Design units : Uart(RTL) (entity and architecture)
-- File name    : uart.vhd
-- Purpose      : A full-duplex UART with eight data bits, even parity and one
--                stop bit.
-- Limitations  : There is no buffering and no flow control. ClksPerBit must be
--                at least 4.
-- Errors       : None known
-- Library      : Uart_Lib
-- Dependencies : IEEE.Std_Logic_1164, Uart_Lib.UartTransmitter,
--                Uart_Lib.UartReceiver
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

entity Uart is
   generic (
      ClksPerBit : Positive := 16); -- Clk cycles in one bit period
   port (
      Clk     : in  Std_Logic;                    -- System clock
      Reset_N : in  Std_Logic;                    -- Asynchronous reset
      TxData  : in  Std_Logic_Vector(7 downto 0); -- Data to send
      TxStart : in  Std_Logic;                    -- Starts a frame
      Rx      : in  Std_Logic;                    -- Serial input
      TxBusy  : out Std_Logic;                    -- A frame is being sent
      Tx      : out Std_Logic;                    -- Serial output
      RxData  : out Std_Logic_Vector(7 downto 0); -- Data of the last frame
      RxValid : out Std_Logic;                    -- Pulses after a good frame
      RxError : out Std_Logic);                   -- Pulses after a bad frame
end Uart;

library Uart_Lib;

architecture RTL of Uart is
begin

   Transmitter : entity Uart_Lib.UartTransmitter
      generic map (
         ClksPerBit => ClksPerBit)
      port map (
         Clk     => Clk,
         Reset_N => Reset_N,
         TxData  => TxData,
         TxStart => TxStart,
         TxBusy  => TxBusy,
         Tx      => Tx);

   Receiver : entity Uart_Lib.UartReceiver
      generic map (
         ClksPerBit => ClksPerBit)
      port map (
         Clk     => Clk,
         Reset_N => Reset_N,
         Rx      => Rx,
         RxData  => RxData,
         RxValid => RxValid,
         RxError => RxError);

end RTL;
