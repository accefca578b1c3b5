import type { Expression, LoopParameter, PackageBody, ProtectedBody, TypeDeclaration } from '../../../semantics';
import type { Process as KernelProcess } from '../../kernel/process';
import type { Definition } from './definition';
import type { Place } from './place';
import type { Shape } from './shape';
import { SmallMap } from './small-map';

/** What elaboration has made of a declaration. */
export type Binding =
  | { readonly kind: 'object'; readonly place: Place }
  /** An alias of an external name, which may be declared before what it names exists. */
  | { readonly kind: 'late'; readonly place: () => Place }
  | { readonly kind: 'subtype'; readonly shape: Shape }
  | { readonly kind: 'subprogram'; readonly definition: Definition }
  | { readonly kind: 'protected-body'; readonly body: ProtectedBody; readonly scope: Scope }
  /** Of a package, an entity, an architecture, or the label of a block, generate statement or process. */
  | { readonly kind: 'region'; readonly scope: Scope };

/** The `'PATH_NAME` and `'INSTANCE_NAME` of a region, each ending in a colon. */
export interface Paths {
  readonly path: string;
  readonly instanceName: string;
}

/** What few scopes have. */
interface Rarities {
  /** Elaborates a declaration of a library package that is needed before its turn. */
  supply?: (declaration: object) => void;
  /** Of an uninstantiated package that is no library unit. */
  genericBody?: PackageBody;
  /** Of an object of a protected type: inside it, the name of the type has the path of the object. */
  protectedType?: TypeDeclaration;
  /** In a debug run: those of a process or a subprogram, in the order of their places in its frame. */
  loopParameters?: LoopParameter[];
}

/** One elaboration of a declarative region: an instance, an iteration of a generate, a package, a compiled call. */
export class Scope extends SmallMap<object, Binding> implements Paths {
  /** The process that it lies in. */
  process: KernelProcess | undefined;
  /** It lies in one of our own packages. */
  builtIn: boolean;
  /** Its objects live in a JavaScript function, so only code inside that can name them. */
  local: boolean;
  rarities: Rarities | undefined = undefined;

  constructor(
    /** Where the names that it does not declare are looked up. */
    readonly parent: Scope | undefined,
    /** Its paths, or the step that it adds to those of its parent. Few are ever spelled out. */
    private readonly naming?: Paths | string,
  ) {
    super();
    this.process = parent?.process;
    this.builtIn = parent?.builtIn ?? false;
    this.local = parent?.local ?? false;
  }

  /**
   * By declaration. An implicit signal is bound to its attribute name, and a protected body to its type. It is no object
   * of its own, as a netlist has several scopes for each gate.
   */
  get bindings(): SmallMap<object, Binding> {
    return this;
  }

  needRarities(): Rarities {
    return (this.rarities ??= {});
  }

  get path(): string {
    return this.spelled('path');
  }

  get instanceName(): string {
    return this.spelled('instanceName');
  }

  private spelled(which: keyof Paths): string {
    const { naming } = this;
    if (typeof naming === 'object') return naming[which];
    return `${this.parent?.[which] ?? ':'}${naming === undefined ? '' : `${naming}:`}`;
  }

  child(name?: string): Scope {
    return new Scope(this, name);
  }

  bindObject(declaration: object | Expression, place: Place): void {
    this.bindings.set(declaration, { kind: 'object', place });
  }

  /** In the innermost scope that binds it. */
  bindingOf(declaration: object): Binding | undefined {
    return this.bindings.get(declaration) ?? this.parent?.bindingOf(declaration);
  }

  /** The innermost scope that binds it. */
  ownerOf(declaration: object): Scope | undefined {
    return this.bindings.has(declaration) ? this : this.parent?.ownerOf(declaration);
  }
}
