use std.env.all, std.textio.all;
entity bench is end;
architecture test of bench is
begin
  process
    file f : text;
    variable path : call_path_vector_ptr := get_call_path;
    constant place : string := file_path & "/" & file_name & ":7:";
    variable l : line;
  begin
    l := new string'(to_string(path));
    assert l(1 to place'length) = place and to_string(path(0)) = l.all report l.all;
    assert string'(file_line) = "13";
    assert epoch > 1.0e9 and gmtime.year > 2000;
    assert getenv("TOOL_TYPE") = tool_type and tool_type = "SIMULATION";

    assert file_state(f) = state_closed;
    file_open(f, "notes", append_mode);
    assert file_state(f) = state_open and file_mode(f) = append_mode;
    file_close(f);
    assert dir_itemexists("notes") and dir_itemisfile("notes") and not dir_itemisdir("notes");
    assert dir_itemisdir(dir_workingdir);
    assert dir_deletefile("notes") = status_ok and dir_deletefile("notes") = status_no_file;

    SetVhdlAssertFormat(warning, "{r}!");
    assert GetVhdlAssertFormat(warning) = "{r}!";
    SetVhdlReadSeverity(warning);
    assert GetVhdlReadSeverity = warning;
    ClearVhdlAssert;
    assert GetVhdlAssertCount = 0;
    report "done";
    wait;
  end process;
end;
