package conformance is
   procedure same (constant a, b : in integer);
   procedure by_mode (a : inout integer);
   procedure by_class (signal a : in integer);
   procedure by_list (a, b : integer);
   function by_result return natural;
end;

package body conformance is
   procedure same (constant a, b : in integer) is begin end;
   procedure by_mode (a : out integer) is begin end;
                   -- ^ conformance: the mode of a must be written as in the declaration of by_mode
   procedure by_class (variable a : in integer) is begin end;
                             -- ^ conformance: the class of a must be written as in the declaration of by_class
   procedure by_list (a : integer; b : integer) is begin end;
                   -- ^^^^^^^^^^^ conformance: the list of names must be written as in the declaration of by_list
   function by_result return integer is begin return 0; end;
                          -- ^^^^^^^ conformance: the result subtype must be written as in the declaration of by_result
end;
