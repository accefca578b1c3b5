import { classOfObject, type NamedEntity, type ObjectClass } from '../../semantics';
import type { Location } from '../../syntax';
import type { Context } from '../codegen/context';
import type { Place } from '../codegen/places';
import type { Scope } from '../codegen/scope';
import { valueOf, type NetTree } from '../kernel/trees';
import { formOf, type BlockView, type ObjectView, type RunningDesign } from '../inspection';
import type { Data } from '../runtime/data';
import type { Elaboration } from './elaboration';
import type { Instance } from './instance';

/** The elaborated design as its observers see it. */
export function viewOf(elaboration: Elaboration): RunningDesign {
  const { compiler, units, root, options } = elaboration;
  const view = (kind: BlockView['kind'], name: string, location: Location, scope: Scope): BlockView => ({
    ...{ kind, name, location, children: [] },
    objects: (objectClass) => objectsOf(elaboration.context(scope), objectClass),
  });
  const instanceView = (instance: Instance, location: Location): BlockView => ({
    ...view(instance.kind === 'entity' ? 'instance' : 'block', instance.name, location, instance.scope),
    entity: instance.architecture?.entity.name,
    get children(): BlockView[] {
      const processes = instance.processes.map(({ process, scope }) =>
        view('process', process.name, process.place.location, scope),
      );
      return [...processes, ...instance.children.map((child) => instanceView(child, child.label ?? location))];
    },
  });
  return {
    kernel: compiler.kernel,
    top: instanceView(root as Instance, options.top),
    packages: units.usersPackages().map(([unit, scope]) => view('package', unit.key, unit, scope)),
    units: () => [...units.required],
  };
}

function objectsOf(cx: Context, objectClass: ObjectClass): ObjectView[] {
  return [...cx.scope.bindings].flatMap(([key, binding]) => {
    const declaration = key as NamedEntity;
    const { kind } = declaration;
    const isObject = kind === 'signal' || kind === 'variable' || kind === 'constant' || kind === 'interface';
    if (!isObject || binding.kind !== 'object' || classOfObject(declaration) !== objectClass) return [];
    const { place } = binding;
    const nets = place.kind === 'signal' ? (place.known as NetTree) : undefined;
    return {
      declaration,
      form: formOf(place.shape),
      nets,
      read: nets ? (): Data => valueOf(nets) : readerOf(cx, place),
    };
  });
}

function readerOf(cx: Context, { known, base }: Place): () => Data {
  return known === undefined
    ? (cx.compiler.linker.run(`return ()=>${base};`) as () => Data)
    : (): Data => known as Data;
}
