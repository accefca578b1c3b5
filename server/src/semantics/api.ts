import type { ast, Diagnostic } from '../syntax';
import type { Libraries, UnitSource } from './libraries';
import type {
  AnalysedUnit,
  ArrayType,
  EnumerationType,
  Expression,
  FloatingType,
  IntegerType,
  NamedEntity,
  PhysicalType,
  Subtype,
  Type,
} from './model';

export interface StandardTypes {
  readonly boolean: EnumerationType;
  readonly bit: EnumerationType;
  readonly character: EnumerationType;
  readonly severityLevel: EnumerationType;
  readonly integer: IntegerType;
  readonly real: FloatingType;
  readonly time: PhysicalType;
  readonly string: ArrayType;
  readonly bitVector: ArrayType;
  readonly fileOpenKind: EnumerationType;
  readonly fileOpenStatus: EnumerationType;
  readonly natural: Subtype;
  readonly universalInteger: IntegerType;
  readonly universalReal: FloatingType;
}

/** What can be asked at one place of an analysed unit. Asking changes nothing. */
export interface Viewpoint {
  /** Everything that a simple name can denote here, overloads and aliases included, but no operator. */
  visibleEntities(): NamedEntity[];
  /** What a simple or expanded name denotes, with aliases followed: several if it is overloaded, none if unknown. */
  resolveName(name: ast.Name): NamedEntity[];
  /** What may follow `prefix.`: elements, methods, or the declarations of a package. Not the units of a library. */
  members(prefix: ast.Name): NamedEntity[];
  /** The types that an expression can have here, whatever its context. */
  possibleTypes(expression: ast.Expression): Type[];
  /** Resolves an expression, which may have been parsed from another `source` than the unit's. */
  resolveExpression(
    expression: ast.Expression,
    source: import('../syntax').SourceFile,
    expected?: Type,
  ): { expression: Expression; diagnostics: Diagnostic[] };
}

export function analyse(unit: UnitSource, libraries: Libraries): AnalysedUnit {
  throw new Error('analysis is not built', { cause: [unit, libraries] });
}

/** The types of the package STANDARD that a unit was analysed against. */
export function standardTypes(unit: AnalysedUnit): StandardTypes {
  throw new Error('analysis is not built', { cause: unit });
}

export function viewpointAt(unit: AnalysedUnit, offset: number): Viewpoint {
  throw new Error('analysis is not built', { cause: [unit, offset] });
}
