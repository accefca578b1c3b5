-- Testbench-style code: a protected type round a search tree of strings, with access types, TEXTIO and real numbers.
library ieee;
use ieee.math_real.all;
use std.textio.all;

entity tree_tb is
  generic (n : positive := 1000);
end entity;

architecture bench of tree_tb is
  type tally is protected
    procedure count (name : string);
    impure function digest return natural;
  end protected;

  type tally is protected body
    type node;
    type link is access node;
    type node is record
      name        : line;
      hits        : natural;
      left, right : link;
    end record;
    variable root : link;

    procedure insert (tree : inout link; name : string) is
    begin
      if tree = null then
        tree := new node'(new string'(name), 1, null, null);
      elsif name = tree.name.all then
        tree.hits := tree.hits + 1;
      elsif name < tree.name.all then
        insert(tree.left, name);
      else
        insert(tree.right, name);
      end if;
    end procedure;

    procedure fold (variable tree : in link; total : inout natural) is
    begin
      if tree /= null then
        fold(tree.left, total);
        total := (total * 31 + tree.hits + tree.name'length) mod 1_000_003;
        fold(tree.right, total);
      end if;
    end procedure;

    procedure count (name : string) is
    begin
      insert(root, name);
    end procedure;

    impure function digest return natural is
      variable total : natural := 0;
    begin
      fold(root, total);
      return total;
    end function;
  end protected body;

  shared variable names : tally;
begin
  main : process
    variable seed1, seed2 : positive := 42;
    variable random       : real;
    variable name         : line;
  begin
    for i in 1 to n loop
      uniform(seed1, seed2, random);
      write(name, string'("packet "));
      write(name, integer(floor(random * 20_000.0)));
      names.count(name.all);
      deallocate(name);
      wait for 1 ns;
    end loop;
    report "checksum " & integer'image(names.digest);
    wait;
  end process;
end architecture;
