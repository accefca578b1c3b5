import type { ast, Span } from '../../../syntax';
import type { ModeView, ModeViewIndication, Type } from '../../model';
import type { ElementMode } from '../../static';
import { listed } from '../../wording';
import type { Analysis } from '../context';
import { meaningOf, wrongKind } from '../expressions/names';
import { describe, whereDeclared } from '../messages/describe';
import { elementPosition, resolveSubtype } from '../types/subtypes';
import { typeName } from '../types/type-facts';

export function analyseView(cx: Analysis, node: ast.ViewDeclaration): ModeView {
  const subtype = resolveSubtype(cx, node.subtype);
  const { type } = subtype;
  const all = type.kind === 'record' ? type.elements : [];
  const errors = cx.diagnostics.length;
  if (type.kind !== 'record' && type.kind !== 'error') {
    cx.error(node.subtype, 'mode-view', `a mode view needs a record type, which ${typeName(type)} is not`);
  }
  const modes = all.map((): ElementMode | undefined => undefined);
  for (const { names, mode, view } of type.kind === 'record' ? node.elements : []) {
    const indication = view && resolveView(cx, view);
    for (const name of names) {
      const position = elementPosition(cx, type, name, modes);
      if (position === undefined) continue;
      modes[position] = indication ?? mode ?? 'inout';
      if (indication) checkViewType(cx, indication, all[position].subtype.type, name);
      if (mode === 'linkage') cx.error(name, 'mode-view', 'an element of a mode view cannot be of mode linkage');
    }
  }
  const absent = all.filter((element) => !modes[element.position]).map((element) => element.name);
  if (absent.length > 0 && cx.diagnostics.length === errors && !node.damaged) {
    cx.error(node.name, 'mode-view', `the view gives no mode to ${listed(absent)}`);
  }
  const elements = modes.map((mode) => mode ?? 'inout');
  const view = cx.declare<ModeView>({ kind: 'view', ...cx.named(node.name, node), subtype, elements });
  cx.referAtEnd(node.endClause, view);
  return view;
}

export function resolveView(cx: Analysis, node: ast.ViewIndication): ModeViewIndication | undefined {
  const meaning = meaningOf(cx, node.name);
  if (meaning.kind === 'entity' && meaning.entity.kind === 'view') {
    return { view: meaning.entity, converse: meaning.converse ?? false, array: node.array };
  }
  wrongKind(cx, meaning, node.name, 'a mode view');
  return undefined;
}

export function checkViewType(cx: Analysis, { view, array }: ModeViewIndication, type: Type, span: Span): void {
  const viewed = array && type.kind === 'array' ? type.element.type : type;
  const expected = view.subtype.type;
  if (viewed.kind === 'error' || expected.kind === 'error' || (viewed === expected && array === (viewed !== type)))
    return;
  const message = `${describe(view)} applies to ${array ? 'an array of ' : ''}${expected.name}, not to ${typeName(type)}`;
  cx.error(span, 'mode-view', message, whereDeclared(view));
}
