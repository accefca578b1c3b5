# How one script runs another, and where a script is when it fails.

namespace eval ::dvhdl {
    # The innermost line of a user's script that is running, as {file PATH line N}.
    proc place {} {
        variable request
        for {set level [info frame]} {$level > 0} {incr level -1} {
            set frame [info frame $level]
            if {[dict exists $frame file] && [file dirname [dict get $frame file]] ne [file normalize $request(adapter)]} {
                return [dict filter $frame key {[fl]i[ln]e}]
            }
        }
        return {}
    }

    proc fail {message} {
        return -code error -errorcode [list DVHDL [place]] $message
    }

    proc warn {message} {
        noteWarning [list message $message {*}[place]]
    }

    # Gives the failure of a command, or nothing.
    proc attempt {args} {
        if {[catch {uplevel #0 $args} message options] != 1} {
            return
        }
        lassign [dict get $options -errorcode] kind place
        if {$kind eq "DVHDL_EXIT"} {
            return
        }
        return [list kind error message $message {*}[expr {$kind eq "DVHDL" ? $place : ""}]]
    }

    # What `include NAME` means: a file, with or without its extension, or the script of a folder.
    proc findScript {name} {
        set path [pathOf $name]
        set base $path
        if {[file isdirectory $path]} {
            set base $path/[file rootname [file tail [file normalize $path]]]
        }
        foreach candidate [list $path $base.pro $path/build.pro $base.tcl $base.do $base.dirs $base.files] {
            if {[file isfile $candidate]} {
                return $candidate
            }
        }
        fail "cannot include $name: there is no script at $path"
    }

    proc setArguments {script arguments} {
        set ::argv0 $script
        set ::argv $arguments
        set ::argc [set ::ARGC [llength $arguments]]
        set index -1
        foreach word [linsert $arguments 0 $script] {
            set ::ARGV([incr index]) $word
        }
    }
    setArguments {} {}

    # Delta VHDL learns where a script waits, in case it never goes on.
    proc announce {args} {
        send [list kind waits {*}[place]]
    }
    foreach name {::exec ::gets ::read ::vwait} {
        if {[info commands $name] ne ""} {
            trace add execution $name enter ::dvhdl::announce
        }
    }
    unset name

    rename ::source ::dvhdl::plainSource
}

# It reads a file in whatever encoding it was saved, and passes over the start of OSVVM's own scripts, for which ours stand.
proc source {args} {
    set path [lindex $args end]
    if {[regexp {^Start(Up|NVC|GHDL|Questa|VCS|XSIM|Xcelium|DSim|Visualizer|ActiveVSimSA)\.tcl$} [file tail $path]]} {
        return
    }
    if {![file isfile $path]} {
        ::dvhdl::fail "cannot source $path: there is no such file"
    }
    set encoding [::dvhdl::noteInput [file normalize $path]]
    if {[llength $args] == 1} {
        set args [list -encoding $encoding $path]
    }
    if {[catch {uplevel 1 [list ::dvhdl::plainSource {*}$args]} result options] == 1} {
        set lines [regexp -all -inline {\(file "[^\n]*" line (\d+)\)} [dict get $options -errorinfo]]
        if {![string match DVHDL* [dict get $options -errorcode]] && $lines ne ""} {
            dict set options -errorcode [list DVHDL [list file [file normalize $path] line [lindex $lines end]]]
        }
    }
    return -options $options $result
}

proc exit {args} {
    set status [lindex [regexp -inline {\m[1-9]\d*\M} $args] 0]
    if {$status ne ""} {
        ::dvhdl::fail "the script ended itself with status $status"
    }
    return -code error -errorcode DVHDL_EXIT
}
interp alias {} quit {} exit

namespace eval ::dvhdl {
    proc unknown {name args} {
        if {[info commands ::auto_load] ne "" && [auto_load $name]} {
            return [uplevel 1 [list $name {*}$args]]
        }
        fail "$name is no command of Tcl, and none of those of OSVVM that Delta VHDL has"
    }
}
namespace unknown ::dvhdl::unknown

namespace eval ::osvvm {
    proc include {name args} {
        variable CurrentWorkingDirectory
        set script [::dvhdl::findScript $name]
        set folder $CurrentWorkingDirectory
        set arguments [list $::argv0 $::argv]
        set CurrentWorkingDirectory [file dirname $script]
        ::dvhdl::setArguments [file tail $script] $args
        catch {
            switch -- [file extension $script] {
                .dirs { IterateFile $script include }
                .files { IterateFile $script analyze }
                default { RunInOwnScope $script }
            }
        } result options
        set CurrentWorkingDirectory $folder
        ::dvhdl::setArguments {*}$arguments
        return -options $options $result
    }

    # As under OSVVM's scripts, a script's variables are its own, and it sees this namespace.
    proc RunInOwnScope {PathAndFile} {
        variable CurrentWorkingDirectory
        global OsvvmLibraries
        source $PathAndFile
    }

    proc build {{name .} args} {
        variable BuildStarted
        variable BuildName
        if {$BuildStarted} {
            return [include $name {*}$args]
        }
        if {$BuildName eq ""} {
            set script [file normalize [::dvhdl::findScript $name]]
            set folder [file tail [file dirname $script]]
            set stem [file rootname [file tail $script]]
            BuildName [expr {$folder eq $stem ? "$stem" : "${folder}_$stem"}]
        }
        set BuildStarted true
        catch {include $name {*}$args} result options
        set BuildStarted false
        set BuildName {}
        unset -nocomplain ::osvvm::TestSuiteName ::osvvm::TestCaseName
        return -options $options $result
    }

    proc BuildName {name} {
        variable BuildName $name LastBuildName $name
        return
    }

    proc ReadListFromFile {name} {
        set path [::dvhdl::pathOf $name]
        set text [encoding convertfrom [::dvhdl::noteInput $path] [::dvhdl::readBytes $path]]
        return [split [string map {\r {} \ufeff {}} $text] \n]
    }

    # Later releases take the command first.
    proc IterateFile {name command} {
        if {![FileExists $name] && [FileExists $command]} {
            lassign [list $name $command] command name
        }
        foreach line [ReadListFromFile $name] {
            if {[regexp {^#\s+library\s+(\S+)} $line -> library]} {
                library $library
            } elseif {[regexp {^\s*[^#\s]} $line]} {
                eval $command $line
            }
        }
    }
}
