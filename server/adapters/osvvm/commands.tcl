# OSVVM's commands for libraries, sources and tests. They only take notes.

namespace eval ::osvvm {
    proc library {name {path ""}} {
        variable VhdlWorkingLibrary $name
        return
    }

    proc RemoveLibrary {name {path ""}} {
        ::dvhdl::noteRemoval $name
    }

    proc RemoveAllLibraries {} {
        ::dvhdl::noteRemoval *
    }

    proc RemoveLocalLibraries {} {
        RemoveAllLibraries
    }

    proc analyze {name args} {
        set path [::dvhdl::pathOf $name]
        set extension [string tolower [file extension $path]]
        if {$extension eq ".lib"} {
            return [library [file rootname $name]]
        }
        if {$extension ni {.vhd .vhdl .vho .vht .v .sv .vh}} {
            ::dvhdl::fail "cannot analyze $name, which is neither VHDL nor Verilog by its extension"
        }
        if {![file isfile $path]} {
            ::dvhdl::fail "cannot analyze $name: there is no file $path"
        }
        variable LastAnalyzedFile $path
        if {$extension ne ".vh"} {
            ::dvhdl::noteAnalysis $::osvvm::VhdlWorkingLibrary $::osvvm::VhdlVersion $path
        }
        return
    }

    proc TestSuite {name} {
        variable TestSuiteName $name
        return
    }

    proc TestName {name} {
        ::dvhdl::suite
        variable TestCaseName $name
        return
    }

    proc TestCase {name} {
        TestName $name
    }

    # It stands among the arguments of the next simulate, as in `simulate tb [generic WIDTH 8]`.
    proc generic {name value} {
        variable GenericDict
        variable GenericNames
        dict set GenericDict $name $value
        append GenericNames _${name}_[string map {/ _ : {}} $value]
        return
    }

    proc simulate {unit args} {
        variable TestCaseName
        if {![info exists TestCaseName]} {
            TestName $unit
        }
        if {$::osvvm::SecondSimulationTopLevel ne ""} {
            ::dvhdl::warn "$unit is simulated without the second top, $::osvvm::SecondSimulationTopLevel"
        }
        set test [list unit $unit name $TestCaseName$::osvvm::GenericNames generics $::osvvm::GenericDict]
        if {$::osvvm::FailOnVhdlNameNotMatchTestName} {
            lappend test reportedName $TestCaseName
        }
        if {!$::osvvm::FailOnNoChecks} {
            lappend test allowsNoChecks true
        }
        # Of the simulators' own options, those that change what is simulated.
        set options [join [list \
            [GetExtendedElaborateOptions] [GetExtendedSimulateOptions] [GetExtendedRunOptions] {*}$args]]
        foreach {- name quoted bare} [regexp -all -inline {(?:^|\s)-[gG] ?(\w+)=(?:("[^"]*")|(\S+))} $options] {
            dict set test generics $name $quoted$bare
        }
        if {[regexp {.*--stop-time[= ](\S+)} $options -> time]} {
            lappend test stopTime $time
        }
        ::dvhdl::addTest $test
        unset TestCaseName
        variable GenericDict {} GenericNames {}
        return
    }

    proc RunTest {name {unit ""} args} {
        set stem [file rootname [file tail $name]]
        TestName [expr {$unit eq "" ? "$stem" : "${unit}($stem)"}]
        analyze $name
        simulate [expr {$unit eq "" ? "$stem" : "$unit"}]
    }

    proc RunAllTests {{prefix ""} args} {
        foreach path [lsort [glob -nocomplain -directory [::dvhdl::pathOf .] $prefix*.{vhd,vhdl}]] {
            RunTest $path
        }
    }

    proc SkipTest {{name NotProvided.vhd} {reason ""}} {
        set stem [file rootname [file tail $name]]
        ::dvhdl::addTest [list unit $stem name $stem generics {} skip $reason]
    }

    proc FileExists {name} {
        return [file exists [::dvhdl::pathOf $name]]
    }

    proc DirectoryExists {name} {
        return [FileExists $name]
    }

    proc FileModified {name} {
        return [file mtime [::dvhdl::pathOf $name]]
    }

    proc CreateDirectory {path} {
        file mkdir $path
    }

    proc JoinWorkingDirectory {path} {
        return [file join $::osvvm::CurrentWorkingDirectory $path]
    }

    proc ChangeWorkingDirectory {path} {
        variable CurrentWorkingDirectory [JoinWorkingDirectory $path]
    }

    proc ReducePath {path} {
        return [file normalize $path]
    }

    proc GetTimeString {} {
        return [clock format [clock seconds] -format %Y-%m-%dT%H:%M:%S%z]
    }

    proc TimeIt {args} {
        uplevel 1 $args
    }
}

namespace eval ::dvhdl {
    # Of a name that is relative to the script that is running.
    proc pathOf {name} {
        set path [::osvvm::JoinWorkingDirectory [string map {\\ /} $name]]
        return [expr {[file pathtype $path] eq "absolute" ? "$path" : [file normalize $path]}]
    }

    # A test before any TestSuite opens one with the name of the library.
    proc suite {} {
        if {![info exists ::osvvm::TestSuiteName]} {
            ::osvvm::TestSuite $::osvvm::VhdlWorkingLibrary
        }
        return $::osvvm::TestSuiteName
    }

    proc addTest {test} {
        noteTest [dict merge $test [place] [list suite [suite] library $::osvvm::VhdlWorkingLibrary]]
        return
    }
}
