import type { Token } from '../../../syntax';
import { respelling } from '../../checks/letter-case-and-length';
import { defineRule } from '../../rule';
import { contains } from '../../source-text';

export default defineRule({
  id: 'cenelec/replacement-character',
  severity: 'warning',
  clause: '2.12',
  summary: 'Write `#`, quotation marks and the vertical bar, not their replacements `:`, `%` and `!`.',
  reason: 'They were meant for keyboards that are long gone, and VHDL-2008 drops them.',
  fix: 'safe',
  example: {
    within: 'declarations',
    bad: 'constant Mask : Natural := 16:FF:;',
    good: 'constant Mask : Natural := 16#FF#;',
    setting: { standard: 1993 },
  },
  *check(file) {
    const psl = file.nodes('psl-directive', 'psl-declaration', 'verification-unit');
    for (const token of file.text.tokens) {
      const proper = properSpelling(token);
      if (proper !== token.text && !psl.some((node) => contains(node, token))) {
        yield respelling(token, proper, `write ${proper} instead of ${token.text}`);
      }
    }
  },
});

function properSpelling({ kind, text }: Token): string {
  if (kind === 'abstract-literal') return text.replaceAll(':', '#');
  if (kind === 'delimiter') return text === '!' ? '|' : text;
  if (!kind.endsWith('string-literal')) return text;
  return text.replace(/^(\w*)%(.*)%$/, (_, base: string, body: string) => `${base}"${body.replaceAll('%%', '%')}"`);
}
