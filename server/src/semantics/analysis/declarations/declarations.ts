import type { ast } from '../../../syntax';
import type {
  AttributeDeclaration,
  Component,
  Constant,
  Declaration,
  Expression,
  FileObject,
  GroupTemplate,
  Signal,
  SubtypeDeclaration,
  Variable,
} from '../../model';
import type { Analysis } from '../context';
import { resolveOptional, resolveValue } from '../expressions/expressions';
import { objectName } from '../expressions/names';
import { fits, resolved } from '../expressions/operands';
import { analyseConfigurationSpecification } from '../instances/bindings';
import { whereDeclared } from '../messages/describe';
import { analysePslDeclaration } from '../psl/declarations';
import { analyseUseClause } from '../scopes/context-clauses';
import { openRegion } from '../scopes/region';
import { resolveSubtype, resolveTypeMark } from '../types/subtypes';
import { analyseTypeDeclaration, isIncompleteType } from '../types/type-declarations';
import type { Draft } from '../types/type-facts';
import { analyseAlias } from './aliases';
import { conforms } from './conformance';
import { declareGenerics, declareObjects } from './interfaces';
import { analyseLocalPackageBody, analysePackage, instantiatePackage, makePackage } from './packages';
import { analyseDisconnection, analyseGroup } from './specifications';
import { analyseSubprogramBody, declareSubprogram, instantiateSubprogram } from './subprograms';
import { analyseAttributeSpecification } from './user-attributes';
import { analyseView } from './views';

export function analyseDeclarations(cx: Analysis, nodes: readonly ast.Declaration[]): Declaration[] {
  const declarations: Declaration[] = [];
  for (const node of nodes) for (const each of analyseDeclaration(cx, node)) declarations.push(each);
  const { region } = cx.scope;
  for (const declaration of declarations) {
    if (declaration.kind !== 'type' || !isIncompleteType(declaration) || cx.unit.syntax.damaged) continue;
    if (region.names.get(declaration.key)?.[0] !== declaration) continue;
    cx.error(
      declaration,
      'incomplete-type',
      `type ${declaration.name} needs its full declaration in this declarative part`,
    );
  }
  return declarations;
}

export function analyseDeclaration(cx: Analysis, node: ast.Declaration): Declaration[] {
  switch (node.kind) {
    case 'object-declaration':
      return objects(cx, node);
    case 'file-declaration':
      return files(cx, node);
    case 'type-declaration':
      return analyseTypeDeclaration(cx, node);
    case 'subtype-declaration': {
      const indicated = cx.whileDeclaring([node.name], () => resolveSubtype(cx, node.subtype));
      const declaration: Draft<SubtypeDeclaration> = {
        kind: 'subtype',
        ...cx.named(node.name, node),
        subtype: indicated,
      };
      const isBare = !node.subtype.constraint && !node.subtype.resolution;
      declaration.subtype = isBare
        ? { type: indicated.type, parent: indicated, declaration }
        : { ...indicated, declaration };
      return [cx.declare(declaration)];
    }
    case 'alias-declaration':
      return [analyseAlias(cx, node)];
    case 'attribute-declaration': {
      const subtype = resolveTypeMark(cx, node.typeMark);
      return [cx.declare<AttributeDeclaration>({ kind: 'attribute', ...cx.named(node.name, node), subtype })];
    }
    case 'attribute-specification':
      return analyseAttributeSpecification(cx, node);
    case 'component-declaration':
      return [component(cx, node)];
    case 'subprogram-declaration':
      return [declareSubprogram(cx, node.specification, node, { kind: 'explicit' })];
    case 'subprogram-body':
      return [analyseSubprogramBody(cx, node)];
    case 'subprogram-instantiation':
      return instantiateSubprogram(cx, node);
    case 'package':
      return [analysePackage(cx, node, cx.declare(makePackage(cx, node)))];
    case 'package-body':
      return analyseLocalPackageBody(cx, node);
    case 'package-instantiation':
      return [cx.declare(instantiatePackage(cx, node, makePackage(cx, node)))];
    case 'configuration-specification':
      analyseConfigurationSpecification(cx, node);
      return [];
    case 'disconnection-specification':
      return [analyseDisconnection(cx, node)];
    case 'use-clause':
      analyseUseClause(cx, node);
      return [];
    case 'group-template-declaration': {
      const entries = node.entries.map(({ entityClass, repeats }) => ({ entityClass, repeated: repeats }));
      return [cx.declare<GroupTemplate>({ kind: 'group-template', ...cx.named(node.name, node), entries })];
    }
    case 'group-declaration':
      return [analyseGroup(cx, node)];
    case 'view-declaration':
      return [analyseView(cx, node)];
    case 'psl-declaration':
      return analysePslDeclaration(cx, node);
  }
}

function objects(cx: Analysis, node: ast.ObjectDeclaration): Declaration[] {
  const { region } = cx.scope;
  const [subtype, value] = cx.whileDeclaring(node.names, () => {
    const indicated = resolveSubtype(cx, node.subtype);
    return [indicated, node.value && resolveValue(cx, node.value, indicated)] as const;
  });
  return node.names.map((name): Declaration => {
    const named = cx.named(name, node);
    if (node.objectClass === 'signal') {
      return cx.declare<Signal>({ kind: 'signal', subtype, signalKind: node.signalKind, value, ...named });
    }
    if (node.objectClass === 'variable') {
      return cx.declare<Variable>({ kind: 'variable', subtype, shared: node.shared, value, ...named });
    }
    const earlier = region.owner?.kind === 'package' ? region.explicit(name.key).at(0) : undefined;
    const completes = earlier?.kind === 'constant' && earlier.indication && region.continues ? earlier : undefined;
    const indication = value ? undefined : cx.at(node.subtype);
    const constant: Constant = { kind: 'constant', subtype, value, completes, indication, ...named };
    if (!completes?.indication) return cx.declare(constant);
    const message = `the subtype of ${name.text} must be written as in its deferred declaration`;
    if (!fits(resolved(objectName(cx, completes, name)), subtype.type)) {
      cx.error(node.subtype, 'conformance', message, whereDeclared(completes));
    } else if (!conforms(completes.indication, cx.at(node.subtype))) {
      cx.lenient('reworded-declaration', node.subtype, message, whereDeclared(completes));
    }
    region.add(constant);
    cx.refer(name, constant, 'declaration');
    return constant;
  });
}

function files(cx: Analysis, node: ast.FileDeclaration): Declaration[] {
  const subtype = resolveSubtype(cx, node.subtype);
  const type = cx.std.fileOpenKind;
  const literal = node.mode && type.literals[node.mode === 'in' ? 0 : 1];
  const openKind: Expression | undefined = literal
    ? { kind: 'literal', ...cx.at(node), type, value: literal.position, literal }
    : resolveOptional(cx, node.openKind, type);
  const logicalName = resolveOptional(cx, node.logicalName, cx.std.string);
  return node.names.map((name) =>
    cx.declare<FileObject>({ kind: 'file', ...cx.named(name, node), subtype, openKind, logicalName }),
  );
}

function component(cx: Analysis, node: ast.ComponentDeclaration): Component {
  const declaration: Draft<Component> = { kind: 'component', ...cx.named(node.name, node), generics: [], ports: [] };
  const region = openRegion(cx.declare(declaration));
  region.opaque = node.damaged;
  cx.within(region, node, () => {
    declaration.generics = declareGenerics(cx, node.generics);
    declaration.ports = declareObjects(cx, node.ports, 'port');
  });
  cx.referAtEnd(node.endClause, declaration);
  return declaration;
}
