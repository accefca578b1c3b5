import type { ast } from '../../syntax';
import type { Place } from './place';

function checkFileForm(file: ast.FileDeclaration, { findings, standard }: Place): void {
  if (standard > 1987 && file.mode) {
    const kind = file.mode === 'in' ? 'read_mode' : 'write_mode';
    findings.lenient('file-of-other-standard', file, `"is ${file.mode}" is VHDL-87: write "open ${kind} is"`);
  }
}

function checkFileParameters({ parameters }: ast.SubprogramSpecification, { findings }: Place): void {
  for (const item of parameters?.elements ?? []) {
    if (item.kind !== 'interface-object' || item.objectClass !== 'file' || !item.mode) continue;
    findings.lenient('file-parameter-mode', item, `file parameter ${item.names[0].text} cannot have a mode`);
  }
}

/** The rules on how a declaration is written, which the resolved model does not keep. */
export function checkForm(item: ast.Declaration, place: Place): void {
  if (item.kind === 'file-declaration') checkFileForm(item, place);
  else if (item.kind === 'subprogram-declaration' || item.kind === 'subprogram-body')
    checkFileParameters(item.specification, place);
  else if (item.kind === 'configuration-specification' && !item.binding.unit && !place.analysed.syntax.damaged) {
    place.findings.error(
      'missing-entity-aspect',
      item,
      'a configuration specification needs: use entity, use configuration or use open',
    );
  } else if (item.kind === 'group-template-declaration') {
    const early = item.entries.slice(0, -1).find(({ repeats }) => repeats);
    if (early) place.findings.error('group', early, 'only the last entry of a group template can have <>');
  }
}

/** `work` would mean another library for each unit that uses the context. */
export function checkContext({ items }: ast.ContextDeclaration, { findings }: Place): void {
  for (let name of items.flatMap((item): readonly ast.Name[] => item.names)) {
    while (name.kind === 'selected-name') name = name.prefix;
    if (name.kind === 'identifier' && name.key === 'work') {
      findings.lenient('work-in-context', name, 'a context cannot name work: give the name of the library');
    }
  }
}
