import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/file-type',
  severity: 'error',
  clause: '2.5',
  summary: 'Use no file type but `Std.TextIO.Text`.',
  reason: 'Each simulator stores other files in its own format.',
  example: { within: 'declarations', bad: 'type Samples is file of Integer;', good: 'file Samples : Std.TextIO.Text;' },
  check: (file) =>
    file.nodes('file-definition').map((at) => ({ at, message: 'the only portable file type is Std.TextIO.Text' })),
});
