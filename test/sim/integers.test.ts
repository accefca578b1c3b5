import assert from 'node:assert/strict';
import fc from 'fast-check';
import { isLongRun, runs } from '../support/fuzz';
import { simulated } from './support';

/** An expression with its exact value, which is absent if a check must fail. */
interface Term {
  readonly text: string;
  readonly value?: bigint;
}

const [LOWEST, HIGHEST] = [-(2n ** 31n), 2n ** 31n - 1n];
const SIZES = [0n, 1n, 2n, 3n, 4n, 7n, 8n, 30n, 31n, 32n, 46340n, 46341n, 65536n, 2n ** 30n, HIGHEST - 1n, HIGHEST];

const OPERATIONS: Record<string, (a: bigint, b: bigint) => bigint | undefined> = {
  'A + B': (a, b) => a + b,
  'A - B': (a, b) => a - b,
  'A * B': (a, b) => a * b,
  'A / B': (a, b) => (b === 0n ? undefined : a / b),
  'A rem B': (a, b) => (b === 0n ? undefined : a % b),
  'A mod B': (a, b) => (b === 0n ? undefined : ((a % b) + b) % b),
  // A larger exponent gives the same for -1, 0 and 1, and overflows as well for the rest.
  'A ** B': (a, b) => (b < 0n ? undefined : a ** (b > 40n ? 40n + (b % 2n) : b)),
  '(-A) + 0 * B': (a) => -a,
  '(abs A) + 0 * B': (a) => (a < 0n ? -a : a),
  'minimum(A, B)': (a, b) => (a < b ? a : b),
  "integer'succ(A) + 0 * B": (a) => a + 1n,
  'natural(A) + 0 * B': (a) => (a < 0n ? undefined : a),
};

const number = fc.noBias(fc.constantFrom(LOWEST, ...SIZES.flatMap((size) => [size, size, -size])));
const ascending = (values: bigint[]) => values.sort((a, b) => Number(a - b));

/** A range, and a value that is often one of its bounds. */
const variable = fc
  .tuple(number, number, number, fc.nat(2))
  .map(([a, b, c, index]) => ({ values: ascending([a, b, c]), index }));

function term(leaves: readonly Term[], depth: number): fc.Arbitrary<Term> {
  const leaf = fc.constantFrom(...leaves);
  if (depth === 0) return leaf;
  const operand = fc.oneof(leaf, term(leaves, depth - 1));
  return fc.tuple(fc.constantFrom(...Object.entries(OPERATIONS)), operand, operand).map(([[form, apply], a, b]) => {
    const value = a.value === undefined || b.value === undefined ? undefined : apply(a.value, b.value);
    const text = `(${form.replace(/[AB]/g, (name) => (name === 'A' ? a : b).text)})`;
    return { text, value: value !== undefined && value >= LOWEST && value <= HIGHEST ? value : undefined };
  });
}

describe('integer arithmetic', function () {
  if (isLongRun) this.timeout(0);

  it('leaves out no check that can fail, whatever the ranges of its operands', async () => {
    const sample = fc.array(variable, { minLength: 4, maxLength: 4 }).chain((variables) => {
      const leaves = variables.slice(1).map(({ values, index }, i) => ({ text: `v${i + 1}`, value: values[index] }));
      return fc.tuple(fc.constant(variables), term(leaves, 2));
    });
    const property = fc.asyncProperty(fc.noBias(sample), async ([variables, { text, value }]) => {
      const declarations = variables.map(
        ({ values, index }, i) => `variable v${i} : integer range ${values[0]} to ${values[2]} := ${values[index]};`,
      );
      const { output } = await simulated(`entity bench is end; architecture test of bench is begin
        process ${declarations.join(' ')} begin v0 := ${text}; report to_string(v0); wait; end process; end;`);
      const [low, , high] = variables[0].values;
      const fits = value !== undefined && value >= low && value <= high;
      assert.ok(output.includes(fits ? `(report note): ${value}\n` : '(runtime error)'), output);
    });
    await fc.assert(property, runs(200));
  });
});
