import { rootOf, type Constant, type FileObject, type ObjectAlias, type Variable } from '../../../semantics';
import { Cell, copy, RealCell, type Data } from '../../runtime/data';
import { VhdlFile, type FileTable } from '../../runtime/files';
import { locate, type Context } from '../context/context';
import { KnownConstant, LastingVariable } from '../context/lasting-objects';
import { describeObject, placeOfCharacters, placeOfValue, type Place } from '../context/place';
import { isLeaf, isList, partsOf, type Shape } from '../context/shape';
import { codeOf, type Value } from '../context/value';
import { compileAs, conform } from '../data/checks';
import { owned } from '../data/copying';
import { initialValue } from '../data/defaults';
import { evaluateWith, settle, settleWith } from '../data/evaluation';
import { isString, ownedCharacters } from '../data/strings';
import { snapshot } from '../data/temporaries';
import * as js from '../js/expressions';
import { newProtectedObject } from '../subprograms/protected-objects';
import { variableUsesOf } from '../subprograms/variable-uses';
import { shapeOf } from '../subtypes';

export function declareConstant(cx: Context, item: Constant): void {
  const { value: expression, completes } = item;
  if (!expression || cx.scope.bindings.has(item)) return;
  const shape = shapeOf(cx, item.subtype);
  const name = describeObject(item);
  const compile = (inner: Context): Value => compileAs(inner, expression, shape, name);
  if (cx.isElaborating) {
    const value = evaluateWith(cx, expression, compile);
    const binding = new KnownConstant(item, shape.kind === 'scalar' ? shape : value.shape, value.constant as Data);
    cx.scope.bindings.set(item, binding);
    if (completes) cx.scope.bindings.set(completes, binding);
    return;
  }
  const value = compile(cx);
  const place =
    value.constant === undefined && isString(shape)
      ? placeOfCharacters('value', value.shape, cx.variable(ownedCharacters(value)), name)
      : placeOfValue({ ...snapshot(cx, value), shape: shape.kind === 'scalar' ? shape : value.shape }, name);
  cx.scope.bindObject(item, place);
  if (completes) cx.scope.bindObject(completes, place);
}

export function declareVariable(cx: Context, item: Variable): void {
  if (cx.scope.bindings.has(item)) return;
  const declared = shapeOf(cx, item.subtype);
  const name = describeObject(item);
  if (declared.kind === 'protected') {
    const object = settleWith(cx, item, (inner) => newProtectedObject(inner, declared, item.key));
    return cx.scope.bindObject(item, { ...placeOfValue(object, name), state: cx.isElaborating });
  }
  if (cx.isElaborating) cx.scope.bindings.set(item, lastingVariable(cx, item, declared, name));
  else cx.scope.bindObject(item, localVariable(cx, item, declared, name));
}

/** Of a subprogram: a JavaScript variable. */
function localVariable(cx: Context, item: Variable, declared: Shape, name: string): Place {
  const value = initialValue(cx, declared, item.value, name);
  const { shape } = value;
  return isString(shape) && !isAssignedByElement(cx, item)
    ? placeOfCharacters('variable', shape, cx.variable(ownedCharacters(value)), name)
    : { kind: 'variable', shape, base: cx.variable(owned(cx, value)), name };
}

function lastingVariable(cx: Context, item: Variable, declared: Shape, name: string): LastingVariable {
  const value = evaluateWith(cx, item.value ?? item, (inner) => initialValue(inner, declared, item.value, name));
  const shape = declared.kind === 'scalar' ? declared : value.shape;
  const data = ownData(value);
  if (isList(shape)) return new LastingVariable(item, shape, data);
  return new LastingVariable(
    item,
    shape,
    shape.type.kind === 'floating' ? new RealCell(data as number) : new Cell(data),
  );
}

/** The data of a constant, for an object that will change it. */
function ownData(value: Value): Data {
  const data = value.constant as Data;
  return isList(value.shape) && Array.isArray(data) && partsOf(value.shape).every(isLeaf) ? data.slice() : copy(data);
}

/** Such a string would soon turn from text into a list. */
function isAssignedByElement({ routine }: Context, item: Variable): boolean {
  return !!routine?.call && variableUsesOf(routine.call.body).filled.has(item);
}

function makeFile(table: FileTable, name: string, externalName?: number[], kind = 0): VhdlFile {
  const file = new VhdlFile(name, table);
  if (externalName) file.open(externalName, kind);
  return file;
}

export function declareFile(cx: Context, item: FileObject): void {
  if (cx.scope.bindings.has(item)) return;
  const shape = shapeOf(cx, item.subtype);
  const file = settleWith(cx, item, (inner) => {
    const opening = [item.logicalName, item.openKind].flatMap((part) => (part ? codeOf(settle(inner, part)) : []));
    inner.code.touchesState = true;
    return {
      shape,
      code: inner.temp(js.call(makeFile, js.ref(cx.compiler.files), js.ref(item.name), ...opening)),
    };
  });
  cx.scope.bindObject(item, { ...placeOfValue(file, describeObject(item)), state: cx.isElaborating });
}

export function declareAlias(cx: Context, item: ObjectAlias): void {
  const make = (): Place => {
    const place = cx.place(item.aliased);
    const name = describeObject(item);
    const declared = item.hasSubtype && (place.shape.kind === 'array' || place.shape.kind === 'record');
    const shape = declared ? conform(cx, place.shape, shapeOf(cx, item.subtype), name) : place.shape;
    return { ...place, shape, name };
  };
  if (!cx.isElaborating || !isLate(cx, item)) return cx.scope.bindObject(item, make());
  let place: Place | undefined;
  cx.scope.bindings.set(item, { kind: 'late', place: () => (place ??= locate(item, make)) });
}

function isLate(cx: Context, alias: ObjectAlias): boolean {
  const root = rootOf(alias.aliased);
  return (
    root.kind === 'external' || (root.kind === 'object' && cx.compiler.find(cx.scope, root.object)?.kind === 'late')
  );
}
