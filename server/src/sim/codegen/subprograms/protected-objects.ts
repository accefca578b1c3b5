import {
  originalOf,
  type Call,
  type Declaration,
  type Expression,
  type ProtectedBody,
  type Subprogram,
} from '../../../semantics';
import type { Data, Handle } from '../../runtime/data';
import { fail, Unsupported } from '../../runtime/errors';
import type { Compiler } from '../context/compiler';
import { Context } from '../context/context';
import { attachBodies, closingOf, declareAll } from '../context/declarative-part';
import { callableOf, declaredIn, type Callable, type Declared, type Definition } from '../context/definition';
import { Scope } from '../context/scope';
import type { ProtectedShape } from '../context/shape';
import type { Value } from '../context/value';
import { settle } from '../data/evaluation';
import * as js from '../js/expressions';
import type { Node } from '../js/tree';
import { compileReset, type Reusable } from '../optimise/reuse-objects';
import { shapeOfType } from '../subtypes';
import { variantFor } from './variants';

function protectedBodyOf({ type, scope }: ProtectedShape): ProtectedBody {
  // The generics of an instance have a scope of their own, inside that of the type.
  const around = type.generics.length > 0 ? (scope.parent as Scope) : scope;
  if (!around.bindings.has(type)) around.rarities?.supply?.(type);
  const binding = around.bindings.get(type);
  if (binding?.kind !== 'protected-body') fail(`protected type ${type.name} is used before its body is elaborated`);
  return binding.body;
}

/** An object of a protected type is one elaboration of the type's body. Its methods are compiled for it alone. */
class ProtectedObject implements Handle, Reusable {
  readonly protectedType: string;
  readonly scope: Scope;
  private readonly methods = new Map<Subprogram, Callable>();
  private readonly body: ProtectedBody;
  private readonly declarations: readonly Declaration[];
  /** Gives its variables their initial values again; null if that would not make it as good as new. */
  private resetter: (() => void) | null | undefined = undefined;

  constructor(
    private readonly compiler: Compiler,
    shape: ProtectedShape,
    path: Scope,
    /** The objects of its declaration that no call is using. */
    private readonly spare: ProtectedObject[],
  ) {
    const { type, scope: home } = shape;
    compiler.reporter.noteEffect();
    this.protectedType = type.name;
    this.body = protectedBodyOf(shape);
    this.scope = new Scope(home, path);
    this.scope.local = false;
    this.scope.needRarities().protectedType = type.declaration;
    this.declarations = [...type.declarations, ...this.body.declarations];
    declareAll(new Context(compiler, this.scope), this.declarations);
  }

  /** At the end of the subprogram that declares it. The next call can then use it, and its compiled methods. */
  close(): void {
    if (this.canReset()) this.spare.push(this);
  }

  reset(): this {
    this.compiler.reporter.noteEffect();
    this.resetter?.();
    return this;
  }

  canReset(): boolean {
    if (this.resetter === undefined)
      this.resetter = compileReset(new Context(this.compiler, this.scope), this.body, this.declarations);
    return this.resetter !== null;
  }

  /** The protected object that a name in its declaration denotes. */
  member(name: Expression): Data {
    return settle(new Context(this.compiler, this.scope), name).constant as Data;
  }

  method(subprogram: Subprogram): Callable {
    let run = this.methods.get(subprogram);
    if (!run) {
      const definition = declaredIn(this.scope, subprogram);
      const cx = new Context(this.compiler, this.scope);
      this.methods.set(subprogram, (run = callableOf(variantFor(cx, definition))));
    }
    return run;
  }
}

export function newProtectedObject(cx: Context, shape: ProtectedShape, name?: string): Value {
  if (shape.type.generics.length > 0 && !shape.scope.bindings.has(shape.type.generics[0])) {
    throw new Unsupported(`an object of type ${shape.type.name}, whose generics have no actuals`);
  }
  const path = cx.scope.child(name ?? '');
  if (shape.scope.local) return newLocalObject(cx, shape, path);
  const spare: ProtectedObject[] = [];
  const make = (): ProtectedObject => spare.pop()?.reset() ?? new ProtectedObject(cx.compiler, shape, path, spare);
  return { shape, code: cx.temp(js.call(make)), fresh: true };
}

/** An object whose type is declared in a subprogram. Its methods are closures, as they may use the objects of the call. */
class LocalObject implements Handle {
  constructor(
    readonly protectedType: string,
    private readonly names: readonly Subprogram[],
    private readonly methods: readonly Callable[],
    readonly close: () => void,
  ) {}

  method(subprogram: Subprogram): Callable {
    return this.methods[this.names.indexOf(subprogram)];
  }

  member(name: Expression): never {
    throw new Unsupported('an alias of a method in a protected type that a subprogram declares', name);
  }
}

function newLocalObject(outer: Context, shape: ProtectedShape, path: Scope): Value {
  const { type } = shape;
  const cx = outer.in(new Scope(shape.scope, path));
  cx.scope.needRarities().protectedType = type.declaration;
  cx.code.touchesState = true;
  const declarations = [...type.declarations, ...protectedBodyOf(shape).declarations];
  attachBodies(cx.scope, declarations);
  for (const item of declarations) cx.declare(item);
  const methods = type.declarations.filter((item) => item.kind === 'subprogram');
  const functions = methods.map((method) => declaredIn(cx.scope, method).localName ?? js.UNDEFINED);
  const close = js.lambda([], closingOf(cx, declarations));
  const operands = [js.ref(type.name), js.ref(methods), js.list(functions), close];
  return { shape, code: cx.temp(js.construct(LocalObject, operands)), fresh: true };
}

/** A method of an object that is known only when the call is made. `definition` gives just its signature. */
export interface DynamicMethod {
  readonly kind: 'dynamic';
  readonly definition: Declared;
  readonly code: Node;
}

export function methodOf(cx: Context, prefix: Expression, { callee, members = [] }: Call): Definition | DynamicMethod {
  let object = cx.expression(prefix);
  for (const member of members) {
    if (object.constant instanceof ProtectedObject)
      object = settle(new Context(cx.compiler, object.constant.scope), member);
    else
      object = {
        shape: shapeOfType(cx.in((object.shape as ProtectedShape).scope), member.type),
        code: js.method<ProtectedObject>(object.code, 'member', js.ref(member)),
      };
  }
  const method = originalOf(callee.genericMethod ?? callee);
  if (object.constant instanceof ProtectedObject) return declaredIn(object.constant.scope, method);
  const definition = declaredIn((object.shape as ProtectedShape).scope, method);
  return { kind: 'dynamic', definition, code: js.method<ProtectedObject>(object.code, 'method', js.ref(method)) };
}
