# Runs OSVVM scripts, and tells Delta VHDL what they would analyse and simulate.
#
#   tclsh main.tcl NAME VALUE ... -- SCRIPT ARGUMENTS ...
#
# Values are hexadecimal UTF-8, which no locale can change, and an x stands before each of the ARGUMENTS.
# The scripts run in an interpreter of their own, which has OSVVM's commands from the other files here. This one does
# all that those need of the disk or of Delta VHDL. It keeps to the commands of Tcl 8.5, which macOS ships.

# Tells a message from what the scripts print.
set mark "\x1edvhdl "
# Each is a source as Delta VHDL gets it, with its `bytes` at that time.
set analyses {}
set tests {}
set warnings {}
set inputs {}
# What may have changed files after a test, in order.
set changes {}

proc decode {word} {
    return [encoding convertfrom utf-8 [binary format H* $word]]
}

proc jsonString {text} {
    set escapes [list \\ \\\\ \" \\\"]
    foreach control [regexp -all -inline {[\x00-\x1f]} $text] {
        lappend escapes $control [format \\u%04x [scan $control %c]]
    }
    return \"[string map $escapes $text]\"
}

# All values are strings. The `nested` ones are JSON already.
proc jsonObject {strings {nested {}}} {
    set members {}
    foreach {name value} $strings {
        lappend members [jsonString $name]:[jsonString $value]
    }
    foreach {name value} $nested {
        lappend members [jsonString $name]:$value
    }
    return \{[join $members ,]\}
}

proc jsonArray {convert items} {
    set elements {}
    foreach item $items {
        lappend elements [$convert $item]
    }
    return \[[join $elements ,]\]
}

proc jsonTest {test} {
    return [jsonObject [dict remove $test generics] [list generics [jsonObject [dict get $test generics]]]]
}

proc send {strings {nested {}}} {
    fconfigure stdout -encoding utf-8
    puts $::mark[jsonObject $strings $nested]
    flush stdout
}

proc readBytes {path} {
    set channel [open $path rb]
    set bytes [read $channel]
    close $channel
    return $bytes
}

# Writes a file into the output folder, and gives its path. Each content of one name gets its own folder.
proc keep {name bytes} {
    set name [file tail $name]
    if {![info exists ::kept($name,$bytes)]} {
        set path [file join $::request(output) [incr ::versions($name)] $name]
        set ::kept($name,$bytes) $path
        file mkdir [file dirname $path]
        # Another run may be reading it.
        if {![file isfile $path] || [readBytes $path] ne $bytes} {
            set channel [open $path.[pid] wb]
            puts -nonewline $channel $bytes
            close $channel
            file rename -force $path.[pid] $path
        }
    }
    return $::kept($name,$bytes)
}

proc noteAnalysis {library standard path} {
    lappend ::analyses [list library $library standard $standard path $path bytes [readBytes $path]]
}

# Of the libraries that match a pattern.
proc noteRemoval {pattern} {
    set left [llength $::analyses]
    set analyses {}
    foreach analysis $::analyses {
        incr left -1
        if {[string match -nocase $pattern [dict get $analysis library]]} {
            set analysis [dict merge [list lifetime $left] $analysis]
        }
        lappend analyses $analysis
    }
    set ::analyses $analyses
}

proc noteTest {test} {
    lappend ::tests [dict set test moment [llength $::analyses]]
}

# For the tests so far, which run only when the script has ended.
proc keepEarlier {path} {
    if {$::tests ne "" && [file isfile $path]} {
        set kept [keep $path [readBytes $path]]
        lappend ::changes [list tests [llength $::tests] path [file normalize $path] kept $kept]
    }
}

proc noteProgram {} {
    if {$::tests ne ""} {
        lappend ::changes [list tests [llength $::tests] started [clock milliseconds]]
        # The times of files lag behind the clock.
        after 20
    }
}

# Notes that a script is read, and gives its encoding.
proc noteInput {path} {
    set isOfTcl false
    foreach folder [linsert $::auto_path 0 [info library]] {
        set isOfTcl [expr {$isOfTcl || [string first [file normalize $folder]/ $path] == 0}]
    }
    if {!$isOfTcl} {
        dict set ::inputs $path {}
    }
    set bytes [readBytes $path]
    if {[string range $bytes 0 1] eq "\xff\xfe"} {
        return [expr {"utf-16le" in [encoding names] ? "utf-16le" : "unicode"}]
    }
    if {[catch {encoding convertfrom utf-8 $bytes} text] || [encoding convertto utf-8 $text] ne $bytes} {
        return cp1252
    }
    return utf-8
}

# A script may write one file again and again, and analyse it each time. The earlier texts are then kept.
proc sources {} {
    set sources {}
    foreach analysis $::analyses {
        set path [dict get $analysis path]
        set bytes [dict get $analysis bytes]
        if {![file isfile $path] || [readBytes $path] ne $bytes} {
            dict set analysis path [keep $path $bytes]
        }
        lappend sources [dict remove $analysis bytes]
    }
    return $sources
}

proc readOnlyFile {command args} {
    if {$command ni {dirname exists extension isdirectory isfile join mtime normalize pathtype rootname split tail}} {
        error "file $command is not allowed here"
    }
    return [file $command {*}$args]
}

proc conversion {command args} {
    if {$command ni {convertfrom convertto}} {
        error "encoding $command is not allowed here"
    }
    # tclint-disable-next-line command-args
    return [encoding $command {*}$args]
}

# A confined one can start no program and write no file, so it may run scripts that the user has not named.
proc makeInterpreter {isConfined} {
    if {$isConfined} {
        interp create -safe user
        interp expose user source
        interp alias user file {} readOnlyFile
        interp alias user encoding {} conversion
        interp alias user puts {} list
    } else {
        interp create user
    }
    foreach command {keep keepEarlier noteAnalysis noteInput noteProgram noteRemoval noteTest readBytes send} {
        interp alias user ::dvhdl::$command {} $command
    }
    interp alias user ::dvhdl::noteWarning {} lappend ::warnings
    user eval [list array set ::dvhdl::request [array get ::request]]
    foreach name {settings commands packages faults includes} {
        user eval [list source [file join $::request(adapter) $name.tcl]]
    }
    user eval {namespace import ::osvvm::*}
    interp limit user time -seconds [expr {[clock seconds] + $::request(seconds)}]
}

# Gives the failure, if there is one.
proc run {command} {
    if {[catch {user eval $command} result options] != 1} {
        return $result
    }
    # Only the time limit gets past the interpreter's own handler.
    set failure {kind timeout message "it takes too long"}
    if {[regexp {\(file "([^\n]*)" line (\d+)\)} [dict get $options -errorinfo] -> file line] && [file isfile $file]} {
        lappend failure file $file line $line
    }
    return $failure
}

# Nobody has named the user's file of settings, so it runs confined, and only what it sets goes on.
proc readSettings {} {
    makeInterpreter true
    set failure [run {::dvhdl::attempt ::dvhdl::readLocalSettings}]
    if {$failure ne ""} {
        lappend ::warnings $failure
    }
    interp limit user time -seconds {}
    set settings [user eval ::dvhdl::localSettings]
    interp delete user
    return $settings
}

# Gives the failure, if there is one.
proc build {script arguments} {
    set given {}
    foreach argument [lrange [split $arguments x] 1 end] {
        lappend given [decode $argument]
    }
    return [run [list ::dvhdl::attempt ::dvhdl::buildNamed [decode $script] {*}$given]]
}

proc main {words} {
    if {$::tcl_platform(platform) eq "unix"} {
        encoding system utf-8
    }
    fconfigure stdout -encoding utf-8 -buffering line
    set end [lsearch -exact $words --]
    foreach {name value} [lrange $words 0 $end-1] {
        set ::request($name) [decode $value]
    }
    set ::request(system) $::tcl_platform(os)
    set settings [readSettings]
    makeInterpreter $::request(confined)
    user eval [list ::dvhdl::applySettings $settings]
    set failure {}
    foreach {script arguments} [lrange $words $end+1 end] {
        set before $::analyses
        set failure [build $script $arguments]
        if {$failure ne "" && !$::request(confined)} {
            break
        } elseif {$failure ne ""} {
            # Half a library would only give false errors.
            set ::analyses $before
            lappend ::warnings $failure
        }
    }
    set nested [list \
        sources [jsonArray jsonObject [sources]] \
        tests [jsonArray jsonTest $::tests] \
        changes [jsonArray jsonObject $::changes] \
        warnings [jsonArray jsonObject $::warnings] \
        inputs [jsonArray jsonString [dict keys $::inputs]]]
    if {$failure ne ""} {
        lappend nested failure [jsonObject $failure]
    }
    send {kind done} $nested
}

main $argv
