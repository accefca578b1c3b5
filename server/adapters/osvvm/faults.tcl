# What can go wrong in a script, and at which line.

namespace eval ::dvhdl {
    variable adapter [file normalize $request(adapter)]

    # The innermost line of a user's script that is running, as {file PATH line N}.
    proc place {} {
        variable adapter
        for {set level [info frame]} {$level > 0} {incr level -1} {
            set frame [info frame $level]
            if {[dict exists $frame file] && [file dirname [dict get $frame file]] ne $adapter} {
                return [list file [dict get $frame file] line [dict get $frame line]]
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

    # Delta VHDL learns where a script waits, in case it never goes on.
    proc announce {args} {
        send [list kind waits {*}[place]]
    }

    # A command that is about to run may change the files that it names, and a program any.
    proc noteChange {command operation} {
        set words [lassign $command name]
        switch -- [namespace tail $name] {
            open {
                if {[regexp {[wa+]|WR} [lindex $words 1]]} {
                    keepEarlier [lindex $words 0]
                }
            }
            exec {
                foreach word [lrange $words 1 end] {
                    keepEarlier [string trimleft $word >]
                }
                noteProgram
            }
            default {
                foreach word $words {
                    keepEarlier $word
                    keepEarlier [lindex $words end]/[file tail $word]
                }
            }
        }
    }

    proc watch {handler names} {
        foreach name $names {
            if {[info commands $name] ne ""} {
                trace add execution $name enter ::dvhdl::$handler
            }
        }
    }
    watch announce {::exec ::gets ::read ::vwait}
    watch noteChange {::exec ::open ::tcl::file::copy ::tcl::file::delete ::tcl::file::rename}

    proc unknown {name args} {
        if {[info commands ::auto_load] ne "" && [auto_load $name]} {
            return [uplevel 1 [list $name {*}$args]]
        }
        fail "$name is no command of Tcl, and none of those of OSVVM that Delta VHDL has"
    }
}
namespace unknown ::dvhdl::unknown

# tclint-disable-next-line redefined-builtin
proc exit {args} {
    set status [lindex [regexp -inline {\m[1-9]\d*\M} $args] 0]
    if {$status ne ""} {
        ::dvhdl::fail "it ended itself with status $status"
    }
    return -code error -errorcode DVHDL_EXIT
}
interp alias {} quit {} exit
