import assert from 'node:assert/strict';
import { Annotator, parseTimingFile, SdfError } from '../../server/src/sim/sdf';
import { SourceFile } from '../../server/src/syntax';
import { TIMING_FILE } from './samples';

function checkRefused(read: () => unknown, message: string) {
  it(message, () => {
    assert.throws(read, (error) => {
      assert.ok(error instanceof SdfError);
      assert.equal(error.message, message);
      return true;
    });
  });
}

describe('what is not SDF', () => {
  const file = (text: string, message: string) =>
    checkRefused(
      () => new Annotator([{ source: new SourceFile('t.sdf', text), corner: 'typ', instance: [] }], 'tb'),
      message,
    );
  const section = (text: string, message: string) => file(`(DELAYFILE ${text})`, message);
  const cell = (text: string, message: string) => section(`(CELL (CELLTYPE "gate") (INSTANCE u1) ${text})`, message);
  const delay = (text: string, message: string) => cell(`(DELAY (ABSOLUTE ${text}))`, message);

  file('(TIMING)', 'an SDF file starts with (DELAYFILE');
  file('(DELAYFILE (CELL', 'this parenthesis is never closed');
  file('(DELAYFILE))', 'DELAYFILE is closed before this: there is one ) too many above');
  section('(DESIGN "top', 'this string is never closed');
  section('/* note', 'this comment is never closed');
  section('('.repeat(100_000), 'parentheses are nested more than 200 deep');
  section('(TIMESCALE 2ns)', 'a timescale is 1, 10 or 100 of s, ms, us, ns, ps or fs');
  section('(DIVIDER x)', 'the divider is . or /');
  section('(DELAY)', 'expected a header entry or CELL, found DELAY');
  section('(CELL (DELAY))', 'a cell starts with CELLTYPE and INSTANCE');
  cell('(ABSOLUTE)', 'expected DELAY, TIMINGCHECK or LABEL, found ABSOLUTE');
  cell('(DELAY (IOPATH A Y (1)))', 'expected ABSOLUTE or INCREMENT, found IOPATH');
  cell('(TIMINGCHECK (SETUPHOLD D C (1)))', 'SETUPHOLD takes two values');
  delay('(IOPAHT A Y (1))', 'expected IOPATH, COND, PORT, INTERCONNECT or DEVICE, found IOPAHT');
  delay('(COND A (PORT A (1)))', 'a condition must be followed by IOPATH');
  delay('(COND (IOPATH A Y (1)))', 'the condition is missing');
  delay('(IOPATH A (1))', 'IOPATH needs a port here');
  delay('(PORT / (1))', 'the port has no name');
  delay('(IOPATH A Y (1:2))', 'a value is written (), (1.5) or (1:2:3)');
  delay('(PORT A (1e99))', 'the value is past the range of TIME');
});

describe('what is not a timing file', () => {
  const file = (text: string, message: string) =>
    checkRefused(() => parseTimingFile(new SourceFile('a.ftm', text)), message);

  file(`<TIMESCALE>2ns</TIMESCALE>${TIMING_FILE}`, 'a timescale is 1, 10 or 100 of a unit, as in 1ns');
  file('<FMFTIME>part<TIMING>(DELAY)', '<TIMING> is never closed');
});
