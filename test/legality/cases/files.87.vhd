package files is
   type numbers is file of integer;
   file named : numbers is in "a.bin";
   file nameless : numbers;
                -- ^^^^^^^ newer-standard: a file declaration with no file name needs VHDL-93, but this file is read as VHDL-87
end files;
