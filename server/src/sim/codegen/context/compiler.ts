import {
  EffectAnalysis,
  isInSubprogram,
  originalOf,
  type Design,
  type ExternalName,
  type NamedEntity,
  type Package,
  type PackageBody,
  type Signal,
  type Subprogram,
} from '../../../semantics';
import type { Location, Standard } from '../../../syntax';
import type { Kernel } from '../../kernel/kernel';
import type { NativeContext } from '../../natives';
import { ALL_OPTIMISATIONS, type Optimisation, type Optimisations } from '../../optimisations';
import type { Reporter } from '../../reporter';
import { fail } from '../../runtime/errors';
import type { FileTable } from '../../runtime/files';
import type { Numeric } from '../../runtime/numeric';
import type { KeptCode } from '../optimise/keep-code';
import { Context, type Lowering } from './context';
import type { CoverageHooks, DebugHooks } from './hooks';
import { Linker } from './linker';
import type { Place, SignalObject } from './place';
import { Registers } from './registers';
import type { Binding, Scope } from './scope';
import { isSameShape, type Shape } from './shape';
import { Switches } from './switches';

export interface CompilerOptions {
  readonly design: Design;
  /** Each of these two has hooks compiled into the user's code, and must be among the observers too. */
  readonly counters?: CoverageHooks;
  readonly debugger?: DebugHooks;
  /** Is asked as a subprogram is compiled. What it gives is called each time that the subprogram is entered. */
  readonly entryProbe?: (subprogram: Subprogram) => (() => void) | undefined;
  /** `false` turns VITAL's timing checks off. */
  readonly timingChecks?: boolean;
  /** Default: all. */
  readonly optimisations?: Optimisations;
  /** Of earlier simulations. This one adds to it. */
  readonly keptCode?: KeptCode;
  /** Takes the JavaScript of each process and subprogram, laid out for reading. */
  readonly dumpCode?: (title: string, code: string) => void;
}

/** What compiling needs from the elaboration of the design. */
export interface Elaborator {
  /** Of a package that is a library unit. */
  libraryPackage(unit: Package): Scope;
  /** Elaborates what an instance of a package that is a library unit needs, and gives the declarations of its body. */
  packageBody(unit: Package): PackageBody | undefined;
  /** Lets the scope of `cx` elaborate each declaration of one of our own packages when it is first needed. */
  supplyOnDemand(cx: Context, unit: Package): void;
  declareSignal(cx: Context, declaration: Signal): void;
  externalName(cx: Context, name: ExternalName): Place;
  /** Where a name of a signal is now: an alias of a port is declared before the port takes the nets of its actual. */
  currentPlace(place: Place): Place;
  /** Something that lasts has the nets of this signal, so it must not take others. */
  holdNets(signal: SignalObject): void;
}

/** It means the same from every scope. Inside its instances, what has generics stands for the instance. */
function hasOneElaboration(entity: NamedEntity): boolean {
  const { origin, parent } = entity;
  if (origin || parent?.kind !== 'package' || parent.parent?.kind !== 'library') return false;
  return (
    [entity, parent].every((each) => !('generics' in each) || each.generics.length === 0) && !parent.uninstantiated
  );
}

/** What all the code of one simulation shares. */
export class Compiler {
  readonly linker: Linker;
  readonly effects: EffectAnalysis;
  readonly registers = new Registers();
  /** The state of NUMERIC_STD and NUMERIC_BIT, by the name that their warnings give. */
  readonly numerics = new Map<string, Numeric>();
  /** Every signal and port, in no order. The ports that may share nets join them when the hierarchy is complete. */
  readonly signals: SignalObject[] = [];
  /** Counts the uses of what was not elaborated yet. Code that met one is not kept. */
  prematureUses = 0;
  /** Some array type starts below -2^53, as one over a 64-bit INTEGER does, so indexes may be no JavaScript numbers. */
  longIndexes = false;
  readonly switches: Switches;
  /** Most lookups are of what a package declares, which no scope on the way binds. */
  private readonly inPackages = new Map<NamedEntity, Binding>();
  private readonly latestShapes = new Map<object, Shape>();

  constructor(
    readonly lowering: Lowering,
    readonly kernel: Kernel,
    readonly reporter: Reporter,
    readonly files: FileTable,
    readonly natives: NativeContext,
    readonly elaborator: Elaborator,
    readonly options: CompilerOptions,
  ) {
    this.switches = new Switches(options.optimisations ?? ALL_OPTIMISATIONS, !!options.counters, !!options.debugger);
    this.effects = new EffectAnalysis(options.design);
    this.linker = new Linker(this);
  }

  standardAt({ source }: Location): Standard {
    return this.options.design.standardOf(source);
  }

  optimises(name: Optimisation): boolean {
    return this.switches.isOn(name);
  }

  /** The instances of a declaration mostly have one shape, and then keep one object for it. */
  usualShape<Kind extends Shape>(key: object, shape: Kind): Kind {
    const latest = this.latestShapes.get(key);
    if (latest && isSameShape(latest, shape)) return latest as Kind;
    this.latestShapes.set(key, shape);
    return shape;
  }

  /** What a declaration is bound to, seen from a scope; nothing if it has not been elaborated. */
  find(from: Scope, entity: NamedEntity): Binding | undefined {
    let binding = this.inPackages.get(entity) ?? from.bindingOf(entity);
    if (binding) return binding;
    // What a package instance has copied is bound as its original, unless the scope binds the copy itself.
    binding = this.ownerOf(from, entity)?.bindings.get(originalOf(entity));
    if (binding && hasOneElaboration(entity)) this.inPackages.set(entity, binding);
    return binding;
  }

  /** As `find`, also where the package that declares it is local and has not been elaborated. */
  peek(from: Scope, entity: NamedEntity): Binding | undefined {
    const home = entity.origin?.instance ?? entity.parent;
    const unknown =
      home?.kind === 'package' && home.parent?.kind !== 'library' && !from.ownerOf(entity) && !this.peek(from, home);
    return unknown ? undefined : this.find(from, entity);
  }

  /** As `find`, for what must be there, and of one of some kinds. */
  lookUp<Kind extends Binding['kind']>(from: Scope, entity: NamedEntity, ...kinds: Kind[]): Binding & { kind: Kind } {
    const binding = this.find(from, entity) ?? this.declareEarly(from, entity);
    if (!binding) {
      this.prematureUses++;
      fail(`${entity.name} is used before it is elaborated`);
    }
    if (!kinds.includes(binding.kind as Kind)) throw new Error(`${entity.name} is bound as ${binding.kind}`);
    return binding as Binding & { kind: Kind };
  }

  /** The drivers of a process are made before it runs, but their names may use a static constant of a block or a subprogram in it. */
  private declareEarly(from: Scope, entity: NamedEntity): Binding | undefined {
    if (
      from.local ||
      !from.process ||
      (entity.kind !== 'constant' && entity.kind !== 'subtype') ||
      !isInSubprogram(entity)
    )
      return undefined;
    const scope = from.child();
    new Context(this, scope).declare(entity);
    return scope.bindings.get(entity);
  }

  /** The scope that binds a declaration, or the original that it is a copy of. */
  ownerOf(from: Scope, entity: NamedEntity): Scope | undefined {
    const owner = from.ownerOf(entity);
    if (owner) return owner;
    if (entity.origin) {
      // The formal package of a component is bound where that is instantiated, though the component be a copy.
      const { parent } = entity;
      const instance = this.packageScope(
        from,
        parent?.kind === 'package' && from.ownerOf(parent) ? parent : entity.origin.instance,
      );
      const original = originalOf(entity);
      if (instance.bindings.has(original)) return instance;
      // What a protected type declares is bound in each of its objects.
      return this.ownerOf(instance, entity.origin.declaration) ?? from.ownerOf(original);
    }
    if (entity.parent?.kind !== 'package') return undefined;
    const scope = this.packageScope(from, entity.parent);
    if (!scope.bindings.has(entity)) scope.rarities?.supply?.(entity);
    return scope.bindings.has(entity) ? scope : undefined;
  }

  packageScope(from: Scope, unit: Package): Scope {
    const isLibraryUnit = unit.parent?.kind === 'library' && !from.ownerOf(unit);
    return isLibraryUnit ? this.elaborator.libraryPackage(unit) : this.lookUp(from, unit, 'region').scope;
  }
}
