import { isUnbound, type Region } from '../../design';
import { classOfObject, type Expression, type NamedEntity, type ObjectClass, type Subprogram } from '../../semantics';
import type { Location } from '../../syntax';
import { readerOf, settle, type Context, type Scope } from '../codegen';
import type { BlockView, ObjectView, ProcessView, RunningDesign } from '../inspection';
import { SignalHandle } from '../kernel/handles';
import type { NetTree } from '../kernel/trees';
import type { Data } from '../runtime/data';
import { Finish, Interruption } from '../runtime/errors';
import type { Elaboration } from './elaboration';
import { formOf } from './forms';
import type { ProcessInstance } from './processes';

/** The elaborated design as its observers see it. */
export function viewOf(elaboration: Elaboration, root: Region<Scope>): RunningDesign {
  const { compiler, units, options } = elaboration;
  const view = (kind: BlockView['kind'], name: string, location: Location, scope: Scope): BlockView => ({
    ...{ kind, name, location, children: [] },
    objects: (objectClass) => objectsOf(elaboration.context(scope), objectClass),
  });
  let processesByScope: Map<Scope | undefined, ProcessInstance[]> | undefined;
  const regionView = (region: Region<Scope>, location: Location): BlockView => ({
    ...view(region.kind === 'instance' ? 'instance' : 'block', region.name, location, region.scope),
    entity:
      region.kind === 'instance' && region.binding.kind === 'bound' ? region.binding.entity.owner.name : undefined,
    get children(): BlockView[] {
      processesByScope ??= groupByScope(elaboration.processes);
      const processes = (processesByScope.get(region.scope) ?? []).map(({ process, scope }) =>
        view('process', process.name, process.place.location, scope),
      );
      const regions = region.children.filter((child) => !isUnbound(child));
      return [...processes, ...regions.map((child) => regionView(child, child.statement?.label ?? location))];
    },
  });
  let processes: ProcessView[] | undefined;
  return {
    model: options.design,
    kernel: compiler.kernel,
    top: regionView(root, options.top),
    packages: units.usersPackages().map(([unit, scope]) => view('package', unit.key, unit, scope)),
    units: () => [...units.required],
    processes: () => (processes ??= elaboration.processes.map((each) => processView(elaboration, each))),
    call: (callee, values) => callFunction(elaboration.context(), callee, values),
    markFiles: () => compiler.files.mark(),
    finish(): never {
      throw new Finish('finished');
    },
  };
}

/** By the scope around each. */
function groupByScope(processes: readonly ProcessInstance[]): Map<Scope | undefined, ProcessInstance[]> {
  const groups = new Map<Scope | undefined, ProcessInstance[]>();
  for (const each of processes) {
    const group = groups.get(each.scope.parent);
    if (group) group.push(each);
    else groups.set(each.scope.parent, [each]);
  }
  return groups;
}

function processView({ compiler: { kernel } }: Elaboration, { statement, process }: ProcessInstance): ProcessView {
  let probe: Interruption | undefined;
  return {
    statement,
    isCurrent: () => kernel.current === process,
    callStack(): Location[] {
      if (!process.stack) return [];
      try {
        if (!probe) process.stack.throw((probe = new Interruption('the run is over')));
      } catch (error) {
        if (error !== probe) throw error;
      }
      return probe?.frames.map(({ location }) => location).reverse() ?? [];
    },
  };
}

function callFunction(cx: Context, callee: Subprogram, values: readonly number[]): Data | undefined {
  const { source, start, end, parameters, result } = callee;
  if (!result) return undefined;
  const given = parameters.map(({ subtype: { type } }, i): Expression | undefined =>
    i < values.length ? { kind: 'literal', value: values[i], type, source, start, end } : undefined,
  );
  const place = { source, start, end, type: result.type };
  try {
    return settle(cx, { ...place, kind: 'call', callee, arguments: given, operator: false }).constant as Data;
  } catch (error) {
    if (error instanceof Interruption) return undefined;
    throw error;
  }
}

function objectsOf(cx: Context, objectClass: ObjectClass): ObjectView[] {
  return [...cx.scope.bindings].flatMap(([key, binding]) => {
    const declaration = key as NamedEntity;
    const { kind } = declaration;
    const isObject = kind === 'signal' || kind === 'variable' || kind === 'constant' || kind === 'interface';
    if (!isObject || binding.kind !== 'object' || classOfObject(declaration) !== objectClass) return [];
    const { place } = binding;
    const signal =
      place.kind === 'signal' ? new SignalHandle(place.signal?.storage ?? (place.known as NetTree)) : undefined;
    return {
      declaration,
      form: formOf(place.shape),
      signal,
      read: signal ? (): Data => signal.read() : readerOf(cx, place),
    };
  });
}
