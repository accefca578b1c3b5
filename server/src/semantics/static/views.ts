import type { Argument, Expression, InterfaceObject, Mode, ModeViewIndication } from '../model';
import { isPart } from './names';

/** The mode of an element, or the view that gives each of its own elements one. */
export type ElementMode = Exclude<Mode, 'view'> | ModeViewIndication;

const CONVERSE = { in: 'out', out: 'in', inout: 'inout', buffer: 'in', linkage: 'linkage' } as const;

/** The modes that a view gives the elements of a record, by position. */
export function elementModes({ view, converse }: Omit<ModeViewIndication, 'array'>): readonly ElementMode[] {
  if (!converse) return view.elements;
  return view.elements.map((mode) =>
    typeof mode === 'string' ? CONVERSE[mode] : { ...mode, converse: !mode.converse },
  );
}

/** The mode of an interface object or of a part of one, through aliases and mode views. */
export function modeOfPart(name: Expression): ElementMode | undefined {
  if (name.kind === 'object') {
    const { object } = name;
    if (object.kind === 'object-alias') return modeOfPart(object.aliased);
    return object.kind !== 'interface' ? undefined : object.mode === 'view' ? object.view : object.mode;
  }
  if (!isPart(name)) return undefined;
  const outer = modeOfPart(name.prefix);
  return typeof outer === 'object' && name.kind === 'selected' ? elementModes(outer)[name.element.position] : outer;
}

/** An actual, with the mode of the formal or of the part of it that it is associated with. */
export interface ViewedActual {
  readonly name: Expression;
  readonly mode: ElementMode;
}

/** What a call gives to a parameter that has a mode view, split as far as names can: an array keeps its view. */
export function viewedActuals({ view }: InterfaceObject, argument: Argument): ViewedActual[] {
  if (!view || !argument) return [];
  if (argument.kind !== 'associations') return split(argument, view);
  return argument.associations.flatMap(({ part, actual }) =>
    actual ? split(actual, (part && modeOfPart(part)) ?? view) : [],
  );
}

function split(name: Expression, mode: ElementMode): ViewedActual[] {
  const { type, source, start, end } = name;
  if (typeof mode === 'string' || type !== mode.view.subtype.type || type.kind !== 'record') return [{ name, mode }];
  return elementModes(mode).flatMap((inner, i) => {
    const element = type.elements[i];
    return split({ kind: 'selected', source, start, end, type: element.subtype.type, prefix: name, element }, inner);
  });
}
