import { subtractLong } from '../../runtime/scalars';
import type { Time } from '../../runtime/time';
import {
  and,
  firstAhead,
  HIGH,
  Input,
  LAST_HIGH,
  LAST_LOW,
  LOW,
  not,
  odd,
  or,
  UNKNOWN,
  type Arrival,
  type Paths,
} from './arrivals';
import { ONE, toX01, toX01Z, X, Z, ZERO } from './logic';
import { NOTHING, Output } from './output';

/** In the order of VITAL_Scheduling's `gate_kind`. */
export const GATE_KINDS = [
  'and',
  'or',
  'nand',
  'nor',
  'xor',
  'xnor',
  'paired-xor',
  'paired-xnor',
  'multiplexer',
  'decoder',
  'buffer',
  'three-state',
] as const;

type GateKind = (typeof GATE_KINDS)[number];

/** The transitions of a VitalDelayType01Z. */
const [TR01, TR10, TR0Z, TRZ1, TR1Z, TRZ0] = [0, 1, 2, 3, 4, 5];
/** A double is exact up to 2^53, so a gate's clock is set back before that. */
const LATEST = 2 ** 51;
/** Of an input that a multiplexer lacks: as if it had always been '1'. */
const MISSING: Arrival = [Infinity, 0, 0, Infinity, 0];

/** One call of a primitive with signals. VHDL works out the logic, and this when the result arrives. */
export class Gate {
  readonly outputs: Output[];
  private readonly inputs: Input[];
  private readonly immediate: boolean;
  /** As in the standard's package, a multiplexer of vectors whose selectors alone have no delay never drives. */
  private readonly mute: boolean;
  private epoch: Time = 0;

  constructor(
    private readonly kind: GateKind,
    /** To a rising and to a falling output for each input, but six for an enable and for a buffer that passes 'Z'. */
    private readonly delays: readonly number[],
    private readonly resultMap: readonly number[],
    /** How many of the inputs, the last ones, are a vector that selects. */
    private readonly selectors: number,
  ) {
    const count = kind === 'buffer' ? 1 : kind === 'three-state' ? 2 : delays.length / 2;
    this.inputs = Array.from({ length: count }, () => new Input());
    this.outputs = Array.from({ length: kind === 'decoder' ? 2 ** (count - 1) : 1 }, () => new Output());
    this.immediate = delays.every((delay) => delay === 0);
    this.mute = selectors > 0 && delays.slice(-2 * selectors).every((delay) => delay === 0);
  }

  /** Plans the output for the `level` that the values of the inputs give. */
  update(time: Time, level: number, values: readonly number[]): void {
    const value = this.resultMap[level];
    const output = this.outputs[0];
    if (this.immediate) return output.planAtOnce(value);
    if (this.mute) return;
    const now = this.clock(time);
    if (this.kind === 'buffer') return output.plan(value, now + this.bufferDelay(values[0], values[1]), NOTHING, now);
    if (this.kind === 'three-state') return this.updateThreeState(level, values[0], values[1], now);
    this.follow(values, now);
    output.planLevel(level, value, this.arrival(now), now);
  }

  /** Of a decoder, whose last input is its enable. The outputs count from the right. */
  updateAll(time: Time, levels: readonly number[], values: readonly number[]): void {
    const now = this.clock(time);
    const { inputs } = this;
    const bits = inputs.length - 1;
    this.follow(values, now);
    this.outputs.forEach((output, position) => {
      const value = this.resultMap[levels[levels.length - 1 - position]];
      if (this.immediate) return output.planAtOnce(value);
      let times = inputs[bits].straight;
      for (let i = 0; i < bits; i++)
        times = and(times, (position >> (bits - 1 - i)) & 1 ? inputs[i].straight : not(inputs[i].inverted), now);
      output.planLevel(value, value, times, now);
    });
  }

  private clock(time: Time): number {
    const now = Number(this.epoch === 0 ? time : subtractLong(time, this.epoch));
    if (now < LATEST) return now;
    for (const part of [...this.inputs, ...this.outputs]) part.shift(now - 1);
    this.epoch = subtractLong(time, 1);
    return 1;
  }

  private follow(values: readonly number[], now: number): void {
    const { inputs, delays } = this;
    for (let i = 0; i < inputs.length; i++) inputs[i].follow(values[i], now + delays[2 * i], now + delays[2 * i + 1]);
  }

  private arrival(now: number): Arrival {
    const { kind, inputs } = this;
    const bits = this.selectors || 1;
    if (kind === 'multiplexer') return this.selected(0, inputs.length - bits, bits, now);
    if (kind === 'xor' || kind === 'paired-xor') return this.parity(false, now);
    if (kind === 'xnor' || kind === 'paired-xnor') return not(this.parity(true, now));
    const inverts = kind === 'nand' || kind === 'nor';
    const combine = kind === 'and' || kind === 'nand' ? and : or;
    let times = inverts ? inputs[0].inverted : inputs[0].straight;
    for (let i = 1; i < inputs.length; i++)
      times = combine(times, inverts ? inputs[i].inverted : inputs[i].straight, now);
    return inverts ? not(times) : times;
  }

  /** Through a chain of xor gates, or through two pairs. */
  private parity(inverted: boolean, now: number): Arrival {
    const { kind, inputs } = this;
    const paired = kind === 'paired-xor' || kind === 'paired-xnor';
    const last = inputs.length - (paired ? 2 : 1);
    if (last === 0) return inverted ? inputs[0].inverted : inputs[0].straight;
    let left: Paths = inputs[0];
    for (let i = 1; i < last; i++) left = exclusive(left, inputs[i], now);
    const right = paired ? exclusive(inputs[last], inputs[last + 1], now) : inputs[last];
    return inverted
      ? odd(left.inverted, left.straight, right.inverted, right.straight, now)
      : odd(left.straight, left.inverted, right.straight, right.inverted, now);
  }

  /** Through the `count` data inputs from `first` on, and the last `bits` selectors. The leftmost inputs may be missing. */
  private selected(first: number, count: number, bits: number, now: number): Arrival {
    if (bits === 0) return count > 0 ? this.inputs[first + count - 1].straight : MISSING;
    const selector = this.inputs[this.inputs.length - bits];
    const upperCount = Math.max(count - 2 ** (bits - 1), 0);
    const upper = this.selected(first, upperCount, bits - 1, now);
    const lower = this.selected(first + upperCount, count - upperCount, bits - 1, now);
    return or(and(upper, selector.straight, now), and(lower, not(selector.inverted), now), now);
  }

  /** Between the levels of the output. */
  private bufferDelay(oldLevel: number, newLevel: number): number {
    const { delays } = this;
    const [old, level] = [toX01Z(oldLevel), toX01Z(newLevel)];
    if (level === Z) {
      if (old === Z) return 0;
      return old === X ? Math.min(delays[TR0Z], delays[TR1Z]) : delays[old === ZERO ? TR0Z : TR1Z];
    }
    const [rise, fall] = old === Z ? [delays[TRZ1], delays[TRZ0]] : [delays[TR01], delays[TR10]];
    if (level !== X) return level === ONE ? rise : fall;
    return old === ZERO ? rise : old === ONE ? fall : Math.min(rise, fall);
  }

  /** The enable's straight path is to and from '1', and its other path to and from '0'. */
  private updateThreeState(level: number, dataValue: number, enableValue: number, now: number): void {
    const [data, enable] = this.inputs;
    const [output] = this.outputs;
    const at = (transition: number): number => now + this.delays[2 + transition];
    data.follow(dataValue, now + this.delays[TR01], now + this.delays[TR10]);
    if (toX01(enableValue) === X && toX01(enable.last) === X) enable.follow(enableValue, at(TR01), at(TR10));
    else enable.follow(enableValue, at(TRZ1), at(TR1Z), at(TRZ0), at(TR0Z));
    const [d, one, zero] = [data.straight, enable.straight, enable.inverted];
    const present = toX01Z(output.driven(now));
    let due: number;
    let hazard = NOTHING;
    if (level === ZERO) {
      due = Math.max(d[LOW], zero[HIGH]);
      if (present === ZERO) hazard = firstAhead(d[LAST_HIGH], zero[LAST_LOW], now);
      else if (present === ONE) hazard = zero[LAST_LOW];
      else if (present === Z && d[LAST_LOW] > now) hazard = Math.max(d[LAST_HIGH], one[LAST_HIGH]);
    } else if (level === ONE) {
      due = Math.max(d[HIGH], one[HIGH]);
      if (present === ONE) hazard = firstAhead(d[LAST_LOW], one[LAST_LOW], now);
      else if (present === ZERO) hazard = one[LAST_LOW];
      else if (present === Z && d[LAST_HIGH] > now) hazard = Math.max(d[LAST_LOW], zero[LAST_HIGH]);
    } else if (level === Z) {
      due = present === ZERO ? zero[LOW] : present === ONE ? one[LOW] : Math.max(one[LOW], zero[LOW]);
      if (present === ZERO) hazard = d[LAST_HIGH];
      else if (present === ONE) hazard = d[LAST_LOW];
    } else due = Math.max(d[UNKNOWN], present === ONE ? zero[UNKNOWN] : one[UNKNOWN]);
    output.plan(this.resultMap[level], due, hazard, now);
  }
}

function exclusive(a: Paths, b: Paths, now: number): Paths {
  return {
    straight: odd(a.straight, a.inverted, b.straight, b.inverted, now),
    inverted: odd(a.inverted, a.straight, b.inverted, b.straight, now),
  };
}
