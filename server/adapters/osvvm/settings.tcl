# The variables that OSVVM scripts read, and the commands that only set them or that have no counterpart here.

namespace eval ::osvvm {
    namespace export *

    variable ToolType simulator
    variable ToolVendor DeltaVHDL
    variable ToolName DeltaVHDL
    variable ToolVersion $::dvhdl::request(version)
    variable ToolNameVersion $ToolName-$ToolVersion
    variable simulator $ToolName
    variable ScriptBaseName $ToolName
    variable OperatingSystemName [string tolower [lindex $::dvhdl::request(system) 0]]
    variable FunctionalCoverageIntegratedInSimulator default

    # The release of OSVVM's scripts whose behaviour this is.
    variable OsvvmVersion 2026.01

    proc ::dvhdl::setScriptFolder {folder} {
        set ::osvvm::OsvvmScriptDirectory [set ::osvvm::SCRIPT_DIR $folder]
        set ::osvvm::OsvvmHomeDirectory [set ::OsvvmLibraries [file dirname $folder]]
        set ::osvvm::OsvvmCoSimDirectory $::OsvvmLibraries/CoSim
    }
    ::dvhdl::setScriptFolder $::dvhdl::request(home)/Scripts

    variable CurrentWorkingDirectory $::dvhdl::request(root)
    variable CurrentSimulationDirectory $::dvhdl::request(root)
    variable OsvvmBuildOutputDirectory $::dvhdl::request(output)
    variable OsvvmTempOutputDirectory OsvvmTemp_$ToolName
    # These are relative to the folder of each test.
    variable ReportsSubdirectory reports ReportsDirectory reports
    variable ResultsSubdirectory results ResultsDirectory results
    variable LogSubdirectory logs LogDirectory logs

    variable DefaultLibraryName DefaultLib
    variable DefaultVHDLVersion $::dvhdl::request(standard)
    variable BuildStatus PASSED

    proc ::dvhdl::defineSettings {} {
        foreach {value names} {
            true {
                ToolSupportsGenericPackages ToolSupportsDeferredConstants Supports2019Interface
                Supports2019ImpureFunctions Supports2019FilePath Supports2019AssertApi Supports2019Integer64Bits
                OsvvmInitialized NoGui FailOnEmptyTestSuite FailOnVhdlNameNotMatchTestName
            }
            false {
                BuildStarted FailOnBuildErrors FailOnReportErrors FailOnTestCaseErrors GenerateOsvvmReports
                TclDebug ReportDebug OsvvmDevDeriveArchitectures RunningCoSim LastAnalyzeHasError
            }
            0 {
                AnalyzeErrorCount SimulateErrorCount ScriptErrorCount AnalyzeErrorStopCount SimulateErrorStopCount
                TestCasesPassed TestCasesFailed TestCasesSkipped
            }
            {} {
                BuildName LastBuildName LastAnalyzedFile BuildErrorInfo OutputBaseDirectory OsvvmSettingsSubdirectory
                GenericDict GenericNames ExtendedGlobalOptions SimulatorMemory ToolArgs
            }
        } {
            foreach name $names {
                set ::osvvm::$name $value
            }
        }

        # SetNAME and GetNAME: the variable, its first value, and what the setter takes without an argument.
        foreach {name variable first implied} {
            CoverageAnalyzeEnable CoverageAnalyzeEnable false true
            CoverageAnalyzeOptions CoverageAnalyzeOptions {} {}
            CoverageEnable CoverageEnable true true
            CoverageSimulateEnable CoverageSimulateEnable false true
            CoverageSimulateOptions CoverageSimulateOptions {} {}
            Debug Debug false true
            DebugMode Debug false true
            ExtendedAnalyzeOptions ExtendedAnalyzeOptions {} {}
            ExtendedElaborateOptions ExtendedElaborateOptions {} {}
            ExtendedOptimizeOptions ExtendedOptimizeOptions {} {}
            ExtendedRunOptions ExtendedRunOptions {} {}
            ExtendedSimulateOptions ExtendedSimulateOptions {} {}
            Interactive SimulateInteractive false true
            InteractiveMode SimulateInteractive false true
            LibraryDirectory VhdlLibraryParentDirectory . .
            LogSignals LogSignals false true
            SaveWaves SaveWaves false true
            SecondSimulationTopLevel SecondSimulationTopLevel {} {}
            SimulatorResolution SimulateTimeUnits ps ps
            TranscriptType TranscriptExtension html html
            VerilogAnalyzeOptions VerilogAnalyzeOptions {} {}
            VhdlAnalyzeOptions VhdlAnalyzeOptions {} {}
        } {
            set ::osvvm::$variable $first
            interp alias {} ::osvvm::Set$name {} ::dvhdl::assign $variable $implied
            interp alias {} ::osvvm::Get$name {} set ::osvvm::$variable
        }

        # They manage compiled libraries, reports and a simulator's window.
        foreach name {
            CheckWorkingDir CreateBuildReports DoWaves EndSimulation ExportCodeCoverage FindLibraryPath
            FindLibraryPathByName LinkCurrentLibraries LinkLibrary LinkLibraryDirectory ListLibraries MapAllLibraries
            MapLibraries MergeCoverage NoNullRangeWarning OpenBuildHtml OpenIndex OsvvmLibraryPath
            RemoveLibraryDirectory StartTranscript StartUp StopTranscript UnsetLibraryVars
        } {
            proc ::osvvm::$name {args} {}
        }
    }
    ::dvhdl::defineSettings

    proc ::dvhdl::assign {variable implied args} {
        set ::osvvm::$variable [lindex [linsert $args end $implied] 0]
    }

    proc SetVHDLVersion {version} {
        set years {93 93 1993 93 02 2002 2002 2002 08 2008 2008 2008 19 2019 2019 2019}
        if {![dict exists $years $version]} {
            ::dvhdl::fail "VHDL has no version $version; there are 1993, 2002, 2008 and 2019"
        }
        variable VhdlVersion [dict get $years $version]
        variable VhdlShortVersion [string range $VhdlVersion end-1 end]
        # The releases that spell it so do not all ask for the version too.
        variable Support2019FilePath [expr {$VhdlVersion >= 2019}]
    }

    proc GetVHDLVersion {} {
        return $::osvvm::VhdlVersion
    }

    # The folder of the user's own settings, which need not exist.
    proc FindOsvvmSettingsDirectory {{fallback osvvm}} {
        variable OsvvmHomeDirectory
        if {$::dvhdl::request(settingsFolder) ne ""} {
            set folder $::dvhdl::request(settingsFolder)
        } elseif {[file isdirectory $OsvvmHomeDirectory/../OsvvmSettings]} {
            set folder ../OsvvmSettings
        } else {
            set folder $fallback
        }
        return [file normalize [file join $OsvvmHomeDirectory $folder $::osvvm::OsvvmSettingsSubdirectory]]
    }
}

namespace eval ::dvhdl {
    proc readLocalSettings {} {
        foreach folder [list [::osvvm::FindOsvvmSettingsDirectory Scripts] $::osvvm::OsvvmScriptDirectory] {
            if {[file isfile $folder/OsvvmSettingsLocal.tcl]} {
                return [uplevel #0 [list source $folder/OsvvmSettingsLocal.tcl]]
            }
        }
    }

    # Those that bear on what is analysed, or on a verdict.
    proc localSettings {} {
        set settings {}
        foreach name {
            ClockResetVersion DefaultLibraryName DefaultVHDLVersion FailOnNoChecks FailOnVhdlNameNotMatchTestName
            OsvvmSettingsSubdirectory OsvvmVersionCompatibility VhdlVersion
        } {
            if {[info exists ::osvvm::$name]} {
                lappend settings $name [set ::osvvm::$name]
            }
        }
        return $settings
    }

    # Sets those, and derives the ones that depend on them.
    proc applySettings {settings} {
        foreach {name value} $settings {
            set ::osvvm::$name $value
        }
        namespace eval ::osvvm {
            variable VhdlWorkingLibrary $DefaultLibraryName
            variable OsvvmUserSettingsDirectory [FindOsvvmSettingsDirectory Scripts]
            SetVHDLVersion [expr {[info exists VhdlVersion] ? "$VhdlVersion" : "$DefaultVHDLVersion"}]
            if {![info exists OsvvmVersionCompatibility]} {
                variable OsvvmVersionCompatibility $OsvvmVersion
            }
            if {![info exists ClockResetVersion]} {
                variable ClockResetVersion $OsvvmVersionCompatibility
            }
            if {![info exists FailOnNoChecks]} {
                variable FailOnNoChecks [expr {[string compare $OsvvmVersionCompatibility 2024.07] >= 0}]
            }
        }
    }
}
