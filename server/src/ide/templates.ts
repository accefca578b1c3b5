// The texts that are made from an entity or a component. They use LF, and a tab for each level.
import { tokenize, type ast, type SourceFile, type Span } from '../syntax';
import { finalIdentifier, type Interface } from './document';
import { oneLine } from './source-text';

export interface Formal {
  readonly name: ast.Identifier;
  readonly declaration: ast.InterfaceDeclaration;
}

export function formalsIn(list: ast.InterfaceList | undefined): Formal[] {
  return (list?.elements ?? []).flatMap((declaration) => {
    if (declaration.kind === 'interface-object') return declaration.names.map((name) => ({ name, declaration }));
    const { name } = declaration.kind === 'interface-subprogram' ? declaration.specification : declaration;
    return [{ name, declaration }] as Formal[];
  });
}

function padded(formals: readonly Formal[], { name }: Formal): string {
  return name.text.padEnd(Math.max(...formals.map((formal) => formal.name.text.length)));
}

export function associationLines(formals: readonly Formal[], actualOf = (name: string): string => name): string {
  return formals.map((formal) => `${padded(formals, formal)} => ${actualOf(formal.name.text)}`).join(',\n');
}

export function indented(text: string): string {
  return text.replace(/^(?=.)/gm, '\t');
}

export function mapText(
  kind: 'generic' | 'port',
  formals: readonly Formal[],
  actualOf?: (name: string) => string,
): string {
  return `${kind} map (\n${indented(associationLines(formals, actualOf))}\n)`;
}

/** The generic map and the port map of an instance, with its semicolon. */
export function mapsText({ node }: Interface, actualOf?: (name: string) => string): string {
  const maps = (['generic', 'port'] as const).flatMap((kind) => {
    const formals = formalsIn(node[`${kind}s`]);
    return formals.length > 0 ? [`\n${indented(mapText(kind, formals, actualOf))}`] : [];
  });
  return `${maps.join('')};`;
}

export function instanceText(design: Interface, library: string, label = `${design.node.name.text}_inst`): string {
  const { kind, name } = design.node;
  return `${label} : ${kind === 'entity' ? `entity ${library}.` : ''}${name.text}${mapsText(design)}`;
}

/** The generic clause and the port clause. */
export function clausesText({ node, source }: Interface): string {
  const clauses = (['generic', 'port'] as const).flatMap((kind) => {
    const formals = formalsIn(node[`${kind}s`]);
    const lines = formals.map((formal) => {
      const { declaration } = formal;
      if (declaration.kind !== 'interface-object') return oneLine(source.slice(declaration));
      const rest = source.slice({ start: declaration.names[declaration.names.length - 1].end, end: declaration.end });
      return `${padded(formals, formal)} ${oneLine(rest)}`;
    });
    return lines.length > 0 ? [`${kind} (\n${indented(lines.join(';\n'))}\n);`] : [];
  });
  return clauses.join('\n');
}

export function componentText(design: Interface): string {
  const name = design.node.name.text;
  return [`component ${name} is`, indented(clausesText(design)), `end component ${name};`].filter(Boolean).join('\n');
}

/** A span of an interface with some of its names replaced, as generics are by their actuals. */
export function substituted(source: SourceFile, span: Span, values: ReadonlyMap<string, string>): string {
  const text = oneLine(source.slice(span));
  return tokenize(text, 2008).reduceRight((result, token, index, tokens) => {
    const isSimpleName = token.kind === 'identifier' && !['.', "'"].includes(tokens[index - 1]?.key);
    const value = isSimpleName ? values.get(token.key) : undefined;
    if (value === undefined) return result;
    return result.slice(0, token.start) + (/^[\w.']+$/.test(value) ? value : `(${value})`) + result.slice(token.end);
  }, text);
}

/** The declaration of one formal alone, without its class and mode. */
function objectText(
  source: SourceFile,
  formals: readonly Formal[],
  formal: Formal,
  fallback: (declaration: ast.InterfaceObject) => string | undefined,
): string {
  const { declaration } = formal;
  if (declaration.kind !== 'interface-object') return oneLine(source.slice(declaration));
  const value = declaration.value ? oneLine(source.slice(declaration.value)) : fallback(declaration);
  return `${padded(formals, formal)} : ${oneLine(source.slice(declaration.subtype))}${value ? ` := ${value}` : ''}`;
}

export function signalsText({ node, source }: Interface, withValues = false): string {
  const ports = formalsIn(node.ports);
  const fallback = (port: ast.InterfaceObject): string | undefined =>
    withValues && (port.mode ?? 'in') === 'in' ? restingValue(port) : undefined;
  return ports.map((port) => `signal ${objectText(source, ports, port, fallback)};`).join('\n');
}

/** A value that an object of a well-known type can start with. */
function restingValue({ subtype }: ast.InterfaceObject): string | undefined {
  const mark = finalIdentifier(subtype.typeMark)?.key ?? '';
  if (/^(?:std_u?logic|bit)$/.test(mark)) return "'0'";
  if (/^(?:std_u?logic_vector|bit_vector|(?:un)?signed)$/.test(mark))
    return subtype.constraint ? "(others => '0')" : undefined;
  if (subtype.constraint) return undefined;
  return new Map([
    ['integer', '1'],
    ['natural', '1'],
    ['positive', '1'],
    ['boolean', 'false'],
    ['real', '1.0'],
    ['time', '1 ns'],
    ['string', '""'],
  ]).get(mark);
}

/** A testbench that instantiates an entity, drives its clock and reset if it has them, and stops by itself. */
export function testbenchText(design: Interface, context: readonly string[]): string {
  const { node, source } = design;
  const name = `${node.name.text}_tb`;
  const inputs = formalsIn(node.ports).flatMap(({ name, declaration }) =>
    declaration.kind === 'interface-object' &&
    (declaration.mode ?? 'in') === 'in' &&
    restingValue(declaration) === "'0'"
      ? [name.text]
      : [],
  );
  const clocks = inputs.filter((input) => /cl(?:oc)?k/i.test(input) && !/en|sel/i.test(input));
  const resets = inputs.filter((input) => /(?:^|_)[an]?(?:rst|reset)/i.test(input));
  const setResets = (active: boolean): string[] =>
    resets.map(
      (reset) => `${reset} <= '${Number(active !== /(?:rst|reset)_?[nb](?:_|$)|n_?(?:rst|reset)/i.test(reset))}';`,
    );
  const defaultOf = (generic: ast.InterfaceObject): string | undefined => {
    const { constraint } = generic.subtype;
    const range = constraint?.kind === 'range-constraint' ? constraint.range : undefined;
    return range?.kind === 'range' ? oneLine(source.slice(range.left)) : restingValue(generic);
  };
  const generics = formalsIn(node.generics).map((generic, _, all) => objectText(source, all, generic, defaultOf));
  const header = generics.length > 0 ? `${indented(`generic (\n${indented(generics.join(';\n'))}\n);`)}\n` : '';

  const declarations = [
    'constant tb_period : time := 10 ns;\nsignal tb_done : boolean := false;',
    signalsText(design, true),
  ];
  const stimulus = [
    ...(resets.length > 0 ? [...setResets(true), 'wait for 2 * tb_period;', ...setResets(false), ''] : []),
    '-- Drive the inputs and check the outputs here.',
    'wait for 10 * tb_period;',
    '',
    'tb_done <= true;',
    'wait;',
  ];
  const statements = [
    instanceText(design, 'work', 'dut'),
    clocks.map((clock) => `${clock} <= not ${clock} after tb_period / 2 when not tb_done else '0';`).join('\n'),
    `stimulus : process\nbegin\n${indented(stimulus.join('\n'))}\nend process stimulus;`,
  ];
  const body = (parts: readonly string[]): string => indented(parts.filter(Boolean).join('\n\n'));
  return [
    context.join('\n'),
    `entity ${name} is\n${header}end entity ${name};`,
    `architecture test of ${name} is\n${body(declarations)}\nbegin\n${body(statements)}\nend architecture test;\n`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
