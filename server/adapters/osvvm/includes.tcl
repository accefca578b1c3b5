# How one script runs another.

upvar #0 ::osvvm::CurrentWorkingDirectory CurrentWorkingDirectory

namespace eval ::dvhdl {
    variable isNamed false

    proc buildNamed {script args} {
        variable isNamed true
        ::osvvm::build $script {*}$args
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

    rename ::source ::dvhdl::plainSource
}

# It reads a file in whatever encoding it was saved, and passes over the start of OSVVM's own scripts.
# tclint-disable-next-line redefined-builtin
proc source {args} {
    set path [lindex $args end]
    if {[regexp {^Start(Up|NVC|GHDL|Questa|VCS|XSIM|Xcelium|DSim|Visualizer|ActiveVSimSA)\.tcl$} [file tail $path]]} {
        if {[file isfile $path]} {
            ::dvhdl::setScriptFolder [file dirname [file normalize $path]]
        }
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
                .dirs {IterateFile $script include}
                .files {IterateFile $script analyze}
                default {dvhdlSource $script}
            }
        } result options
        set CurrentWorkingDirectory $folder
        ::dvhdl::setArguments {*}$arguments
        return -options $options $result
    }

    # As under OSVVM's scripts, a script's variables are its own, and it sees this namespace. But one that the user has
    # named may be written for tclsh itself, so its variables are global.
    proc dvhdlSource {PathAndFile} {
        if {$::dvhdl::isNamed} {
            set ::dvhdl::isNamed false
            return [uplevel #0 [list source $PathAndFile]]
        }
        variable CurrentWorkingDirectory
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
                # tclint-disable-next-line command-args
                uplevel 1 [concat $command $line]
            }
        }
    }
}
