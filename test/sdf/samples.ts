export const TIMING_FILE = `<!DOCTYPE FTML SYSTEM "ftml.dtd">
<FTML><HEAD><TITLE>Timing of a register</TITLE></HEAD>
<BODY><TIMESCALE>100ps</TIMESCALE>
<MODEL>reg
<FMFTIME>
FAST-1<SOURCE>A data sheet</SOURCE>
FAST-2<SOURCE>A data sheet</SOURCE>
<COMMENT>Min values are derived</COMMENT>
<TIMING>
  (DELAY (ABSOLUTE (COND E == 1 (IOPATH (posedge C) Q[1] (1:2:3) ())) (PORT D (1.5e1)))) // a comment (
  (TIMINGCHECK (SETUPHOLD D C (-4) (9)) (WIDTH (negedge C) (20))))
  (CELL (CELLTYPE "VITALbuf") (INSTANCE %LABEL%/WAKE) (DELAY (ABSOLUTE (DEVICE (1e3))))
</TIMING></FMFTIME>
<FMFTIME>SLOW<TIMING>(DELAY (ABSOLUTE (PORT D (70))))</TIMING></FMFTIME>
</BODY></FTML>`;

export const SDF_FILE = `(DELAYFILE
  (SDFVERSION "3.0")
  (DESIGN "board")
  (PROGRAM "dvhdl")
  (DIVIDER /)
  (TIMESCALE 1ns)
  (CELL (CELLTYPE "reg") (INSTANCE g\\(1\\)/u1)
  (DELAY (ABSOLUTE (COND E == 1 (IOPATH (posedge C) Q[1] (0.1:0.2:0.3) ())) (PORT D (1.5))))${' '}
  (TIMINGCHECK (SETUPHOLD D C (-0.4) (0.9)) (WIDTH (negedge C) (2))))
  (CELL (CELLTYPE "VITALbuf") (INSTANCE g\\(1\\)/u1/WAKE) (DELAY (ABSOLUTE (DEVICE (100)))))
  (CELL (CELLTYPE "reg") (INSTANCE u2)(DELAY (ABSOLUTE (PORT D (7)))))
)
`;
