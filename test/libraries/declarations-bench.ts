import { readFileSync } from 'node:fs';
import { assetPath } from '../../server/src/host';
import { signalBench } from './site';

const SHAPES = { enumeration: /^\((.*)\)$/s, record: /^record(.*)end record$/s, array: /^array \((.*)\) of (\w+)$/ };

/** A testbench that prints the literals, fields and bounds of each type of some packages, and each of their values. */
export function declarationsBench(units: string[]) {
  const text = units.map((unit) => readFileSync(`${assetPath('libraries')}/ieee/${unit}.vhd`, 'utf8')).join('');
  const code = text.replace(/^ *--.*/gm, '');
  const all = (pattern: RegExp) => [...code.matchAll(pattern)].map((match) => match.slice(1));
  const types = new Map(all(/^ {2}(?:sub)?type (\w+) is (record.*?end record|[^;]*);/gms) as [string, string][]);
  const fieldsOf = (type: string) => [
    ...(SHAPES.record.exec(types.get(type) ?? '')?.[1] ?? '').matchAll(/(\w+) : (\w+)/g),
  ];

  /** The statements that print a value. */
  const show = (name: string, type: string, depth = 0): string => {
    const definition = types.get(type) ?? '';
    const element = SHAPES.array.exec(definition)?.[2];
    if (definition.startsWith('access')) return `print(0, "${name} " & to_string(${name} = null));`;
    if (SHAPES.record.test(definition))
      return fieldsOf(type)
        .map(([, field, of]) => show(`${name}.${field}`, of, depth))
        .join('\n');
    if (!element) return `print(0, "${name} " & to_string(${name}));`;
    return `for i${depth} in ${name}'range loop print(0, to_string(i${depth})); ${show(`${name}(i${depth})`, element, depth + 1)} end loop;`;
  };

  const variables: string[] = [];
  const statements = [...types].map(([type, definition]) => {
    const literals = SHAPES.enumeration.exec(definition)?.[1].split(',');
    const [, indexes = '', element] = SHAPES.array.exec(definition) ?? [];
    const ends = (prefix: string) =>
      `print(0, "${type} " & to_string(${prefix}'left) & ' ' & to_string(${prefix}'right));`;
    if (literals)
      return ends(type) + literals.map((literal) => `print(${type}'pos(${literal}), "${type}");`).join('\n');
    if (!element && !/^(record|access)/.test(definition)) return type === 'VitalDelayType' ? '' : ends(type);
    // An index subtype must allow the lowest index that ours does, and an element or a field must have our type.
    const low = indexes.startsWith('integer') ? -1 : 0;
    const constraint = indexes.includes('<>')
      ? `(${indexes
          .split(',')
          .map(() => `${low} to 0`)
          .join()})`
      : '';
    variables.push(`variable a_${type} : ${type}${constraint};`);
    const parts = element
      ? [
          [
            `(${indexes
              .split(',')
              .map((_, i) => `a_${type}'left(${i + 1})`)
              .join()})`,
            element,
          ],
        ]
      : fieldsOf(type).map(([, field, of]) => [`.${field}`, of]);
    variables.push(...parts.map(([, of], i) => `variable part${i}_${type} : ${of};`));
    const copies = parts.map(([part], i) => `part${i}_${type} := a_${type}${part};`);
    if (!element && parts.length > 0) copies.push(`a_${type} := (${parts.map((_, i) => `part${i}_${type}`).join()});`);
    return copies.join(' ') + (element ? ends(`a_${type}`) : '');
  });
  for (const [name, type] of [...all(/^ {2}constant (\w+) : (\w+)/gm), ...all(/^ {2}function (\w+) return (\w+)/gm)]) {
    variables.push(`variable a_${name} : ${type} := ${name};`);
    statements.push(show(`a_${name}`, type));
  }
  // NVC lacks VITAL_Level1_Memory.
  const attributes = all(/^ {2}attribute (\w+\d) /gm).map(
    ([name]) => `attribute ${name} of print : procedure is true;`,
  );
  return signalBench(attributes.join('\n'), [
    `process ${variables.join('\n')} begin ${statements.join('\n')} wait; end process;`,
  ]);
}
