// STD_LOGIC_ARITH, on which STD_LOGIC_UNSIGNED and STD_LOGIC_SIGNED are built, and STD_LOGIC_MISC.
import type { LogicalOperator } from '../../../runtime/logic';
import { between, lengthOf, withBounds, wordWidth, type ArrayShape, type ScalarShape } from '../../context/shape';
import type { Value } from '../../context/value';
import { downtoZero } from '../../data/bounds';
import { operate } from '../../data/operate';
import * as bits from '../../js/bits';
import { choose } from '../../js/operands';
import type { Operand } from '../../js/tree';
import { Limbs, relationOfLimbs, shiftedWords } from '../../optimise/limbs';
import { measureWide, operateWide } from '../../optimise/wide-words';
import { compileLogical } from '../logical';
import {
  entries,
  settingsOf,
  valuesOf,
  type Intrinsics,
  type PackageFormula,
  type PackageFormulas,
} from './invocation';

const isSigned = ({ shape }: Value): boolean => shape.type.declaration?.key === 'signed';

/** Each operand that is a vector goes through this, which warns of a metavalue. */
const sized: PackageFormula = (cx, call) => {
  const [arg] = valuesOf(call);
  const [size = 0] = settingsOf(call, 1) ?? [];
  if (arg.shape.kind !== 'array' || size <= 0) return undefined;
  const shape = withBounds(call.result as ArrayShape, downtoZero(cx, size));
  const length = Number(lengthOf(arg.shape));
  const words = (limbs: Limbs): Operand[] => shiftedWords(limbs, 0, isSigned(arg) && size > length, size);
  if (size > 32 || length > 32) return operateWide(cx, shape, call.body, [arg], words, { reports: true });
  const fast = (word: Operand): Operand =>
    size === length ? word : bits.low(words(new Limbs([word], length))[0], size);
  return operate(cx, shape, call.body, [arg], { reports: true, fast });
};

/** The ordering of two operands that have been sized. */
const below: PackageFormula = (cx, call) => {
  const [orEqual] = settingsOf(call, 2) ?? [];
  if (orEqual === undefined) return undefined;
  return measureWide(cx, call.result, call.body, valuesOf(call).slice(0, 2), (a, b) =>
    choose(relationOfLimbs(a, orEqual ? '<=' : '<', b, call.key === 'signed_below'), 1, 0),
  );
};

const toInteger: PackageFormula = (cx, call) => {
  const [arg] = valuesOf(call);
  const signed = isSigned(arg);
  const width = wordWidth(arg.shape);
  if (!width || (width === 32 && !signed)) return undefined;
  const size = 2 ** (signed ? width - 1 : width);
  return operate(cx, between(call.result as ScalarShape, signed ? -size : 0, size - 1), call.body, [arg], {
    reports: true,
    fast: (word) => (signed ? bits.signed(word, width) : word),
  });
};

export const ARITH_FORMULAS: PackageFormulas = new Map([
  ['sized', sized],
  ['below', below],
  ['signed_below', below],
  ['conv_integer', toInteger],
]);

export const MISC_INTRINSICS: Intrinsics = new Map(
  entries('and_reduce or_reduce xor_reduce nand_reduce nor_reduce xnor_reduce', (cx, call) =>
    compileLogical(cx, call.key.replace('_reduce', '') as LogicalOperator, valuesOf(call), call.result, 'operand'),
  ),
);
