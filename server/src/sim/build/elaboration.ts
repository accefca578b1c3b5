import type {
  Architecture,
  Configuration,
  ExternalName,
  InterfaceObject,
  Package,
  PackageBody,
  Process as ProcessStatement,
  Signal,
} from '../../semantics';
import type { Location } from '../../syntax';
import { Compiler, Context, Scope, type Elaborator, type Place, type SignalObject } from '../codegen';
import { Kernel } from '../kernel/kernel';
import { WATCHDOG_TRIALS } from '../kernel/process';
import type { NativeContext } from '../natives';
import type { SimulationOptions } from '../options';
import { Directives } from '../psl/directives';
import { Reporter } from '../reporter';
import { Unsupported } from '../runtime/errors';
import { FileTable, VhdlFile } from '../runtime/files';
import { fromText } from '../runtime/text';
import type { Time } from '../runtime/time';
import { resolveExternalName } from './external-names';
import { elaborateTop } from './hierarchy';
import type { Instance, ProcessInstance } from './instance';
import { startProcess, type Summary } from './processes';
import { declareSignal } from './signals';
import { prepareSignals } from './signal-uses';
import { Sources } from './sources';
import { Units } from './units';

/** One elaboration of a design, and the state of its simulation. */
export class Elaboration implements Elaborator {
  readonly compiler: Compiler;
  readonly units: Units;
  readonly sources: Sources;
  readonly directives = new Directives(this);
  /** By the scope of each node. */
  readonly instances = new Map<Scope, Instance>();
  /** They are compiled once the whole hierarchy exists, as external names may reach anywhere. */
  readonly processes: ProcessInstance[] = [];
  readonly summaries = new Map<ProcessStatement, Summary>();
  root: Instance | undefined = undefined;
  /** It has collapsed a port that it should not have, or the reverse. */
  isRedone = false;
  private readonly warned = new Set<object>();

  constructor(
    readonly options: SimulationOptions,
    /** What earlier attempts have found of the ports. This one adds to it. */
    readonly portPlan: Map<InterfaceObject, 'separate' | 'shared'>,
  ) {
    const kernel = new Kernel();
    const reporter = new Reporter(kernel, options);
    const files = new FileTable(options.outside, options.directory);
    const { standard } = options.design.analysisOf(options.top);
    const output = new VhdlFile('output', files);
    output.open(fromText('STD_OUTPUT'), 1);
    const natives: NativeContext = {
      standard,
      output,
      get now(): Time {
        return kernel.now;
      },
      assertion: (severity, message) => reporter.assertion(severity, message),
      files,
      assertions: reporter.assertions,
      caller: () => reporter.locationOf(reporter.site),
      callPath: () => reporter.callPath(),
    };
    reporter.site = reporter.siteOf(options.top);
    this.compiler = new Compiler(kernel, reporter, files, standard, natives, this, options);
    kernel.watchdogTrials = this.compiler.eager ? 1 : WATCHDOG_TRIALS;
    this.units = new Units(this.compiler, options.design);
    this.sources = new Sources(this);
  }

  /** Only the whole design shows which ports can be collapsed. If it chose wrongly, it gives false and must be done anew. */
  elaborate(): boolean {
    const top: Architecture | Configuration = this.options.top;
    this.options.annotator?.reset();
    elaborateTop(this, top);
    for (const warning of this.options.annotator?.diagnostics() ?? []) this.options.warn?.(warning);
    prepareSignals(this);
    if (this.isRedone) return false;
    for (const process of this.processes) startProcess(this, process);
    this.directives.start();
    this.sources.finish();
    return !this.isRedone;
  }

  context(scope: Scope = new Scope(undefined)): Context {
    return new Context(this.compiler, scope);
  }

  /** Once for each `cause`. */
  warn(cause: object, location: Location, rule: string, message: string): void {
    if (this.warned.has(cause)) return;
    this.warned.add(cause);
    this.options.warn?.({ location, severity: 'warning', rule, message });
  }

  libraryPackage(unit: Package): Scope {
    return this.units.scopeOf(unit);
  }

  packageBody(unit: Package): PackageBody | undefined {
    return this.units.bodyOf(unit);
  }

  declareSignal(cx: Context, declaration: Signal): void {
    if (!cx.scope.bindings.has(declaration)) declareSignal(cx, declaration);
  }

  externalName(cx: Context, name: ExternalName): Place {
    return resolveExternalName(this, cx, name);
  }

  currentPlace(place: Place): Place {
    return place;
  }

  holdNets(): void {
    // Each port has its last nets from the start.
  }

  /** The port cannot share the nets of its actual. */
  separate({ actual, declaration }: SignalObject): void {
    if (!actual || declaration.kind !== 'interface') return;
    this.portPlan.set(declaration, 'separate');
    this.isRedone = true;
  }

  /** An external name can drive an input, which stands for its actual then, and so must share the nets of that. */
  driveInput(driven: SignalObject, location: Location): void {
    let port = driven;
    while (port.actual) port = port.actual;
    const { declaration } = port;
    if (declaration.kind !== 'interface' || declaration.mode !== 'in') return;
    if (!this.portPlan.has(declaration)) {
      this.portPlan.set(declaration, 'shared');
      this.isRedone = true;
    } else if (!this.isRedone) {
      throw new Unsupported(`a driver for the input ${port.path}, which is forced or converted on its way`, location);
    }
  }
}
