import { checkEnding } from './endings';

describe('MATH_REAL', () => {
  checkEnding(
    'SINH of too much',
    { variables: 'use ieee.math_real.all; variable x : real;', statements: 'x := sinh(1000.0);' },
    'error in statements: math_real.sinh: the result is outside the range of REAL',
  );
  checkEnding(
    'LOG of zero',
    { variables: 'use ieee.math_real.all; variable x : real;', statements: 'x := log(0.0);' },
    'error in statements: math_real.log: 0 is not positive',
  );
  checkEnding(
    'LOG to the base one',
    { variables: 'use ieee.math_real.all; variable x : real;', statements: 'x := log(2.0, 1.0);' },
    'error in statements: math_real.log: 1 is not a base of logarithms',
  );
  checkEnding(
    'a power of a negative base',
    { variables: 'use ieee.math_real.all; variable x : real;', statements: 'x := (-2.0) ** 0.5;' },
    'error in statements: math_real."**": the base -2 is negative',
  );
  checkEnding(
    'a negative power of zero',
    { variables: 'use ieee.math_real.all; variable x : real;', statements: 'x := 0.0 ** (-1.0);' },
    'error in statements: math_real."**": the base is zero and the exponent -1 is not positive',
  );
  checkEnding(
    'TAN of a right angle',
    { variables: 'use ieee.math_real.all; variable x : real;', statements: 'x := tan(math_pi_over_2);' },
    'error in statements: math_real.tan: 1.5707963267948966 is an odd multiple of pi / 2',
  );
  checkEnding(
    'ARCTAN of the origin',
    { variables: 'use ieee.math_real.all; variable x : real;', statements: 'x := arctan(0.0, 0.0);' },
    'error in statements: math_real.arctan: the point (0.0, 0.0) has no angle',
  );
  checkEnding(
    'UNIFORM with a seed that is too great',
    {
      variables: "use ieee.math_real.all; variable x : real; variable a, b : positive := positive'high;",
      statements: 'uniform(a, b, x);',
    },
    'error in statements: math_real.uniform: the seeds 2147483647 and 2147483647 may be at most 2147483562 and 2147483398',
  );
});

describe('NUMERIC_STD', () => {
  checkEnding(
    'a division by zero',
    { variables: 'variable u : unsigned(1 to 2) := "00";', statements: 'u := u / u;' },
    'error in statements: NUMERIC_STD.DIVMOD: DIV, MOD, or REM by zero',
  );
  checkEnding(
    'TO_01 of a null array',
    { variables: 'variable u : unsigned(1 to 0);', statements: 'u := to_01(u);', settings: { ieeeWarnings: 'on' } },
    'warning in statements: NUMERIC_STD.TO_01: null detected, returning NAU',
  );
  checkEnding(
    'STD_MATCH of a null array',
    {
      variables: 'variable u : unsigned(1 to 0);',
      statements: 'assert not std_match(u, u);',
      settings: { ieeeWarnings: 'on' },
    },
    'warning in statements: NUMERIC_STD.STD_MATCH: null detected, returning FALSE',
  );
  checkEnding(
    'STD_MATCH of two lengths',
    {
      variables: 'variable u : unsigned(1 to 2) := "00";',
      statements: 'assert not std_match(u, u & u);',
      settings: { ieeeWarnings: 'on' },
    },
    "warning in statements: NUMERIC_STD.STD_MATCH: L'LENGTH /= R'LENGTH, returning FALSE",
  );
});

describe('TEXTIO', () => {
  checkEnding(
    'READ of a boolean',
    { variables: 'variable l : line := new string\'("maybe"); variable v : boolean;', statements: 'read(l, v);' },
    'error in statements: cannot read TRUE or FALSE from "maybe"',
  );
  checkEnding(
    'READ of a real',
    { variables: 'variable l : line := new string\'("x"); variable v : real;', statements: 'read(l, v);' },
    'error in statements: cannot read a real number from "x"',
  );
  checkEnding(
    'READ of an empty line',
    { variables: 'variable l : line := new string\'(""); variable v : integer;', statements: 'read(l, v);' },
    'error in statements: cannot read an integer from an empty line',
  );
  checkEnding(
    'HREAD of too few digits',
    {
      variables: 'variable l : line := new string\'("f"); variable v : bit_vector(7 downto 0);',
      statements: 'hread(l, v);',
    },
    'error in statements: cannot read 8 bits in hexadecimal digits from "f"',
  );
  checkEnding(
    'WRITE of a time in what is no unit',
    { variables: 'variable l : line;', statements: 'write(l, now, right, 0, 2 ns);' },
    'failed in statements: cannot write a time in units of 2000000 fs, which is not a unit of TIME',
  );
});

describe('ENV', () => {
  checkEnding(
    'a format for reports that is none',
    { statements: 'std.env.SetVhdlAssertFormat(note, "{x}");', standard: 2019 },
    'failure in statements: "{x}" is not a format for reports',
  );
  checkEnding(
    'a date past the last year',
    { variables: 'variable t : std.env.time_record;', statements: 't := std.env.gmtime(1.0e12);', standard: 2019 },
    'failed in statements: the date is outside the years 1 to 4095',
  );
});

describe('a VITAL state table', () => {
  checkEnding(
    'with too few previous inputs',
    {
      variables:
        "use ieee.vital_timing.all, ieee.vital_primitives.all; constant table : VitalStateTableType(0 to 0, 0 to 2) := (0 => ('0', '0', '1')); variable old : std_logic_vector(1 to 1); variable result : std_logic_vector(1 to 1);",
      statements: 'VitalStateTable(result, old, table, "00", 0);',
    },
    'error in statements: VITAL table: PreviousDataIn is shorter than DataIn',
  );
  checkEnding(
    'with no column for an output',
    {
      variables:
        "use ieee.vital_timing.all, ieee.vital_primitives.all; constant table : VitalStateTableType(0 to 0, 0 to 1) := (0 => ('0', '0')); variable old : std_logic_vector(1 to 2); variable result : std_logic_vector(1 to 1);",
      statements: 'VitalStateTable(result, old, table, "00", 0);',
    },
    'error in statements: VITAL table: it has no column for an output',
  );
  checkEnding(
    'with fewer outputs than its result',
    {
      variables:
        "use ieee.vital_timing.all, ieee.vital_primitives.all; constant table : VitalStateTableType(0 to 0, 0 to 2) := (0 => ('0', '0', '1')); variable old : std_logic_vector(1 to 2); variable result : std_logic_vector(1 to 2);",
      statements: 'VitalStateTable(result, old, table, "00", 0);',
    },
    'warning in statements: VITAL table: it has 1 outputs, and Result has 2',
  );
  checkEnding(
    'with an output symbol among its inputs',
    {
      variables:
        "use ieee.vital_timing.all, ieee.vital_primitives.all; constant table : VitalStateTableType(0 to 0, 0 to 2) := (0 => ('Z', '0', '1')); variable old : std_logic_vector(1 to 2); variable result : std_logic_vector(1 to 1);",
      statements: 'VitalStateTable(result, old, table, "00", 0);',
    },
    "error in statements: VITAL table: 'Z' cannot be in column 1",
  );
});

describe('FIXED_PKG', () => {
  // The three modes call different functions of the package, and must still give one call stack.
  checkEnding(
    'a division by zero',
    {
      variables: `use ieee.fixed_pkg.all; variable x : sfixed(3 downto -2) := (others => '0');`,
      statements: 'x := resize(x / x, x);',
      settings: { stopOn: 'error' },
    },
    'error in statements: fixed_generic_pkg: division by zero',
  );
});
