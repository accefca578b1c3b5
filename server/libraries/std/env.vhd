`if VHDL_VERSION >= "2008" then
`if VHDL_VERSION >= "2019" then
use std.textio.all;

`end if
-- The simulator and its host, as seen from a model.
package env is
  -- Stops the simulation with a status.
  procedure stop (status : integer);
  -- Stops the simulation.
  procedure stop;

  -- Ends the simulation with a status.
  procedure finish (status : integer);
  -- Ends the simulation.
  procedure finish;

  -- The smallest step of simulation time.
  function resolution_limit return delay_length;
`if VHDL_VERSION >= "2019" then

  -- A day of the week.
  type dayofweek is (sunday, monday, tuesday, wednesday, thursday, friday, saturday);

  -- A calendar date and a time of day.
  type time_record is record
    microsecond : integer range 0 to 999_999;
    second : integer range 0 to 61;
    minute : integer range 0 to 59;
    hour : integer range 0 to 23;
    day : integer range 1 to 31;
    month : integer range 0 to 11;
    year : integer range 1 to 4095;
    weekday : dayofweek;
    dayofyear : integer range 0 to 365;
  end record time_record;

  -- The host's clock, in local time.
  impure function localtime return time_record;
  -- Seconds since the epoch, as local time.
  function localtime (timer : real) return time_record;
  -- A date in UTC, as local time.
  function localtime (trec : time_record) return time_record;
  -- The host's clock, in UTC.
  impure function gmtime return time_record;
  -- Seconds since the epoch, as UTC.
  function gmtime (timer : real) return time_record;
  -- A date in local time, as UTC.
  function gmtime (trec : time_record) return time_record;
  -- The host's clock, in seconds since the epoch.
  impure function epoch return real;
  -- A local time, in seconds since the epoch.
  function epoch (trec : time_record) return real;

  -- The date moved by a number of seconds.
  function "+" (trec : time_record; delta : real) return time_record;
  -- The date moved by a number of seconds.
  function "+" (delta : real; trec : time_record) return time_record;
  -- The date moved by a number of seconds.
  function "-" (trec : time_record; delta : real) return time_record;
  -- The date moved by a number of seconds.
  function "-" (delta : real; trec : time_record) return time_record;
  -- The seconds between two dates.
  function "-" (tr1, tr2 : time_record) return real;

  -- A time in seconds.
  function time_to_seconds (time_val : in time) return real;
  -- A number of seconds as a time.
  function seconds_to_time (real_val : in real) return time;
  -- The date in the form of ISO 8601.
  function to_string (trec : time_record; frac_digits : integer range 0 to 6 := 0) return string;

  -- The names in a directory.
  type directory_items is access line_vector;

  -- An open directory.
  type directory is record
    name : line;
    items : directory_items;
  end record directory;

  -- The outcome of dir_open and dir_workingdir.
  type dir_open_status is (status_ok, status_not_found, status_no_directory, status_access_denied, status_error);
  -- The outcome of dir_createdir.
  type dir_create_status is (status_ok, status_item_exists, status_access_denied, status_error);
  -- The outcome of dir_deletedir.
  type dir_delete_status is (status_ok, status_no_directory, status_not_empty, status_access_denied, status_error);
  -- The outcome of dir_deletefile.
  type file_delete_status is (status_ok, status_no_file, status_access_denied, status_error);

  -- Lists a directory.
  procedure dir_open (dir : out directory; path : in string; status : out dir_open_status);
  -- Lists a directory.
  impure function dir_open (dir : out directory; path : in string) return dir_open_status;
  -- Frees the listing.
  procedure dir_close (variable dir : inout directory);
  -- Whether the path exists.
  impure function dir_itemexists (path : in string) return boolean;
  -- Whether the path names a directory.
  impure function dir_itemisdir (path : in string) return boolean;
  -- Whether the path names a file.
  impure function dir_itemisfile (path : in string) return boolean;
  -- Changes the working directory.
  procedure dir_workingdir (path : in string; status : out dir_open_status);
  -- Changes the working directory.
  impure function dir_workingdir (path : in string) return dir_open_status;
  -- The working directory.
  impure function dir_workingdir return string;
  -- Creates a directory.
  procedure dir_createdir (path : in string; status : out dir_create_status);
  -- Creates a directory.
  procedure dir_createdir (path : in string; parents : in boolean; status : out dir_create_status);
  -- Creates a directory.
  impure function dir_createdir (path : in string; parents : in boolean := false) return dir_create_status;
  -- Deletes a directory.
  procedure dir_deletedir (path : in string; status : out dir_delete_status);
  -- Deletes a directory.
  procedure dir_deletedir (path : in string; recursive : in boolean; status : out dir_delete_status);
  -- Deletes a directory.
  impure function dir_deletedir (path : in string; recursive : in boolean := false) return dir_delete_status;
  -- Deletes a file.
  procedure dir_deletefile (path : in string; status : out file_delete_status);
  -- Deletes a file.
  impure function dir_deletefile (path : in string) return file_delete_status;

  -- What separates the parts of a path.
  constant dir_separator : string := "/";

  -- The value of an environment variable.
  impure function getenv (name : string) return string;
  -- The value of an environment variable.
  impure function getenv (name : string) return line;

  -- The year of the standard in use.
  impure function vhdl_version return string;
  -- The type of this tool.
  function tool_type return string;
  -- The vendor of this tool.
  function tool_vendor return string;
  -- The name of this tool.
  function tool_name return string;
  -- The edition of this tool.
  function tool_edition return string;
  -- The version of this tool.
  function tool_version return string;

  -- One frame of the call stack.
  type call_path_element is record
    name : line;
    file_name : line;
    file_path : line;
    file_line : positive;
  end record call_path_element;

  -- A call stack, innermost frame first.
  type call_path_vector is array (natural range <>) of call_path_element;
  -- A call stack, as get_call_path gives it.
  type call_path_vector_ptr is access call_path_vector;

  -- The frame as text.
  impure function to_string (variable call_path : inout call_path_element) return string;
  -- The call stack as text.
  impure function to_string (variable call_path : inout call_path_vector; separator : string := "" & lf) return string;
  -- The call stack as text.
  impure function to_string (
    variable call_path : inout call_path_vector_ptr; separator : string := "" & lf
  ) return string;
  -- The current call stack.
  impure function get_call_path return call_path_vector_ptr;

  -- The name of the calling source file.
  impure function file_name return line;
  -- The name of the calling source file.
  impure function file_name return string;
  -- The path of the calling source file.
  impure function file_path return line;
  -- The path of the calling source file.
  impure function file_path return string;
  -- The line of the calling source file.
  impure function file_line return positive;
  -- The line of the calling source file.
  impure function file_line return string;

  -- Whether a PSL assertion has failed.
  impure function PslAssertFailed return boolean;
  -- Whether every PSL cover directive is covered.
  impure function PslIsCovered return boolean;
  -- Whether PSL assertions count towards coverage.
  impure function GetPslCoverAssert return boolean;
  -- Whether every PSL assertion is covered.
  impure function PslIsAssertCovered return boolean;
  -- Makes PSL assertions count towards coverage, or not.
  procedure SetPslCoverAssert (Enable : boolean := true);
  -- Resets all PSL directives.
  procedure ClearPslState;

  -- Whether an assertion of severity warning or above has failed.
  impure function IsVhdlAssertFailed return boolean;
  -- Whether an assertion of this severity has failed.
  impure function IsVhdlAssertFailed (Level : severity_level) return boolean;
  -- How many assertions of severity warning or above have failed.
  impure function GetVhdlAssertCount return natural;
  -- How many assertions of this severity have failed.
  impure function GetVhdlAssertCount (Level : severity_level) return natural;
  -- Resets the counts of failed assertions.
  procedure ClearVhdlAssert;
  -- Turns all assertions on or off.
  procedure SetVhdlAssertEnable (Enable : boolean := true);
  -- Turns the assertions of one severity on or off.
  procedure SetVhdlAssertEnable (Level : severity_level := note; Enable : boolean := true);
  -- Whether the assertions of this severity are on.
  impure function GetVhdlAssertEnable (Level : severity_level := note) return boolean;
  -- Sets the layout of reports of this severity.
  procedure SetVhdlAssertFormat (Level : severity_level; Format : string);
  -- Sets the layout of reports of this severity; `Valid` tells whether it was accepted.
  procedure SetVhdlAssertFormat (Level : severity_level; Format : string; Valid : out boolean);
  -- The layout of reports of this severity.
  impure function GetVhdlAssertFormat (Level : severity_level) return string;
  -- Sets the severity of a failed read.
  procedure SetVhdlReadSeverity (Level : severity_level := failure);
  -- The severity of a failed read.
  impure function GetVhdlReadSeverity return severity_level;
`end if
end package env;
`end if
