use std.env.all, std.textio.all;
entity bench is end;
architecture test of bench is
  impure function caller return integer is
    variable path : call_path_vector_ptr := get_call_path;
  begin
    assert path'length = 2 and path(0).name.all = "CALLER";
    return path(1).file_line;
  end;
begin
  process
    file f : text;
    variable l : line;
    variable listing : directory;
    constant leap : time_record := gmtime(951782400.25);
  begin
    assert caller = file_line;
    assert to_string(leap, 2) = "2000-02-29T00:00:00.25" and leap.weekday = tuesday and leap.dayofyear = 59;
    assert to_string(leap + 86400.0) = "2000-03-01T00:00:00" and (leap - 0.5) - leap = -0.5;
    assert gmtime(localtime(leap)) = leap and getenv("VHDL_VERSION") = "2019";

    assert dir_createdir("a/b") = status_error and dir_createdir("a/b", true) = status_ok;
    assert dir_workingdir("a") = status_ok;
    assert file_open(f, "notes", read_write_mode) = open_ok;
    write(f, "one" & lf & "two" & lf);
    file_seek(f, -4, file_origin_end);
    write(f, "T");
    file_rewind(f);
    readline(f, l);
    assert l.all = "one" and file_position(f) = 4 and file_size(f) = 8;
    file_truncate(f, 2, file_origin_current);
    readline(f, l);
    assert l.all = "Tw" and endfile(f);
    file_close(f);
    assert dir_open(listing, ".") = status_ok and listing.items(listing.items'right).all = "notes";
    assert dir_workingdir("..") = status_ok and dir_deletedir("a") = status_not_empty;
    assert dir_deletedir("", true) = status_no_directory and dir_deletedir("a", true) = status_ok;

    SetVhdlAssertEnable(error, false);
    report "not shown" severity error;
    SetVhdlAssertEnable(true);
    assert not IsVhdlAssertFailed and GetVhdlAssertEnable(error);
    report "done";
    wait;
  end process;
end;
