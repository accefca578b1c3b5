import { isUnbound, wrongClass, wrongType } from '../../design';
import {
  classOfObject,
  printSource,
  type ExternalName,
  type NamedEntity,
  type ObjectDeclaration,
  type Scalar,
  type ScalarType,
} from '../../semantics';
import { conform, Context, settle, shapeOf, type Binding, type Place, type Scope } from '../codegen';
import { RuntimeError } from '../runtime/errors';
import { image } from '../runtime/image';
import type { Elaboration } from './elaboration';
import { regionOf } from './region-scope';

function named(scope: Scope, key: string): [NamedEntity, Binding] | undefined {
  for (const entry of scope.bindings)
    if ((entry[0] as Partial<NamedEntity>).key === key) return entry as [NamedEntity, Binding];
  return undefined;
}

export function resolveExternalName(elaboration: Elaboration, cx: Context, name: ExternalName): Place {
  const refuse = (reason: string): never => {
    throw new RuntimeError(`${printSource(name, 100)}: ${reason}`, name);
  };
  const now = new Context(cx.compiler, cx.scope);
  const steps = name.path.map(({ key, index }) => {
    const value = index && settle(now, index);
    return value ? `${key}(${image(value.shape.type as ScalarType, value.constant as Scalar)})` : key;
  });
  let scope = startOf(elaboration, cx.scope, name, steps) ?? refuse('the start of the path does not exist');
  for (const step of steps.slice(0, -1)) {
    const child = regionOf(scope)?.children.find((each) => each.name === step && !isUnbound(each));
    const region = child ? undefined : named(scope, step)?.[1];
    scope =
      child?.scope ?? (region?.kind === 'region' ? region.scope : refuse(`${scope.path} has no ${step}, or not yet`));
  }
  const last = steps[steps.length - 1];
  const [object, binding] = named(scope, last) ?? refuse(`${scope.path} has no object ${last}`);
  if ((binding.kind !== 'object' && binding.kind !== 'late') || !('subtype' in object))
    return refuse(`${last} is not an object`);
  const place = binding.kind === 'late' ? binding.place() : binding.place;
  const declaration = object as ObjectDeclaration;
  if (classOfObject(declaration) !== name.class) refuse(wrongClass(declaration, name));
  const declared = shapeOf(cx, name.subtype);
  if (declared.type !== place.shape.type) refuse(wrongType(declaration, place.shape.type, declared.type));
  const composite = declared.kind === 'array' || declared.kind === 'record';
  return composite
    ? { ...place, shape: conform(cx, place.shape, declared, `the external name of ${place.name}`) }
    : place;
}

export function packageNamed(elaboration: Elaboration, library: string, key: string): Scope | undefined {
  const { design, top } = elaboration.options;
  const unit = design.primaryUnit(library === 'work' ? design.analysisOf(top).library : library, key)?.unit;
  return unit?.kind === 'package' ? elaboration.libraryPackage(unit) : undefined;
}

/** The region that a path starts in. Takes the steps that lead there off the list. */
function startOf(elaboration: Elaboration, from: Scope, { root }: ExternalName, steps: string[]): Scope | undefined {
  const { topScope, options } = elaboration;
  if (root.kind === 'absolute') return steps.shift() === options.top.entity.key ? topScope : undefined;
  if (root.kind !== 'relative') {
    const [library, key] = steps.splice(0, 2);
    return packageNamed(elaboration, library, key);
  }
  let scope: Scope | undefined = from;
  while (scope && !regionOf(scope)) scope = scope.parent;
  for (let i = 0; i < root.up; i++) scope = scope && regionOf(scope)?.parent?.scope;
  return scope;
}
