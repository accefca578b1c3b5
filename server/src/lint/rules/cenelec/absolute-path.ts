import { operandsOf, present, type Expression } from '../../../semantics';
import { argumentOf, inFile, operatorOf } from '../../checks/contents';
import { charactersOf } from '../../checks/literals';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/absolute-path',
  severity: 'error',
  clause: '2.12',
  summary: 'Open files by relative paths.',
  reason: 'An absolute path exists on one machine only.',
  example: {
    within: 'declarations',
    bad: 'file Program : Std.TextIO.Text open Read_Mode is "/home/xyz/rom.txt";',
    good: 'file Program : Std.TextIO.Text open Read_Mode is "rom.txt";',
  },
  *check(file) {
    const names = inFile(file, (contents) => [
      ...contents.declarations('file').map(({ logicalName }) => logicalName),
      ...contents.calls
        .filter(({ callee }) => callee.key === 'file_open')
        .map((call) => argumentOf(call, 'external_name')),
    ]);
    for (const at of present(...names)) {
      const start = beginningOf(at);
      if (/^(?:[/\\~]|[a-z]:[/\\])/i.test(start)) yield { at, message: `the file name "${start}" is an absolute path` };
    }
  },
});

/** Through concatenations, constants and the defaults of generics. */
function beginningOf(name: Expression): string {
  while (operatorOf(name) === '&') name = operandsOf(name)[0];
  const value = name.kind === 'object' && 'value' in name.object ? name.object.value : undefined;
  return value ? beginningOf(value) : (charactersOf(name) ?? '');
}
