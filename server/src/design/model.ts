// The elaborated design: a tree of regions. Every node points into the resolved model, which all instances of a
// statement share. `Scope` is what the evaluator keeps of a region, and means nothing here.
import type {
  Architecture,
  Block,
  BlockConfiguration,
  CaseGenerate,
  Component,
  Configuration,
  Entity,
  ForGenerate,
  GenerateBody,
  IfGenerate,
  Instantiation,
  InterfaceObject,
  Maps,
  ObjectAssociation,
  Process,
  Scalar,
  StaticValue,
} from '../semantics';
import type { Diagnostic, Location } from '../syntax';

export type Region<Scope = unknown> = Instance<Scope> | BlockRegion<Scope> | GenerateRegion<Scope>;

interface RegionBase<Scope> {
  /** Its step in a path: the key of its label, as `lane(3)` for an iteration. The top has that of its entity. */
  readonly name: string;
  readonly parent: Region<Scope> | undefined;
  readonly depth: number;
  readonly scope: Scope;
  /** Both are in the order of the statements. It has no children until it is expanded. */
  readonly children: readonly Region<Scope>[];
  readonly processes: readonly Process[];
}

export interface Instance<Scope = unknown> extends RegionBase<Scope> {
  readonly kind: 'instance';
  /** The top has none. */
  readonly statement: Instantiation | undefined;
  readonly binding: InstanceBinding;
  /** The generic constants of its entity, without those whose values are unknown. */
  readonly generics: ReadonlyMap<InterfaceObject, StaticValue>;
}

export interface BlockRegion<Scope = unknown> extends RegionBase<Scope> {
  readonly kind: 'block';
  readonly statement: Block;
  readonly header: Header<Block>;
  readonly configuration: Configured;
}

/** One iteration of a for generate, or the branch that an if or case generate takes. */
export interface GenerateRegion<Scope = unknown> extends RegionBase<Scope> {
  readonly kind: 'generate';
  readonly statement: ForGenerate | IfGenerate | CaseGenerate;
  readonly body: GenerateBody;
  readonly configuration: Configured;
  /** The value of the parameter. */
  readonly index: Scalar | undefined;
  /** Otherwise a value is unknown, and this stands for any number of iterations, or for a branch that may be taken. */
  readonly isDecided: boolean;
}

/** What a configuration declaration says of a region. That is undecided where it depends on an unknown index. */
export type Configured = BlockConfiguration | 'undecided' | undefined;

/** The generics and ports of a component, an entity or a block, with their actuals. */
export interface Header<Owner extends Component | Entity | Block = Component | Entity | Block> extends Maps {
  readonly owner: Owner;
}

/** A port with its actuals: none if it is open, and several if it is associated part by part. */
export interface Connection {
  readonly port: InterfaceObject;
  readonly associations: readonly Connected[];
}

export type Connected = ObjectAssociation & Required<Pick<ObjectAssociation, 'actual'>>;

export type InstanceBinding = Bound | Unbound;

export interface Bound {
  readonly kind: 'bound';
  /** Where there is one, the statement connects the component, whose generics and ports are the entity's actuals. */
  readonly component: Header<Component> | undefined;
  readonly entity: Header<Entity>;
  /** Absent only with a `fault`. */
  readonly architecture: Architecture | undefined;
  /** The configuration declaration that the binding names. */
  readonly declaration: Configuration | undefined;
  readonly configuration: BlockConfiguration | undefined;
  /** The architecture's own file names it, which leaves no doubt among those of one name. */
  readonly isMeant: boolean;
  /** Why a namesake of the entity may be meant. */
  readonly guess: Diagnostic | undefined;
  /** Why it cannot be elaborated. The maps then lack what does not fit. */
  readonly fault: Fault | undefined;
}

export interface Unbound {
  readonly kind: 'unbound';
  readonly component: Header<Component> | undefined;
  /**
   * It is bound to `open`; the default binding finds `no-entity`; its unit is `unknown`, as in a missing library; or
   * which configuration applies is `undecided`.
   */
  readonly cause: 'open' | 'no-entity' | 'unknown' | 'undecided';
}

export interface Fault {
  readonly message: string;
  readonly location: Location;
}
