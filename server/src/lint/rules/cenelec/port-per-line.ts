import { interfaceClauses } from '../../checks/interfaces';
import { defineRule, listed, replacement } from '../../rule';

export default defineRule({
  id: 'cenelec/port-per-line',
  severity: 'error',
  clause: '2.3',
  summary: 'Declare one port or generic on a line.',
  reason: 'Each then has room for its own comment.',
  fix: 'safe',
  example: { within: 'ports', bad: 'Clk, Enable : in Std_Logic', good: 'Clk : in Std_Logic;\nEnable : in Std_Logic' },
  *check(file) {
    const { source, text } = file;
    for (const { elements } of interfaceClauses(file)) {
      const newLine = text.eol + ' '.repeat(source.positionAt(elements.at(0)?.start ?? 0).column);
      for (const [index, element] of elements.entries()) {
        if (index > 0 && text.line(elements[index - 1].end) === text.line(element.start)) {
          const fix = { title: 'Break the line', edits: [replacement(text.spaceBefore(element.start), newLine)] };
          yield { at: element, message: 'another declaration is on this line already', fix };
        }
        if (element.kind !== 'interface-object' || element.names.length === 1) continue;
        const { names } = element;
        const prefix = source.slice({ start: element.start, end: names[0].start });
        const suffix = source.slice({ start: names[names.length - 1].end, end: element.end });
        const separate = names.map((name) => prefix + name.text + suffix).join(`;${newLine}`);
        const movable = text.commentsIn(element).length === 0;
        const fix = movable ? { title: 'Declare each by itself', edits: [replacement(element, separate)] } : undefined;
        yield { at: names[1], message: `declare ${listed(names.map((name) => name.text))} on lines of their own`, fix };
      }
    }
  },
});
