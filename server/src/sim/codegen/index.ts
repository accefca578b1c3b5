export * as js from './js/expressions';
export { closeFormal, convert, partPlace } from './calls/associations';
export { callDefinition } from './calls/calls';
export { Compiler, type CompilerOptions, type Elaborator } from './context/compiler';
export { Context, fold, locate, located } from './context/context';
export { attachBodies, declareAll } from './context/declarative-part';
export { builtInPackageOf, Declared } from './context/definition';
export {
  type CompiledRoutine,
  type Counted,
  type CoverageHooks,
  type DebugHooks,
  type FrameHooks,
  type SiteHooks,
} from './context/hooks';
export { KnownConstant } from './context/lasting-objects';
export { describeObject, placeOfValue, type Place, type SignalObject } from './context/place';
export { Code } from './context/routine';
export { SmallMap } from './context/small-map';
export { Scope, type Binding } from './context/scope';
export {
  allBounds,
  baseOf,
  biasOf,
  boundsOf,
  closeShape,
  contains,
  covers,
  INT_HIGH,
  isLeaf,
  isOpen,
  isPacked,
  lengthOf,
  partsOf,
  scalarBase,
  withBounds,
  type AccessShape,
  type ArrayShape,
  type ScalarShape,
  type Shape,
} from './context/shape';
export { codeOf, constant, fromTest, withShape, type Value } from './context/value';
export { stringValue } from './data/arrays';
export { defaultBounds, withAllBounds } from './data/bounds';
export { blockPartOf, layoutOf } from './data/cells';
export { coerce, compileAs, conform } from './data/checks';
export { owned } from './data/copying';
export { initialValue } from './data/defaults';
export { compileFunction, evaluateWith, settle, standIn } from './data/evaluation';
export { eventNets, knownNets, netsCode, netsOf } from './data/nets';
export { partFromLeft, partOf, recordElement } from './data/parts';
export { read } from './data/read';
export { isString } from './data/strings';
export { write } from './data/write';
export { bindAnonymousType, bindGenerics, type GenericOverride } from './declarations/generics';
export { instantiatePackage, isUninstantiated } from './declarations/packages';
export { SharedFunctions } from './instances/share-functions';
export { ProcessFamily } from './instances/share-processes';
export { any, isKnown } from './js/operands';
export { LOWERING } from './lowering';
export { offsetOf } from './names/indexing';
export { edgeOf, type Edge } from './optimise/edge-wake';
export { quickInteger } from './optimise/quick-integers';
export { choiceTest } from './statements/case';
export { waitsByItself } from './statements/processes';
export { signatureOf } from './subprograms/signatures';
export { compileRange, shapeOf, shapeOfType } from './subtypes';
export { linkWatch, readerOf, watchContext } from './watches';
export { KeptCode } from './optimise/keep-code';
