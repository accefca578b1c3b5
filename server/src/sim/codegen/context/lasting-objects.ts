// The bindings of elaborated constants and variables. A netlist has some for each gate, so they make a place only on demand.
import type { ObjectDeclaration } from '../../../semantics';
import type { Data } from '../../runtime/data';
import * as js from '../js/expressions';
import type { Node } from '../js/tree';
import { describeObject, placeOfValue, type Place } from './place';
import { isList, type Shape } from './shape';
import { constant } from './value';

export class KnownConstant {
  constructor(
    private readonly declaration: ObjectDeclaration,
    readonly shape: Shape,
    readonly data: Data,
  ) {}

  get kind(): 'object' {
    return 'object';
  }

  get place(): Place {
    return placeOfValue(constant(this.shape, this.data), describeObject(this.declaration));
  }
}

/** Of a process, a package or a protected object. */
export class LastingVariable {
  constructor(
    private readonly declaration: ObjectDeclaration,
    readonly shape: Shape,
    /** A list, which is assigned in place, or else a cell. */
    readonly storage: Data | { value: Data },
  ) {}

  get kind(): 'object' {
    return 'object';
  }

  get place(): Place {
    return this.placeIn(js.ref(this.storage));
  }

  placeIn(storage: Node): Place {
    const { shape, declaration } = this;
    const base = isList(shape) ? storage : js.field<{ value: Data }>(storage, 'value');
    return { kind: 'variable', shape, base, name: describeObject(declaration), state: true };
  }
}
