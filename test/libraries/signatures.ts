import { assetPath } from '../../server/src/host';
import type { Standard } from '../../server/src/syntax';
import { fixtureProject } from '../support/project';

export interface Parameter {
  name: string;
  /** In lower case, without `u_` or `unresolved_`. */
  type: string;
  signal: boolean;
  mode: string;
  optional: boolean;
}

export interface Signature {
  name: string;
  parameters: Parameter[];
  result?: string;
}

/** The subprograms that one of our packages declares. */
export async function signaturesOf(name: string, standard: Standard): Promise<Signature[]> {
  const project = await fixtureProject('', { standard });
  const file = project.file(`${assetPath('libraries')}/${name === 'textio' ? 'std' : 'ieee'}/${name}.vhd`)!;
  const [{ unit }] = project.parsed(file.path).units;
  if (unit.kind !== 'package') throw new Error(`${name} is not a package`);
  const typeOf = ({ start, end }: { start: number; end: number }) =>
    file.entry.source.text
      .slice(start, end)
      .toLowerCase()
      .replace(/^(u|unresolved)_/, '');

  return unit.declarations
    .filter((declaration) => declaration.kind === 'subprogram-declaration')
    .map(({ specification: { name, parameters, returnType } }) => ({
      name: name.key,
      result: returnType && typeOf(returnType),
      parameters: (parameters?.elements ?? [])
        .filter((element) => element.kind === 'interface-object')
        .flatMap(({ names, subtype, objectClass, mode, value }) =>
          names.map(({ key }) => ({
            name: key,
            type: typeOf(subtype),
            signal: objectClass === 'signal',
            mode: mode ?? 'in',
            optional: value !== undefined,
          })),
        ),
    }));
}

export function describeSignature({ name, parameters, result }: Signature) {
  return `${name}[${parameters.map(({ type }) => type).join(', ')}${result ? ` return ${result}` : ''}]`;
}
