// What the language manual forbids, but real code does and has a plain meaning. Nothing else decides by `relaxed`.
// A check names its entry, as in `findings.lenient('generic-order', name, message)`, and the entry says whether that is
// an error, a warning or nothing. docs/leniencies.md is this table, and a test holds an example of each entry.

import type { Standard } from '../syntax';

type Outcome = 'error' | 'warning' | 'silent';

export interface Leniency {
  readonly accepts: string;
  readonly why: string;
  /** The standards under which it applies. Under the others the code is legal, or is wrong for another reason. */
  readonly since?: Standard;
  readonly before?: Standard;
  readonly verdict: { readonly strict: Outcome; readonly relaxed: Outcome };
  /** The code of its diagnostic, if it has one of its own. */
  readonly rule?: string;
}

const WARNING_IF_RELAXED = { strict: 'error', relaxed: 'warning' } as const;
const SILENT_IF_RELAXED = { strict: 'error', relaxed: 'silent' } as const;
const WARNING = { strict: 'warning', relaxed: 'warning' } as const;
const WARNING_UNLESS_RELAXED = { strict: 'warning', relaxed: 'silent' } as const;
/** No check looks for it. A comment names the entry where the code passes over it. */
const SILENT = { strict: 'silent', relaxed: 'silent' } as const;

const VENDORS = 'Vendor tools accept it.';

export const LENIENCIES = {
  // Text and units
  'other-standard': {
    accepts: 'A construct or an attribute of a later standard, or a name that the chosen one reserves.',
    why: 'Projects mix code of several ages.',
    verdict: WARNING_IF_RELAXED,
    rule: 'newer-standard',
  },
  'number-touches-word': {
    accepts: '`10ns`',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'missing-space',
  },
  'unit-order': {
    accepts: 'A unit that is used above its declaration in the same file.',
    why: 'Files come in any order too.',
    verdict: WARNING_IF_RELAXED,
    rule: 'unit-order',
  },
  'circular-use': {
    accepts: "In a synthesis tool's project: units that use each other. One is a black box to the other.",
    why: 'Quartus accepts it.',
    verdict: WARNING_IF_RELAXED,
    rule: 'circular-dependency',
  },
  'work-in-context': {
    accepts: '`work` in a context declaration.',
    why: VENDORS,
    since: 2008,
    verdict: WARNING_IF_RELAXED,
    rule: 'work-in-context',
  },
  'configuration-elsewhere': {
    accepts: "A configuration outside its entity's library.",
    why: 'VHDL-2019 allows it.',
    before: 2019,
    verdict: WARNING_IF_RELAXED,
    rule: 'wrong-library',
  },

  // Names
  'own-over-standard': {
    accepts: "A design's own `to_hstring` or `integer_vector`, taken where a standard package has one too.",
    why: 'VHDL-2008 added these, and so made older code ambiguous.',
    since: 2008,
    verdict: WARNING_IF_RELAXED,
    rule: 'ambiguous',
  },
  'operations-of-used-type': {
    accepts: '`use p.t` also makes the literals and operations of the type visible.',
    why: 'VHDL-2008 does so.',
    before: 2008,
    verdict: SILENT_IF_RELAXED,
  },
  'own-name-in-declaration': {
    accepts: 'A declaration names the outer one that it hides.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'hidden-name',
  },
  'function-in-own-declaration': {
    accepts: 'An object is named after the function that gives its initial value.',
    why: 'Simulators accept it, and real code does it.',
    verdict: WARNING,
    rule: 'hidden-name',
  },
  'hidden-component': {
    accepts: "A package's component is hidden by the instance's label, or by the entity around it.",
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'hidden-name',
  },
  'unit-named-like-library': {
    accepts: 'A unit names the library whose name it shares, and so hides.',
    why: 'No tool holds it against the user.',
    verdict: SILENT,
  },
  'interface-hides-type': {
    accepts: 'An interface object is named like a type that its list goes on to use.',
    why: 'Its meaning is plain.',
    verdict: SILENT,
  },
  'labels-in-loops': {
    accepts: 'Two loops of one process hold the same label.',
    why: 'Tools let each loop have labels of its own.',
    verdict: SILENT,
  },

  // Declarations
  'unprotected-shared-variable': {
    accepts: 'A shared variable that is not of a protected type.',
    why: 'VHDL-93 allows it, and RAM templates use it.',
    since: 2002,
    verdict: WARNING_IF_RELAXED,
    rule: 'shared-variable',
  },
  'file-of-other-standard': {
    accepts: 'A file declaration of VHDL-87 under a later standard.',
    why: 'Older testbenches have them.',
    verdict: WARNING_IF_RELAXED,
    rule: 'file-declaration',
  },
  'file-as-variable': {
    accepts: 'A file that is passed as a variable parameter.',
    why: 'VHDL-87 passes files so.',
    since: 1993,
    verdict: SILENT_IF_RELAXED,
  },
  'file-parameter-mode': {
    accepts: 'A file parameter with a mode.',
    why: 'VHDL-87 gave files modes.',
    verdict: WARNING_IF_RELAXED,
    rule: 'interface-class',
  },
  'protected-parameter-mode': {
    accepts: "A procedure's parameter of a protected type whose mode is not `inout`.",
    why: VENDORS,
    since: 2002,
    verdict: WARNING_IF_RELAXED,
    rule: 'interface-class',
  },
  'method-profile': {
    accepts: 'A method that takes or returns an access or a file type.',
    why: 'VHDL-2019 allows it.',
    since: 2002,
    before: 2019,
    verdict: WARNING_IF_RELAXED,
    rule: 'method-profile',
  },
  'generic-order': {
    accepts: 'A generic that names an earlier one of its list.',
    why: 'VHDL-2008 allows it.',
    before: 2008,
    verdict: WARNING_IF_RELAXED,
    rule: 'interface-order',
  },
  'interface-order': {
    accepts: 'A port or a parameter that names an earlier one of its list.',
    why: 'VHDL-2019 allows it.',
    before: 2019,
    verdict: WARNING_IF_RELAXED,
    rule: 'interface-order',
  },
  'reworded-declaration': {
    accepts: 'A body or a full constant declaration that is worded otherwise than its declaration.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'conformance',
  },
  'early-deferred-constant': {
    accepts: 'A deferred constant that is used before it has its value.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'deferred-constant',
  },
  'fractional-unit': {
    accepts: 'A physical unit that is defined by a real literal.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'type-mismatch',
  },
  'resolution-profile': {
    accepts: 'A resolution function that is impure, or whose parameter is constrained or no constant.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'illegal-resolution',
  },
  'dynamic-alias': {
    accepts: 'An alias of a name that is not static.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'not-static',
  },
  'multidimensional-alias': {
    accepts: 'An alias of a multidimensional array.',
    why: 'VHDL-2008 allows it.',
    before: 2008,
    verdict: WARNING_IF_RELAXED,
    rule: 'alias-subtype',
  },
  'alias-range': {
    accepts: "A scalar alias whose range is not its object's.",
    why: 'Its meaning is plain.',
    verdict: WARNING,
    rule: 'alias-subtype',
  },
  'second-default-clock': {
    accepts: 'Several default clocks of PSL in one region; each holds up to the next.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'duplicate-declaration',
  },

  // Attributes
  'attribute-in-package-body': {
    accepts: 'An attribute declaration or specification in a package body.',
    why: 'VHDL-2008 allows it.',
    before: 2008,
    verdict: WARNING_IF_RELAXED,
    rule: 'misplaced-declaration',
  },
  'attribute-elsewhere': {
    accepts: 'An attribute specification outside the declarative part of what it names.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'attribute-specification',
  },
  'attribute-of-port': {
    accepts: 'An attribute of a port that is specified in the architecture.',
    why: 'Synthesis tools ask for it there.',
    verdict: WARNING,
    rule: 'attribute-specification',
  },
  'attribute-of-part': {
    accepts: 'An attribute of an alias of a part of an object.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'attribute-specification',
  },
  'attribute-of-unit': {
    accepts: 'An attribute of a design unit whose value is not locally static.',
    why: 'Synthesis attributes are often taken from generics.',
    verdict: WARNING_UNLESS_RELAXED,
    rule: 'not-static',
  },
  'range-of-scalar-type': {
    accepts: "`'range` of a scalar type.",
    why: 'VHDL-2019 allows it.',
    before: 2019,
    verdict: WARNING,
    rule: 'newer-standard',
  },
  'dynamic-signal-prefix': {
    accepts: "`'event` and its like, of a signal name that is not static.",
    why: 'Some simulators accept it.',
    verdict: WARNING,
    rule: 'not-static',
  },

  // Choices and aggregates
  'static-as-in-2008': {
    accepts: 'What is locally static by the rules of VHDL-2008, such as a concatenation of constants.',
    why: 'Most tools accept it under any standard.',
    before: 2008,
    verdict: SILENT,
  },
  'globally-static-choice': {
    accepts: 'A case choice that is static only at elaboration.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'not-static',
  },
  'part-as-choice': {
    accepts: 'An element or a slice of a constant as a case choice.',
    why: 'VHDL-2008 allows it.',
    before: 2008,
    verdict: WARNING_IF_RELAXED,
    rule: 'not-static',
  },
  'dynamic-selector': {
    accepts: 'An array selector whose subtype is not locally static.',
    why: 'VHDL-2008 allows it.',
    before: 2008,
    verdict: WARNING_IF_RELAXED,
    rule: 'not-static',
  },
  'stray-choice': {
    accepts: "A case choice outside the selector's subtype.",
    why: 'It is never taken.',
    verdict: WARNING_IF_RELAXED,
    rule: 'out-of-range',
  },
  'missing-metavalues': {
    accepts: 'A case that leaves out only metavalues. A run fails if the selector takes one.',
    why: 'Synthesis tools ask for no such choice.',
    verdict: WARNING_IF_RELAXED,
    rule: 'missing-choice',
  },
  'overlapping-patterns': {
    accepts: 'Patterns of `case?` that match the same value.',
    why: 'Tools differ on it.',
    verdict: WARNING,
    rule: 'duplicate-choice',
  },
  'dynamic-aggregate-choice': {
    accepts: 'An aggregate with a choice that is not locally static beside others.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'not-static',
  },
  'null-range-choice': {
    accepts: 'An aggregate with a null range beside other choices.',
    why: 'Its meaning is plain.',
    verdict: WARNING,
    rule: 'aggregate-form',
  },
  'empty-others': {
    accepts: '`others` for no element of a record.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'aggregate',
  },
  'unbounded-others': {
    accepts: '`others` in the value of an unconstrained target.',
    why: 'VHDL-2019 allows it.',
    before: 2008,
    verdict: WARNING_IF_RELAXED,
    rule: 'unbounded-others',
  },
  'unbounded-others-in-2008': {
    accepts: 'The same under VHDL-2008.',
    why: 'Well-known libraries do it to ports of records.',
    since: 2008,
    before: 2019,
    verdict: WARNING,
    rule: 'unbounded-others',
  },

  // Statements
  'impure-function': {
    accepts: 'A pure function that names outer state, declares a file, or calls something impure.',
    why: 'VHDL-87 had no `impure`, and older code leaves it out.',
    verdict: WARNING_IF_RELAXED,
    rule: 'impure',
  },
  'impure-actual': {
    accepts: 'An impure function as the actual of a pure generic one.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'impure',
  },
  'waiting-call': {
    accepts: 'A call of a procedure that waits, where no wait may stand.',
    why: 'The call may never reach the wait.',
    verdict: WARNING_IF_RELAXED,
    rule: 'illegal-wait',
  },
  'read-signal-parameter': {
    accepts: 'Reading a signal parameter of mode `out`.',
    why: 'VHDL-2019 allows it.',
    since: 2008,
    before: 2019,
    verdict: WARNING_IF_RELAXED,
    rule: 'not-readable',
  },
  'read-output': {
    accepts: 'Reading a port of mode `out`.',
    why: 'VHDL-2008 allows it.',
    before: 2008,
    verdict: WARNING_IF_RELAXED,
    rule: 'not-readable',
  },
  'psl-reads-output': {
    accepts: 'PSL in a comment reads a port of mode `out`.',
    why: 'VHDL-2008 allows it.',
    before: 2008,
    verdict: SILENT,
  },
  'dynamic-aggregate-target': {
    accepts: 'An aggregate target with a name that is not locally static.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'not-static',
  },
  'null-to-unguarded': {
    accepts: '`null` as the value of a signal that is not guarded. A run fails if it gets there.',
    why: 'Quartus accepts it.',
    verdict: WARNING_IF_RELAXED,
    rule: 'guarded-signal',
  },
  'unguarded-assignment': {
    accepts: 'A concurrent assignment to a guarded signal that has no guard, or has `null`.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'guarded-signal',
  },

  // Instances
  'entity-without-keyword': {
    accepts: '`u : work.e` for `u : entity work.e`.',
    why: 'Quartus accepts it.',
    verdict: WARNING_IF_RELAXED,
    rule: 'wrong-kind',
  },
  'vendor-primitive': {
    accepts: "A component that a stand-in for a vendor's library lacks. Its instances are not checked.",
    why: 'Projects keep only the primitives that they simulate.',
    verdict: WARNING_IF_RELAXED,
    rule: 'missing-library',
  },
  'entity-in-branch': {
    accepts: "In a synthesis tool's project: an entity that is missing, in a branch of a generate statement.",
    why: 'Those tools need it only if the branch is chosen.',
    verdict: WARNING_IF_RELAXED,
    rule: 'missing-library',
  },
  'binding-in-named-library': {
    accepts: 'A default binding to an entity of any library that a library clause names.',
    why: 'Vendor tools search those too.',
    verdict: SILENT,
  },
  'buffer-port': {
    accepts: 'A port of mode `buffer` that is connected to one of mode `out` or `inout`.',
    why: 'VHDL-2002 allows it.',
    before: 2002,
    verdict: WARNING_IF_RELAXED,
    rule: 'port-mode',
  },
  'output-as-actual': {
    accepts: 'A port of mode `in` or `inout` that is connected to one of mode `out`.',
    why: 'VHDL-2008 allows it.',
    before: 2008,
    verdict: WARNING_IF_RELAXED,
    rule: 'port-mode',
  },
  'needless-conversion': {
    accepts: 'A type conversion of a formal whose actual has the type of the formal itself. It is left out.',
    why: 'Quartus accepts it.',
    verdict: WARNING_IF_RELAXED,
    rule: 'type-mismatch',
  },
  'expression-as-actual': {
    accepts: 'An expression that is not static as the actual of an input.',
    why: 'VHDL-2008 allows it.',
    since: 1993,
    before: 2008,
    verdict: WARNING_IF_RELAXED,
    rule: 'not-static',
  },
  'signal-as-generic': {
    accepts: 'A signal in the actual of a generic.',
    why: 'Its initial value is taken.',
    verdict: WARNING,
    rule: 'not-static',
  },
  'dynamic-formal': {
    accepts: 'A formal that is not a locally static name.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'not-static',
  },
  'scattered-parts': {
    accepts: 'The parts of a formal are not associated one after another.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'partial-association',
  },
  'open-part': {
    accepts: 'Some parts of a formal are open, and others are not.',
    why: 'VHDL-2019 allows it.',
    before: 2019,
    verdict: WARNING_IF_RELAXED,
    rule: 'partial-association',
  },
  'missing-part-of-input': {
    accepts: 'An input that is associated in parts, with some left out.',
    why: VENDORS,
    verdict: WARNING_IF_RELAXED,
    rule: 'partial-association',
  },
  'missing-part-of-output': {
    accepts: 'The same for the other modes.',
    why: 'VHDL-2019 allows it.',
    before: 2019,
    verdict: WARNING,
    rule: 'partial-association',
  },
} as const satisfies Record<string, Leniency>;

export type LeniencyName = keyof typeof LENIENCIES;

/** Those that have a diagnostic of their own. */
export type ReportedLeniency = {
  [Name in LeniencyName]: (typeof LENIENCIES)[Name] extends { rule: string } ? Name : never;
}[LeniencyName];

/** Whether the relaxed verdicts hold, or those leniencies for which they do. */
export type Relaxed = boolean | ReadonlySet<string>;

interface Dialect {
  readonly standard: Standard;
  readonly relaxed: Relaxed;
}

export function appliesUnder(name: LeniencyName, standard: Standard): boolean {
  const { since = 1987, before }: Leniency = LENIENCIES[name];
  return since <= standard && standard < (before ?? Infinity);
}

/** It is `silent` too under a standard to which it does not apply. */
export function outcomeOf(name: LeniencyName, { standard, relaxed }: Dialect): Outcome {
  const isRelaxed = typeof relaxed === 'boolean' ? relaxed : relaxed.has(name);
  return appliesUnder(name, standard) ? LENIENCIES[name].verdict[isRelaxed ? 'relaxed' : 'strict'] : 'silent';
}

/** For a leniency that changes what the code means, rather than only what is said of it. */
export function isTolerated(name: LeniencyName, dialect: Dialect): boolean {
  return outcomeOf(name, dialect) !== 'error';
}
