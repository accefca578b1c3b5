import { defineRule } from '../../rule';

export default defineRule({
  id: 'fmf/file-name',
  severity: 'warning',
  clause: '3',
  summary: 'Name the file after its entity, with the suffix `.vhd`.',
  reason: "Scripts find a part's model and timing file by that name.",
  example: {
    within: 'file',
    bad: '-- In example.vhd\nENTITY std125 IS\nEND std125;',
    good: '-- In example.vhd\nENTITY example IS\nEND example;',
  },
  *check(file) {
    const names = file.nodes('entity').map(({ name }) => name);
    if (names.length > 0 && !names.some(({ key }) => file.name.toLowerCase() === `${key}.vhd`)) {
      yield { at: names[0], message: `name the file ${names[0].text}.vhd, not ${file.name}` };
    }
  },
});
