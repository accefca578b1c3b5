export { knownNets, netsCode, partFromLeft, read, write } from './access';
export { closeFormal, convert, partPlace } from './arguments';
export { stringValue } from './arrays';
export { defaultBounds, listOf } from './bounds';
export { callDefinition } from './calls';
export { choiceTest } from './case';
export { coerce, conform } from './checks';
export { Compiler, type Elaborator, originalOf } from './compiler';
export { Code, Context } from './context';
export { attachBodies, declare, declareAll, initialValue, isUninstantiated } from './declarations';
export { Declared, builtInPackageOf, signatureOf } from './definitions';
export { type Edge, edgeOf } from './edges';
export { allBounds, compileFunction, evaluateWith, locate, settle, withAllBounds } from './evaluation';
export { compileAs, compileExpression, standIn } from './expressions';
export { type GenericOverride, bindAnonymousType, bindGenerics, groupByFormal, instantiatePackage } from './generics';
export { any, isKnown } from './operand';
export { type Place, type SignalObject, compilePlace, describeObject, placeOfValue, recordElement } from './places';
export { compileProcess, ownVariables, waitsByItself } from './processes';
export { type Binding, Scope } from './scope';
export {
  type AccessShape,
  type ArrayShape,
  INT_HIGH,
  type ScalarShape,
  type Shape,
  baseOf,
  biasOf,
  boundsOf,
  closeShape,
  contains,
  covers,
  isLeaf,
  isOpen,
  isPacked,
  lengthOf,
  partsOf,
  scalarBase,
  withBounds,
} from './shape';
export { isString } from './strings';
export { compileRange, shapeOf, shapeOfType } from './subtypes';
export { type Value, constant, fold, fromTest, owned, text } from './value';
