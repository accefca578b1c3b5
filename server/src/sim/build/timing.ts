import type { Region } from '../../design';
import { isBuiltInType, type Entity, type InterfaceObject, type Scalar } from '../../semantics';
import { boundsOf, KnownConstant, lengthOf, type Context, type Place, type Shape } from '../codegen';
import type { SimulationOptions } from '../options';
import type { Data } from '../runtime/data';
import { narrow } from '../runtime/scalars';
import type { TimedInstance, TimingGeneric } from '../sdf';
import { SharablePort } from './sharable-port';

/** Gives an instance's generics the values of the SDF files, and turns its timing checks off if that is asked for. */
export function applyTiming(
  { annotator, timingChecks }: SimulationOptions,
  cx: Context,
  instance: Region,
  entity: Entity,
  component?: string,
): void {
  if (!annotator && timingChecks !== false) return;
  const placeOf = (object: InterfaceObject): Place => cx.compiler.lookUp(cx.scope, object, 'object').place;
  const shapeOf = (port: InterfaceObject): Shape => {
    const binding = cx.scope.bindings.get(port);
    return (binding instanceof SharablePort ? binding : placeOf(port)).shape;
  };
  const generics = entity.generics.filter((generic) => generic.kind === 'interface');
  const describe = (): TimedInstance => ({
    generics: new Map(generics.flatMap((generic) => timingOf(placeOf(generic)).map((timing) => [generic.key, timing]))),
    ports: new Map(entity.ports.map((port) => [port.key, portBounds(shapeOf(port))])),
  });
  const changed = annotator?.annotate(labelsOf(instance), component ? [entity.key, component] : [entity.key], describe);
  for (const generic of generics) {
    const { shape, known } = placeOf(generic);
    const times = changed?.get(generic.key)?.values();
    const off = timingChecks === false && generic.key === 'timingcheckson' && isBuiltInType(shape.type, 'boolean');
    if (times || off)
      cx.scope.bindings.set(generic, new KnownConstant(generic, shape, times ? refilled(known as Data, times) : 0));
  }
}

function labelsOf({ parent, name }: Region): string[] {
  return parent ? [...labelsOf(parent), name] : [];
}

function portBounds(shape: Shape): [number, number] | undefined {
  return shape.kind === 'array' ? [Number(boundsOf(shape).left), Number(boundsOf(shape).right)] : undefined;
}

/** Nothing unless the generic is a time, or an array of times or of such arrays. */
function timingOf({ shape, known }: Place): TimingGeneric[] {
  const bounds = shape.kind === 'array' && shape.index.type.kind === 'integer' ? portBounds(shape) : undefined;
  let transitions = 1;
  for (; shape.kind === 'array'; shape = shape.element)
    if (shape.index.type.kind === 'enumeration') transitions = Number(lengthOf(shape));
  if (!isBuiltInType(shape.type, 'time')) return [];
  return [{ transitions, bounds, values: timesIn(known as Data, []) }];
}

function timesIn(data: Data, times: bigint[]): bigint[] {
  if (!Array.isArray(data)) times.push(BigInt(data as Scalar));
  else for (const element of data) timesIn(element, times);
  return times;
}

function refilled(old: Data, times: Iterator<bigint>): Data {
  return Array.isArray(old) ? old.map((element) => refilled(element, times)) : narrow(times.next().value as bigint);
}
