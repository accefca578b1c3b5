// Just enough of the three frameworks to count, to speak and to end a test as they do.

const SAY = `procedure say (words : string; name : string := "STD_OUTPUT") is
    file f : text open append_mode is name; variable l : line;
  begin write(l, words); writeline(f, l); end;`;

const OSVVM = `use std.textio.all;
package AlertLogPkg is
  type AlertType is (FAILURE, ERROR, WARNING);
  type AlertCountType is array (AlertType) of integer;
  procedure SetTestName (name : string);
  alias SetAlertLogName is SetTestName [string];
  impure function GetAlertLogName return string;
  procedure TranscriptOpen;
  procedure SetAlertPrintCount (count : natural);
  procedure ClearAlerts;
  procedure Log (message : string);
  procedure Alert (message : string; level : AlertType := ERROR);
  procedure AffirmIf (condition : boolean; message : string := "");
  impure function GetAlertCount return AlertCountType;
  procedure ReportAlerts (ExternalErrors : AlertCountType := (0, 0, 0));
end;
package body AlertLogPkg is
  shared variable counts : AlertCountType := (0, 0, 0);
  shared variable checks : natural := 0;
  shared variable printed : natural := natural'high;
  shared variable toFile : boolean := false;
  shared variable testName : line := new string'("AlertLogTop");
  ${SAY}
  procedure print (words : string) is
    constant whole : string := "%% " & to_string(now, ns) & "    " & words;
  begin if toFile then say(whole, "logs/test.txt"); else say(whole); end if; end;
  procedure SetTestName (name : string) is begin testName := new string'(name); end;
  impure function GetAlertLogName return string is begin return testName.all; end;
  procedure TranscriptOpen is begin toFile := true; end;
  procedure SetAlertPrintCount (count : natural) is begin printed := count; end;
  procedure ClearAlerts is begin counts := (0, 0, 0); end;
  procedure Log (message : string) is begin print("Log    ALWAYS  " & message); end;
  procedure Alert (message : string; level : AlertType := ERROR) is begin
    counts(level) := counts(level) + 1;
    if counts(level) > printed then return; end if;
    if level = WARNING then print("Alert  WARNING " & message); else print("Alert  ERROR   " & message); end if;
  end;
  procedure AffirmIf (condition : boolean; message : string := "") is
  begin checks := checks + 1; if not condition then Alert(message); end if; end;
  impure function GetAlertCount return AlertCountType is begin return counts; end;
  procedure ReportAlerts (ExternalErrors : AlertCountType := (0, 0, 0)) is begin
    if counts(FAILURE) + counts(ERROR) + ExternalErrors(ERROR) /= 0 then print("DONE   FAILED");
    elsif checks = 0 then print("DONE   NOCHECKS");
    else print("DONE   PASSED"); end if;
  end;
end;

use work.AlertLogPkg.all;
package ReportPkg is procedure EndOfTestReports (ExternalErrors : AlertCountType := (0, 0, 0)); end;
package body ReportPkg is
  procedure EndOfTestReports (ExternalErrors : AlertCountType := (0, 0, 0)) is begin ReportAlerts(ExternalErrors); end;
end;

use work.AlertLogPkg.all;
package RandomPkg is impure function RandInt (low, high : integer) return integer; end;
package body RandomPkg is
  impure function RandInt (low, high : integer) return integer is begin AffirmIf(low <= high, "range"); return low; end;
end;

context OsvvmContext is library osvvm; use osvvm.AlertLogPkg.all, osvvm.ReportPkg.all, osvvm.RandomPkg.all; end;`;

const UVVM = `use std.textio.all;
package methods_pkg is
  type t_alert_level is (WARNING, ERROR, TB_ERROR);
  type t_attention is (REGARD, EXPECT);
  type t_order is (INTERMEDIATE, FINAL);
  procedure check_value (value : boolean; level : t_alert_level; message : string);
  procedure increment_expected_alerts (level : t_alert_level);
  impure function get_alert_counter (level : t_alert_level; attention : t_attention := REGARD) return natural;
  procedure report_alert_counters (order : t_order);
end;
package body methods_pkg is
  type t_counts is array (t_alert_level, t_attention) of natural;
  shared variable counts : t_counts;
  ${SAY}
  procedure check_value (value : boolean; level : t_alert_level; message : string) is begin
    if value then return; end if;
    counts(level, REGARD) := counts(level, REGARD) + 1;
    if level = WARNING then say("UVVM: ***  WARNING #1  ***"); else say("UVVM: ***  ERROR #1  ***"); end if;
    say("UVVM:   0 ns TB" & LF & "UVVM:   " & message & LF & "UVVM:");
  end;
  procedure increment_expected_alerts (level : t_alert_level) is begin counts(level, EXPECT) := counts(level, EXPECT) + 1; end;
  impure function get_alert_counter (level : t_alert_level; attention : t_attention := REGARD) return natural is
  begin return counts(level, attention); end;
  procedure report_alert_counters (order : t_order) is begin
    if order /= FINAL then return; end if;
    if counts(ERROR, REGARD) = counts(ERROR, EXPECT) then say("UVVM:  >> Simulation SUCCESS: No mismatch");
    else say("UVVM:  >> Simulation FAILED"); end if;
  end;
end;

context uvvm_util_context is library uvvm_util; use uvvm_util.methods_pkg.all; end;`;

const VUNIT = `use std.textio.all;
package run_pkg is
  signal runner : bit;
  procedure test_runner_setup (signal runner : inout bit; runner_cfg : string);
  impure function test_suite return boolean;
  impure function run (name : string) return boolean;
  procedure test_runner_cleanup (signal runner : inout bit);
  procedure check (condition : boolean; message : string := "");
end;
package body run_pkg is
  shared variable enabled, done : line;
  shared variable again : boolean := true;
  ${SAY}
  function doubled (words : string; signs : string) return string is begin
    if words = "" then return ""; end if;
    for i in signs'range loop
      if words(words'low) = signs(i) then return signs(i) & signs(i) & doubled(words(words'low + 1 to words'high), signs); end if;
    end loop;
    return words(words'low) & doubled(words(words'low + 1 to words'high), signs);
  end;
  function has (words, part : string) return boolean is begin
    for i in words'low to words'high - part'length + 1 loop
      if words(i to i + part'length - 1) = part then return true; end if;
    end loop;
    return false;
  end;
  procedure test_runner_setup (signal runner : inout bit; runner_cfg : string) is
  begin enabled := new string'(runner_cfg); done := new string'(""); end;
  impure function test_suite return boolean is
    constant result : boolean := again;
  begin again := false; return result; end;
  impure function run (name : string) return boolean is
    constant listed : string := doubled(doubled(name, ","), ",:") & ",";
  begin
    if has(done.all, LF & name & LF) then return false; end if;
    if not (has(enabled.all, ": __all__,") or has(enabled.all, "cases : " & listed) or has(enabled.all, ",," & listed)) then
      return false;
    end if;
    write(done, LF & name & LF);
    again := true;
    say("test_start:" & name, "vunit_results");
    return true;
  end;
  procedure test_runner_cleanup (signal runner : inout bit) is
  begin say("test_suite_done", "vunit_results"); std.env.stop(0); end;
  procedure check (condition : boolean; message : string := "") is begin
    if condition then return; end if;
    say("0 fs - check - ERROR - " & message);
    report "Stop simulation on log level error" severity failure;
  end;
end;

context vunit_context is library vunit_lib; use vunit_lib.run_pkg.all; end;`;

export const STAND_INS = { 'osvvm/all.vhd': OSVVM, 'uvvm_util/all.vhd': UVVM, 'vunit_lib/all.vhd': VUNIT };

export const USE_OSVVM = 'library osvvm; context osvvm.OsvvmContext; ';
export const USE_UVVM = 'library uvvm_util; context uvvm_util.uvvm_util_context; ';
export const USE_VUNIT = 'library vunit_lib; context vunit_lib.vunit_context; ';
