import assert from 'node:assert/strict';
import {
  BitTrace,
  formatTime,
  formatValue,
  RADIXES,
  Summary,
  Trace,
  VcdParser,
  type Dump,
} from '../../client/src/waves/vcd';
import { segments } from '../../client/src/waves/view/segments';
import { Timeline } from '../../client/src/waves/view/timeline';
import { fuzz } from './mutate';

const SAMPLE = `$date today $end $timescale 10 ps $end
$comment dvhdl file [0,"tb.vhd"] $end
$scope module tb $end
$comment dvhdl source [0,4,10] $end
$var reg 1 ! clk $end $var wire 8 $ data [7:0] $end
$scope module dut $end $var wire 1 ! clock $end $var string 1 #a state $end $var real 64 r gain $end $upscope $end
$upscope $end $enddefinitions $end
#0 $dumpvars U! bz $ sidle #a r0.5 r $end
#10 1! b1x $ b101 $
#20 1! sa\\040b #a
$comment dvhdl report ["error","bad \\u0024end",0,9,5] $end
#30 0! b11110000 $ r-2e3 r
`;

function parse(text: string, pieceBytes = Infinity): Dump {
  const parser = new VcdParser();
  const bytes = new TextEncoder().encode(text);
  for (let at = 0; at < bytes.length; at += pieceBytes) parser.push(bytes.subarray(at, at + pieceBytes));
  parser.finish();
  return parser.dump;
}

const changes = (trace: Trace) =>
  Array.from({ length: trace.count }, (_, at) => `${trace.time(at)}:${trace.value(at)}`).join(' ');
const contents = (dump: Dump) =>
  Object.fromEntries([...dump.variables].map(([path, { trace }]) => [path, changes(trace)]));

function traceOf(width: number, values: string[]): Trace {
  const trace = new Trace('bits', width);
  values.forEach((value, time) => trace.add(time, new TextEncoder().encode(value), 0, value.length));
  return trace;
}

describe('the VCD parser', () => {
  it('reads the same however the file is cut', () => {
    for (const size of [1, 2, 7, Infinity]) {
      const dump = parse(`\ufeff${SAMPLE}`.replaceAll('\n', '\r\n'), size);
      assert.deepEqual(contents(dump), {
        'tb.clk': '0:U 10:1 30:0',
        'tb.data': '0:ZZZZZZZZ 10:00000101 30:11110000',
        'tb.dut.clock': '0:U 10:1 30:0',
        'tb.dut.state': '0:idle 20:a b',
        'tb.dut.gain': '0:0.5 30:-2e3',
      });
      assert.deepEqual([dump.problem, dump.femtosecondsPerTick, dump.endTime], [undefined, 10_000, 30]);
      assert.deepEqual(dump.variables.get('tb.clk')?.source, { file: 'tb.vhd', line: 4, column: 10 });
      assert.deepEqual(dump.reports, [
        { time: 20, severity: 'error', message: 'bad $end', source: { file: 'tb.vhd', line: 9, column: 5 } },
      ]);
    }
  });

  it('names the first fault, and keeps the rest', () => {
    const dump = parse(SAMPLE.replace('#20 1!', '#20 1?').replaceAll('\n', '\r\n'));
    assert.deepEqual(dump.problem, { line: 10, message: "no variable has the code '?'" });
    assert.equal(contents(dump)['tb.clk'], '0:U 10:1 30:0');
    assert.equal(parse(`${SAMPLE}#5`).problem?.message, 'time goes back from 30 to 5');
    assert.equal(parse('entity e is').problem?.message, "'entity' is not VCD");
  });

  it('goes on with a file that was read while its declarations were being written', () => {
    const parser = new VcdParser();
    const cut = SAMPLE.indexOf('\n') + 1;
    for (const part of [SAMPLE.slice(0, cut), SAMPLE.slice(cut)]) {
      parser.push(new TextEncoder().encode(part));
      parser.finish();
      assert.equal(parser.dump.problem === undefined, parser.dump.defined);
    }
    assert.deepEqual(contents(parser.dump), contents(parse(SAMPLE)));
  });

  it('survives mutations, with the same result in any pieces', () =>
    fuzz(SAMPLE, (text) => {
      const dump = parse(text);
      assert.deepEqual(contents(parse(text, 5)), contents(dump));
      const timeline = Object.assign(new Timeline(), { dump, width: 100 });
      assert.ok(timeline.gridTimes(20).length <= 100);
      for (const { trace } of dump.variables.values())
        for (const { first } of segments(trace, timeline))
          if (trace.width < 99) for (const radix of RADIXES) formatValue(trace, first, radix);
    }));
});

describe('traces', () => {
  it('show in each radix', () => {
    const trace = traceOf(8, ['11000001', 'zzzz0x1H']);
    assert.deepEqual(
      RADIXES.map((radix) => formatValue(trace, 0, radix)),
      ['C1', '193', '-63', '11000001', '301', 'Á'],
    );
    assert.deepEqual(
      RADIXES.map((radix) => formatValue(trace, 1, radix)),
      ['ZX', 'X', 'X', 'ZZZZ0X1H', 'ZXX', 'X'],
    );
    assert.deepEqual(
      [0, 1500, 2.5e15].map((time) => formatTime(time)),
      ['0 ns', '1.5 ps', '2.5 s'],
    );
  });

  it('have edges and bits', () => {
    const bit = new BitTrace(traceOf(4, ['1', '100', '101', 'x', '0']), 2).current();
    assert.equal(changes(bit), '0:0 1:1 3:X 4:0');
    assert.deepEqual([bit.edge(1, 1), bit.edge(3, -1), bit.edge(2, -1), bit.edge(4, 1)], [3, 1, 1, undefined]);
  });

  it('are drawn in a few segments a pixel, which lose no X and no peak', () => {
    const values = Array.from({ length: 100_000 }, (_, time) => (time % 100).toString(2));
    const trace = traceOf(8, Object.assign(values, { 41_234: 'x', 77_001: '11111110' }));
    const timeline = Object.assign(new Timeline(), { width: 200 });
    timeline.dump.endTime = values.length;
    const summary = new Summary(trace, 'signed');
    const extents = segments(trace, timeline).map(({ first, last }) => summary.extent(first, last));
    assert.ok(extents.length <= 400);
    assert.equal(extents.filter(({ metavalues }) => metavalues).length, 1);
    assert.equal(extents.filter(({ min }) => min === -2).length, 1);
  });
});
