import { defineRule, listed } from '../../rule';

const ITEMS: readonly (readonly [string, RegExp])[] = [
  ['the file name', /file\s*name\s*:/i],
  ['a copyright notice', /copyright/i],
  ['the modification history', /modification history/i],
  ...['Library', 'Technology', 'Part', 'Description'].map(
    (field) => [`"${field}:"`, new RegExp(`^\\W*${field}\\s*:`, 'im')] as const,
  ),
];

export default defineRule({
  id: 'fmf/header',
  severity: 'warning',
  clause: '2',
  summary: 'Begin a model with its file name, copyright, modification history and part description.',
  reason: 'Models are passed on as source, and libraries of them are indexed from these fields.',
  example: {
    within: 'file',
    bad: '-- A buffer\nENTITY std125 IS\nEND std125;',
    good: `
      --  File Name: std125.vhd
      --  Copyright (C) Year Owner
      --  MODIFICATION HISTORY:
      --    V1.0  Author  Date  Initial release
      --  PART DESCRIPTION:
      --  Library:     STND
      --  Technology:  54/74XXXX
      --  Part:        STD125
      --  Description: Buffer with 3-State Output
      ENTITY std125 IS
      END std125;`,
  },
  *check(file) {
    const { text } = file;
    const missing = ITEMS.filter(([, pattern]) => !pattern.test(text.header)).map(([item]) => item);
    if (missing.length > 0 && file.nodes('entity').length > 0) {
      yield { at: { start: 0, end: text.lineEnd(0) }, message: `the header lacks ${listed(missing)}` };
    }
  },
});
