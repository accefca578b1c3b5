import type { Scalar } from '../../semantics';
import type { Native, NativeContext, NativeFunction, NativePackage, Reference } from './native';

const HIGH = Number.MAX_VALUE;

/** Reports an argument outside the domain, and gives what the standard returns if the run goes on. */
type Reject = (problem: string, result: number) => number;

/** `implementation` gets the function's real parameters; the second is absent from an overload with one. */
function real(implementation: (reject: Reject, x: number, y?: number) => number): Native {
  return ({ key }, context) => {
    const reject: Reject = (problem, result) => {
      context.assertion('error', `math_real.${key}: ${problem}`, 'ieee');
      return result;
    };
    // Adding zero turns JavaScript's negative zero, as of ceil(-0.5), into the 0.0 that a design expects to print.
    return (x: Scalar, y?: number): number => implementation(reject, Number(x), y) + 0;
  };
}

function total(implementation: (x: number) => number): Native {
  return () =>
    (x: Scalar): number =>
      implementation(Number(x)) + 0;
}

function partial(implementation: (x: number) => number, inDomain: (x: number) => boolean, domain: string): Native {
  return real((reject, x) => (inDomain(x) ? implementation(x) : reject(`${x} is not ${domain}`, x)));
}

function bounded(reject: Reject, result: number): number {
  return Number.isFinite(result) ? result : reject('the result is outside the range of REAL', Math.sign(result) * HIGH);
}

function logarithm(implementation: (x: number) => number): Native {
  return real((reject, x, base) => {
    if (x <= 0) return reject(`${x} is not positive`, -HIGH);
    if (base === undefined) return implementation(x);
    if (base <= 0 || base === 1) return reject(`${base} is not a base of logarithms`, -HIGH);
    if (base === 2) return Math.log2(x);
    return base === 10 ? Math.log10(x) : Math.log(x) / Math.log(base);
  });
}

function power(reject: Reject, x: number, y = 0): number {
  if (x < 0 && y !== 0) return reject(`the base ${x} is negative`, 0);
  if (x === 0 && y <= 0) return reject(`the base is zero and the exponent ${y} is not positive`, 0);
  return bounded(reject, x ** y);
}

function modulo(reject: Reject, x: number, y = 0): number {
  if (y === 0) return reject('the divisor is zero', 0);
  const rest = Math.abs(x) - Math.floor(Math.abs(x) / Math.abs(y)) * Math.abs(y);
  if (x < 0 === y < 0) return Math.sign(y) * rest;
  return rest === 0 ? 0 : y - Math.sign(y) * rest;
}

/** The standard makes the trigonometric functions exact at the multiples of MATH_PI_OVER_2 within one turn. */
function quarterTurns(x: number): number | undefined {
  const turns = x / (Math.PI / 2);
  return Number.isInteger(turns) && Math.abs(turns) <= 4 ? turns : undefined;
}

function exactAtQuarters(implementation: (x: number) => number): Native {
  return total((x) => (quarterTurns(x) === undefined ? implementation(x) : Math.round(implementation(x))));
}

function tangent(reject: Reject, x: number): number {
  const turns = quarterTurns(x);
  if (turns === undefined) return Math.tan(x);
  return turns % 2 === 0 ? 0 : reject(`${x} is an odd multiple of pi / 2`, Math.sign(Math.sin(x)) * HIGH);
}

function arctangent(reject: Reject, y: number, x?: number): number {
  if (x === undefined) return Math.atan(y);
  return x === 0 && y === 0 ? reject('the point (0.0, 0.0) has no angle', 0) : Math.atan2(y + 0, x);
}

const FIRST_MODULUS = 2147483563;
const SECOND_MODULUS = 2147483399;

/** Far quicker than `%`, which past 32 bits is a loop in the processor. Exact for a product below 2^52. */
function remainder(product: number, modulus: number): number {
  return (product - Math.floor(product / modulus) * modulus) | 0;
}

/** L'Ecuyer's combined generator, with the standard's constants. */
function uniform(context: NativeContext): NativeFunction {
  return (seed1: Reference<number>, seed2: Reference<number>, x: Reference<number>): undefined => {
    if (seed1.value >= FIRST_MODULUS || seed2.value >= SECOND_MODULUS) {
      const limits = `${FIRST_MODULUS - 1} and ${SECOND_MODULUS - 1}`;
      context.assertion(
        'error',
        `math_real.uniform: the seeds ${seed1.value} and ${seed2.value} may be at most ${limits}`,
      );
      x.value = 0;
      return;
    }
    seed1.value = remainder(seed1.value * 40014, FIRST_MODULUS);
    seed2.value = remainder(seed2.value * 40692, SECOND_MODULUS);
    const difference = seed1.value - seed2.value;
    x.value = (difference < 1 ? difference + FIRST_MODULUS - 1 : difference) * 4.656613e-10;
  };
}

export const MATH_REAL: NativePackage = {
  sign: total(Math.sign),
  ceil: total(Math.ceil),
  floor: total(Math.floor),
  round: total((x) => Math.sign(x) * Math.round(Math.abs(x))),
  trunc: total(Math.trunc),
  '"mod"': real(modulo),
  realmax: () => Math.max,
  realmin: () => Math.min,
  uniform: (_, context) => uniform(context),
  sqrt: real((reject, x) => (x < 0 ? reject(`${x} is negative`, 0) : Math.sqrt(x))),
  cbrt: total(Math.cbrt),
  exp: total((x) => Math.min(Math.exp(x), HIGH)),
  log: logarithm(Math.log),
  log2: logarithm(Math.log2),
  log10: logarithm(Math.log10),
  '"**"': real(power),
  sin: exactAtQuarters(Math.sin),
  cos: exactAtQuarters(Math.cos),
  tan: real(tangent),
  arcsin: partial(Math.asin, (x) => Math.abs(x) <= 1, 'from -1.0 to 1.0'),
  arccos: partial(Math.acos, (x) => Math.abs(x) <= 1, 'from -1.0 to 1.0'),
  arctan: real(arctangent),
  sinh: real((reject, x) => bounded(reject, Math.sinh(x))),
  cosh: real((reject, x) => bounded(reject, Math.cosh(x))),
  tanh: total(Math.tanh),
  arcsinh: total(Math.asinh),
  arccosh: partial(Math.acosh, (x) => x >= 1, 'at least 1.0'),
  arctanh: partial(Math.atanh, (x) => Math.abs(x) < 1, 'between -1.0 and 1.0'),
};
