import {
  Lexer,
  type ast,
  type Diagnostic,
  type Fix,
  type Location,
  type RelatedPlace,
  type SourceFile,
  type Span,
  type Standard,
} from '../../syntax';
import { LENIENCIES, outcomeOf, type ReportedLeniency } from '../leniencies';
import type { Libraries, UnitSource } from '../libraries';
import type {
  AnalysedUnit,
  BoxDefault,
  ErrorExpression,
  ExternalName,
  Label,
  LibraryUnit,
  Named,
  NamedEntity,
  PslParameter,
  Reference,
  Subprogram,
} from '../model';
import { printSource } from '../static';
import { relatedPlace } from '../wording';
import type { LazyBodies } from './declarations/lazy-bodies';
import { describe } from './messages/describe';
import type { PslActual } from './psl/declarations';
import { ReferenceList } from './references';
import type { Misfit } from './remedies/remedies';
import { areHomographs, denoted, isOverloadable, isPredefined, Region } from './scopes/region';
import { Scope } from './scopes/scope';
import type { StandardPackage } from './types/standard-package';
import { ERROR_TYPE } from './types/type-facts';

/** A stretch of the source and the scope that holds there. */
export interface Place extends Span {
  readonly scope: Scope;
}

/** The state of the analysis of one design unit. Every function of this folder takes it as `cx`. */
export class Analysis {
  readonly standard: Standard;
  readonly source: SourceFile;
  readonly diagnostics: Diagnostic[] = [];
  readonly references: ReferenceList;
  readonly boxDefaults: BoxDefault[] = [];
  readonly dependencies = new Set<AnalysedUnit>();
  /** By their offsets, as one may be resolved more than once. */
  readonly externalNames = new Map<number, ExternalName>();
  readonly places: Place[] = [];
  readonly labels = new Map<ast.Identifier, Label>();
  /** The body of each declaration that has one in this unit. */
  readonly bodies = new Map<NamedEntity, Location>();
  /** The unknown names that have had their one error. */
  readonly undeclared = new Set<string>();
  /** The use clauses that an error has asked for, each with the declarations of its package if that is analysed. */
  readonly missingClauses = new Map<string, Region | undefined>();
  /** The last error of types, until its remedy is looked for. */
  misfit: Misfit | undefined;
  /** How many texts were analysed in the search for remedies. */
  trials = 0;
  /** The declarations that have had their one error, for being of the wrong kind where they are used. */
  readonly blamed = new Set<NamedEntity>();
  /** The declarations that a later one clashed with, so that nobody can tell which a name means. */
  readonly clashes: NamedEntity[] = [];
  /** The declarations that have had their one warning, for being taken in place of a standard one. */
  readonly preferred = new Set<NamedEntity>();
  scope = new Scope(new Region());
  /** That of the context clause, from which a secondary unit starts. */
  contextScope = this.scope;
  /** The library unit being analysed, once it exists. */
  self: LibraryUnit | undefined;
  /** Set before anything is resolved. */
  std!: StandardPackage;
  /** The names whose declaration is under way, which hide their homographs but are not yet visible. */
  declaring: readonly ast.Identifier[] = [];
  /** The subprogram whose body is being analysed. */
  subprogram: Subprogram | undefined;
  /** How many branches of generate statements lie around. */
  branchDepth = 0;
  /** Set within PSL: what the parameters of the declaration that is being instantiated stand for. */
  pslActuals: ReadonlyMap<PslParameter, PslActual> | undefined;
  /** Set in a package body whose subprograms may be analysed later. */
  lazyBodies: LazyBodies | undefined;
  private errorsMuted = false;
  private referencesMuted = false;

  constructor(
    readonly unit: UnitSource,
    readonly libraries: Libraries,
  ) {
    this.standard = unit.standard;
    this.source = unit.source;
    this.references = new ReferenceList(unit.source);
  }

  at({ start, end }: Span): Location {
    return { source: this.source, start, end };
  }

  /** A short quotation of the source, for a message. */
  quote(span: Span): string {
    return printSource(this.at(span));
  }

  /** The word or the delimiter that is written after a span, whatever a repair made of it. */
  keyAfter({ end }: Span): string {
    const lexer = new Lexer(this.source.text, this.standard, end);
    while (lexer.next()) if (lexer.kind !== 'comment') return lexer.key;
    return '';
  }

  report(diagnostic: Diagnostic): void {
    if (this.errorsMuted) return;
    // One construct may be resolved more than once, as is a value that several record elements share.
    const { start, end } = diagnostic.location;
    const last = this.diagnostics.at(-1)?.location;
    if (last?.start !== start || last.end !== end) this.diagnostics.push(diagnostic);
  }

  error(span: Span, rule: string, message: string, related?: readonly RelatedPlace[]): void {
    this.report({ location: this.at(span), severity: 'error', rule, message, related });
  }

  errorWithFixes(span: Span, rule: string, message: string, ...fixes: readonly Fix[]): void {
    this.report({ location: this.at(span), severity: 'error', rule, message, fixes });
  }

  warning(span: Span, rule: string, message: string): void {
    this.report({ location: this.at(span), severity: 'warning', rule, message });
  }

  /** For what is illegal but has a plain meaning. Its entry in the table says what comes of it. */
  lenient(name: ReportedLeniency, span: Span, message: string, related?: readonly RelatedPlace[]): void {
    const severity = outcomeOf(name, this.unit);
    if (severity !== 'silent')
      this.report({ location: this.at(span), severity, rule: LENIENCIES[name].rule, message, related });
  }

  /** Reports an error, and gives what stands for the faulty expression. */
  fail(span: Span, rule: string, message: string, related?: readonly RelatedPlace[]): ErrorExpression {
    this.error(span, rule, message, related);
    return this.unknown(span);
  }

  unknown({ start, end }: Span, unsupported?: string): ErrorExpression {
    return { kind: 'error', source: this.source, start, end, type: ERROR_TYPE, unsupported };
  }

  /** Runs `action` without reporting anything. */
  quietly<T>(action: () => T): T {
    const before = this.errorsMuted;
    this.errorsMuted = true;
    const result = action();
    this.errorsMuted = before;
    return result;
  }

  /** Runs `action` without leaving a trace. */
  tentatively<T>(action: () => T): T {
    const before = this.referencesMuted;
    this.referencesMuted = true;
    const result = this.quietly(action);
    this.referencesMuted = before;
    return result;
  }

  /** The errors that `action` finds. It leaves no trace. */
  errorsOf(action: () => unknown): Diagnostic[] {
    const { errorsMuted, referencesMuted, undeclared, blamed, missingClauses } = this;
    const count = this.diagnostics.length;
    Object.assign(this, { errorsMuted: false, referencesMuted: true });
    Object.assign(this, { undeclared: new Set(), blamed: new Set(), missingClauses: new Map(missingClauses) });
    try {
      action();
      return this.diagnostics.slice(count).filter(({ severity }) => severity === 'error');
    } finally {
      Object.assign(this, { errorsMuted, referencesMuted, undeclared, blamed, missingClauses });
      this.diagnostics.length = count;
    }
  }

  /** Whether a declaration of `key` may be in a package that is missing, or in text that could not be parsed. */
  mayBeUnseen(key: string): boolean {
    return this.unit.syntax.damaged || this.scope.isOpaque(key) || this.awaitsClause(key);
  }

  /** Whether a use clause that an error has asked for would make a declaration of `key` visible. */
  awaitsClause(key: string): boolean {
    return [...this.missingClauses.values()].some((region) => region?.get(key));
  }

  get reporting(): boolean {
    return !this.errorsMuted;
  }

  refer(span: Span, entity: NamedEntity, role: Reference['role'] = 'mention'): void {
    if (!this.referencesMuted && span.end > span.start) this.references.add(span, entity, role);
  }

  referByDefault(place: Span, formal: Subprogram, actual: NamedEntity): void {
    if (!this.referencesMuted) this.boxDefaults.push({ ...this.at(place), formal, actual });
  }

  setRole(name: Span, role: Reference['role']): void {
    if (!this.referencesMuted) this.references.setRole(name.end, role);
  }

  /** Records the name after `end`. */
  referAtEnd(endClause: ast.EndClause | undefined, entity: NamedEntity | undefined): void {
    if (entity && endClause?.name?.key === entity.key) this.refer(endClause.name, entity, 'repeat');
  }

  /** The common part of a new named entity. */
  named({ text, key, start, end }: ast.Identifier, extent: Span): Named {
    return { source: this.source, start, end, name: text, key, extent: this.at(extent), parent: this.scope.owner };
  }

  /** A project has one set of standard packages, that of its latest standard, as its libraries share their types. */
  get isOlderThanPackages(): boolean {
    return !this.unit.builtIn && this.standard < this.std.standard;
  }

  /** Adds a declaration to the current region, unless a homograph is there. */
  declare<T extends NamedEntity>(entity: T): T {
    if (entity.key === '') return entity;
    this.refer(entity, entity, 'declaration');
    if (!this.subprogram) this.lazyBodies?.note(entity);
    const { region } = this.scope;
    const clash = region.rivalsOf(entity).find((other) => areHomographs(entity, other));
    if (!clash) region.add(entity);
    else if (isPredefined(denoted(clash)) || isImplicitAlias(clash)) {
      region.set(entity.key, [entity, ...region.explicit(entity.key).filter((other) => !areHomographs(entity, other))]);
    } else if (denoted(clash) !== denoted(entity) || !isOverloadedAlias(entity)) {
      if (!isOverloadable(entity) || !isOverloadable(clash)) this.clashes.push(clash);
      const message = `${entity.name} is already declared in this region${this.vectorHint(entity, clash)}`;
      this.error(entity, 'duplicate-declaration', message, [
        relatedPlace(clash, `${describe(clash)} is declared here`),
      ]);
    }
    return entity;
  }

  /** Explains why two overloads that were apart in VHDL-93 clash. */
  private vectorHint(a: NamedEntity, b: NamedEntity): string {
    const count = (entity: NamedEntity): number => {
      if (entity.kind !== 'subprogram') return 0;
      const subtypes = [...entity.parameters.map(({ subtype }) => subtype), entity.result];
      return subtypes.filter((subtype) => subtype?.declaration?.key === 'std_logic_vector').length;
    };
    if (this.standard < 2008 || count(a) === count(b)) return '';
    return ': since VHDL-2008 std_logic_vector and std_ulogic_vector are one type; for older code set standard = "1993" in dvhdl.toml';
  }

  /** Records the heading of a declaration's body, of which there may be only one. */
  claimBody(entity: NamedEntity, name: Span): void {
    const other = this.bodies.get(entity);
    if (other) {
      const related = [relatedPlace(other, 'the first is here')];
      this.error(name, 'duplicate-declaration', `${describe(entity)} already has a body`, related);
    } else this.bodies.set(entity, this.at(name));
    this.refer(name, entity, 'repeat');
  }

  /** Runs `action` inside a region that covers `span`. */
  within<T>(region: Region, span: Span, action: () => T): T {
    return this.inScope(new Scope(region, this.scope), span, action);
  }

  inScope<T>(scope: Scope, { start, end }: Span, action: () => T): T {
    const outer = this.scope;
    this.scope = scope;
    this.places.push({ start, end, scope });
    const result = action();
    this.scope = outer;
    return result;
  }

  /** Takes up work that was put off in a scope, whatever is being analysed now. */
  resume<T>(scope: Scope, action: () => T): T {
    const { scope: outer, declaring, subprogram, errorsMuted, referencesMuted } = this;
    Object.assign(this, { scope, declaring: [], subprogram: undefined, errorsMuted: false, referencesMuted: false });
    try {
      return action();
    } finally {
      Object.assign(this, { scope: outer, declaring, subprogram, errorsMuted, referencesMuted });
    }
  }

  /** Runs `action` as part of the declaration of `names`. */
  whileDeclaring<T>(names: readonly ast.Identifier[], action: () => T): T {
    const outer = this.declaring;
    this.declaring = names;
    const result = action();
    this.declaring = outer;
    return result;
  }
}

function isOverloadedAlias(entity: NamedEntity): boolean {
  return entity.kind === 'alias' && entity.aliased.kind === 'subprogram' && entity.aliased.key === entity.key;
}

/** The alias of a literal or a unit that an alias of its type implies has no text of its own. */
function isImplicitAlias(entity: NamedEntity): boolean {
  return entity.kind === 'alias' && entity.start === entity.end;
}
