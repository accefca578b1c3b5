import { tunedForAnalysis } from '../../../host';
import { NotConstant } from '../../reporter';
import type { Compiler } from '../context/compiler';
import { Context } from '../context/context';
import type { Callable, Declared, Formal, Variant } from '../context/definition';
import { Code } from '../context/routine';
import type { Shape } from '../context/shape';
import type { Value } from '../context/value';
import * as js from '../js/expressions';
import type { Node } from '../js/tree';
import { isView } from '../optimise/slice-views';
import { isSmall, specialised } from '../optimise/specialise';
import { compileSubprogram } from './bodies';
import { signatureOf } from './signatures';

/** Of one subprogram. Further calls get the general one. */
const MAX_VARIANTS = 48;

/** It is compiled on its first call. */
class LazyVariant implements Variant {
  run: Callable | undefined = undefined;
  result: Shape | undefined = undefined;
  compiling = false;

  constructor(
    private readonly compiler: Compiler,
    private readonly definition: Declared,
    readonly formals: readonly Formal[],
  ) {}

  link(): Callable {
    return tunedForAnalysis(() => this.compile());
  }

  private compile(): Callable {
    const { compiler, definition } = this;
    if (this.compiling && compiler.reporter.folding) throw new NotConstant();
    const cx = new Context(compiler, definition.scope, new Code());
    const premature = compiler.prematureUses;
    this.compiling = true;
    try {
      const name = cx.code.local('constant');
      const result = compileSubprogram(cx, definition, this.formals, name);
      cx.return(name);
      const run = compiler.linker.run(
        cx.code.statements,
        definition.scope.path + definition.subprogram.key,
      ) as Callable;
      if (compiler.prematureUses === premature) [this.run, this.result] = [run, result];
      return run;
    } finally {
      this.compiling = false;
      // A function that the code captures may hold on to its context, and would keep the tree alive.
      cx.code.statements = [];
    }
  }
}

/** The variant that suits some actuals. Without any it is the general one. */
export function variantFor(cx: Context, definition: Declared, actuals: readonly Value[] = []): Variant {
  const signature = signatureOf(cx.compiler, definition);
  const specialises = actuals.length > 0 && cx.optimises('specialise') && isSmall(definition);
  let key = '';
  const formals = signature.parameters.map((shape, i): Formal => {
    const actual = actuals.at(i);
    if (!actual) return { shape };
    const special = isView(cx, actual)
      ? { formal: { shape, sliced: true }, key: '+' }
      : specialises && specialised(cx, definition, shape, actual);
    if (!special) return { shape };
    key += `${i}${special.key} `;
    return special.formal;
  });
  let variant = definition.variants.get(key);
  if (variant) return variant;
  if (key !== '' && definition.variants.size >= MAX_VARIANTS) return variantFor(cx, definition);
  definition.variants.set(key, (variant = new LazyVariant(cx.compiler, definition, formals)));
  return variant;
}

/** `callableOf` in generated code. */
export function callableCode(variant: Variant): Node {
  const object = js.ref(variant);
  return js.op(js.field(object, 'run'), '??', js.method(object, 'link'));
}
