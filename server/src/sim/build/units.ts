import type {
  AnalysedUnit,
  Constant,
  Declaration,
  Design,
  LibraryUnit,
  NamedEntity,
  Package,
  PackageBody,
} from '../../semantics';
import type { Diagnostic } from '../../syntax';
import {
  attachBodies,
  bindGenerics,
  Context,
  declareAll,
  Declared,
  instantiatePackage,
  isUninstantiated,
  locate,
  Scope,
  type Compiler,
} from '../codegen';
import { AnalysisErrors, RuntimeError } from '../runtime/errors';

/** To read the references of one of our own packages would analyse all of it. */
function asksForCallPath(unit: AnalysedUnit): boolean {
  const isGetter = ({ key, parent }: NamedEntity): boolean =>
    key === 'get_call_path' && parent?.kind === 'package' && parent.builtIn;
  return unit.standard >= 2019 && !unit.builtIn && unit.references.some(({ entity }) => isGetter(entity));
}

/** The library units of a design: each is checked once, and each package is elaborated once. */
export class Units {
  readonly required = new Set<AnalysedUnit>();
  /** Binds each package that is a library unit. */
  private readonly packages = new Scope(undefined);
  /** The architectures that their own files name, which leaves no doubt among those of one name. */
  private readonly meant = new Set<LibraryUnit>();
  private readonly warned = new Set<string>();

  constructor(
    private readonly compiler: Compiler,
    readonly design: Design,
    private readonly warn?: (warning: Diagnostic) => void,
  ) {}

  /** Refuses a unit with errors, and elaborates the packages that it depends on. `isMeant` is as in a binding. */
  require(unit: LibraryUnit, isMeant = false): void {
    if (isMeant) this.meant.add(unit);
    const analysed = this.design.analysisOf(unit);
    if (this.required.has(analysed)) return;
    this.required.add(analysed);
    const findings = this.admit(analysed, new Set());
    const errors = [...new Set(findings)].filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw new AnalysisErrors(errors);
    for (const warning of findings) this.warnOnce(warning);
    if (asksForCallPath(analysed)) this.compiler.reporter.callStacks ??= new Map();
    if (analysed.primary) this.require(analysed.primary.unit);
    for (const { unit: used, builtIn } of analysed.dependencies) {
      if (used.kind === 'package' && !builtIn && !isUninstantiated(used)) this.scopeOf(used);
    }
  }

  private admit(analysed: AnalysedUnit, seen: Set<AnalysedUnit>): Diagnostic[] {
    seen.add(analysed);
    const used = [...(analysed.primary ? [analysed.primary] : []), ...analysed.dependencies];
    for (const { unit, source } of used)
      if (unit.kind === 'architecture' && source === analysed.source) this.meant.add(unit);
    return [
      ...used.flatMap((unit) => (seen.has(unit) || this.required.has(unit) ? [] : this.admit(unit, seen))),
      ...this.design.admit(analysed, this.meant.has(analysed.unit)),
    ];
  }

  /** Many units may rest on one choice. */
  warnOnce(warning: Diagnostic): void {
    if (!this.warned.has(warning.message)) this.warn?.(warning);
    this.warned.add(warning.message);
  }

  /** The user's units whose code may run: with the generic packages, which a process may instantiate at any time. */
  usersUnits(): AnalysedUnit[] {
    const units = new Set([...this.required].filter(({ builtIn }) => !builtIn));
    for (const { unit, dependencies } of units) {
      const body = unit.kind === 'package' && this.design.packageBody(unit);
      if (body) units.add(body);
      for (const used of dependencies) if (!used.builtIn && used.unit.kind === 'package') units.add(used);
    }
    return [...units];
  }

  /** Those that have been elaborated, other than our own. */
  usersPackages(): [Package, Scope][] {
    return [...this.packages.bindings].flatMap(([unit, binding]): [Package, Scope][] =>
      binding.kind === 'region' && !binding.scope.builtIn ? [[unit as Package, binding.scope]] : [],
    );
  }

  bodyOf(unit: Package): PackageBody | undefined {
    this.require(unit);
    const body = this.design.packageBody(unit)?.unit;
    if (body) this.require(body);
    return body;
  }

  scopeOf(unit: Package): Scope {
    const known = this.packages.bindings.get(unit);
    return known?.kind === 'region' ? known.scope : this.unfolded(() => this.elaborate(unit));
  }

  /** A package may be needed in the middle of a call that is being folded, but is elaborated for good. */
  private unfolded<T>(work: () => T): T {
    const { reporter } = this.compiler;
    const { folding, site } = reporter;
    reporter.folding = false;
    try {
      return work();
    } finally {
      [reporter.folding, reporter.site] = [folding, site];
    }
  }

  private elaborate(unit: Package): Scope {
    if (!unit.builtIn) this.compiler.options.debugger?.beforeElaborating(`package ${unit.name}`);
    this.require(unit);
    // The body of a package that it depends on may have needed it meanwhile.
    if (this.packages.bindings.has(unit)) return this.scopeOf(unit);
    const path = `:${this.design.analysisOf(unit).library}:`;
    const library = new Context(this.compiler, new Scope(undefined, { path, instanceName: path }));
    if (unit.uninstantiated) return locate(unit, () => instantiatePackage(library, unit, this.packages));
    const scope = library.scope.child(unit.key);
    scope.builtIn = unit.builtIn;
    this.packages.bindings.set(unit, { kind: 'region', scope });
    const cx = library.in(scope);
    bindGenerics(library, cx, unit.generics, unit.genericMap ?? []);
    const body = this.supplyOnDemand(cx, unit);
    // Our own packages are large and have no effects, so only what is used of them is elaborated.
    if (unit.builtIn) return scope;
    declareAll(cx, unit.declarations);
    declareAll(cx, body());
    const deferred = unit.declarations.find((item) => item.kind === 'constant' && !scope.bindings.has(item));
    if (deferred) throw new RuntimeError(`package ${unit.name} needs a body, for a deferred constant`, deferred);
    return scope;
  }

  /** Gives the declarations of the body, which is analysed when they are first asked for. */
  supplyOnDemand(cx: Context, unit: Package): () => readonly Declaration[] {
    let declarations: readonly Declaration[] | undefined;
    const body = (): readonly Declaration[] => {
      if (declarations) return declarations;
      const found = this.design.packageBody(unit)?.unit;
      attachBodies(cx.scope, (declarations = found?.declarations ?? []));
      if (found) this.require(found);
      return declarations;
    };
    const attach = (definition: Declared): void => {
      const found = this.design.packageBody(unit)?.unit;
      if (!found?.bodyOf) return void body();
      this.require(found);
      definition.body = found.bodyOf(definition.subprogram);
    };
    const underWay = new Set<object>();
    cx.scope.needRarities().supply = (needed): void => {
      if (needed instanceof Declared) return this.unfolded(() => attach(needed));
      if (!('key' in needed)) return void this.unfolded(body);
      const wanted = needed as Declaration;
      const completes = (item: Declaration): item is Constant => item.kind === 'constant' && item.completes === wanted;
      const item = wanted.kind === 'constant' && !wanted.value ? this.unfolded(body).find(completes) : wanted;
      if (!item || underWay.has(item)) return;
      underWay.add(item);
      try {
        this.unfolded(() => locate(item, () => cx.declare(item)));
      } finally {
        underWay.delete(item);
      }
    };
    return body;
  }
}
