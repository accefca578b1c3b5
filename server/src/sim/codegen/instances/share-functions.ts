// `share-functions`: a function of an architecture, a generate statement or a process is compiled once for the instances
// in which it means the same. All the cells with
//
//     architecture model of lut is
//       function choose (data : bit_vector; address : std_ulogic_vector) return std_ulogic is …
//
// get the `choose` of the first, and so can share the processes that call it. The constants and the functions that it
// names must be the same, and so must the types around it. It must name no signal, variable or file outside itself.
import {
  classOfObject,
  walkDeclarations,
  walkExpression,
  type Call,
  type Declaration,
  type Generic,
  type NamedEntity,
  type SubprogramBody,
  type Type,
} from '../../../semantics';
import { locate, type Context } from '../context/context';
import { attachBodies } from '../context/declarative-part';
import type { Binding, Scope } from '../context/scope';
import { inputOfDeclaration, type Input } from './inputs';
import { needsItsInstance } from './process-names';

/** Of one function. Further instances keep their own. */
const MAX_MEANINGS = 8;

interface Family {
  /** What it may take from the scopes around it. */
  readonly declarations: readonly object[];
  readonly meanings: { readonly inputs: readonly (Input | undefined)[]; readonly binding: Binding }[];
}

function holdsProtected(type: Type): boolean {
  if (type.kind === 'record') return type.elements.some(({ subtype }) => holdsProtected(subtype.type));
  return type.kind === 'array' ? holdsProtected(type.element.type) : type.kind === 'protected' || !!type.formal;
}

/** It has no path, and no generics. */
function isPlain(item: Declaration | Generic): boolean {
  if (item.kind === 'variable') return !holdsProtected(item.subtype.type);
  if (item.kind === 'subprogram-body') return item.generics.length === 0;
  return ['constant', 'interface', 'type', 'subtype', 'object-alias'].includes(item.kind);
}

function familyOf(around: Scope, body: SubprogramBody): Family | undefined {
  const named = new Set<NamedEntity>();
  let isSharable = true;
  const noteCall = ({ callee, arguments: given }: Call): void => {
    named.add(callee);
    isSharable &&= callee.implementation.kind !== 'instance' && given.every((item) => item?.kind !== 'associations');
  };
  walkDeclarations([body], {
    declaration: (item) => void (isSharable &&= isPlain(item)),
    sequential: (statement) => void (statement.kind === 'procedure-call' && noteCall(statement)),
    expression: (root) =>
      walkExpression(root, (part) => {
        isSharable &&= !needsItsInstance(part);
        if (part.kind === 'call') noteCall(part);
        if (part.kind !== 'object') return;
        named.add(part.object);
        isSharable &&= classOfObject(part.object) === 'constant' || !around.ownerOf(part.object);
      }),
  });
  if (!isSharable) return undefined;
  named.delete(body.specification);
  const declarations = new Set<object>([...named].filter((entity) => around.ownerOf(entity)));
  // The model does not list the types that code needs, nor the packages through which it reaches other things.
  for (let scope: Scope | undefined = around; scope; scope = scope.parent)
    for (const [key, { kind }] of scope.bindings)
      if (kind === 'subtype' || kind === 'protected-body' || (key as NamedEntity).kind === 'package')
        declarations.add(key);
  return { declarations: [...declarations], meanings: [] };
}

function isSame(a: Input | undefined, b: Input | undefined): boolean {
  return !!a && !!b && a.isLike(b) && a.hasValueOf(b);
}

export class SharedFunctions {
  /** Most functions have one instance, so they are looked into only at the second. */
  private readonly families = new Map<SubprogramBody, Family | 'met' | undefined>();

  /** Elaborates the declarative part of a region or a process. */
  declareAll(cx: Context, declarations: readonly Declaration[]): void {
    attachBodies(cx.scope, declarations);
    for (const item of declarations) {
      locate(item, () => cx.declare(item));
      if (item.kind === 'subprogram-body' && item.specification.result && cx.optimises('share-functions'))
        this.share(cx.scope, item);
    }
  }

  private share(scope: Scope, body: SubprogramBody): void {
    if (!this.families.has(body)) return void this.families.set(body, 'met');
    let family = this.families.get(body);
    if (family === 'met') this.families.set(body, (family = familyOf(scope, body)));
    if (!family) return;
    const inputs = family.declarations.map((declaration) => inputOfDeclaration(scope, declaration));
    const same = family.meanings.find((meaning) => meaning.inputs.every((input, i) => isSame(input, inputs[i])));
    if (same) scope.bindings.set(body.specification, same.binding);
    else if (family.meanings.length < MAX_MEANINGS)
      family.meanings.push({ inputs, binding: scope.bindings.get(body.specification) as Binding });
  }
}
