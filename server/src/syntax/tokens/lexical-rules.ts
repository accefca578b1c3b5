import type { Lexer } from '../lexer';
import { decodeAbstractLiteral, decodeBitString } from '../literals';
import type { Report } from '../report';

const CONTROL = /[^ -~\xa0-\uffff]/;

/** Reports what is malformed in the token at the lexer, or too new for the file's standard. */
export function checkToken(lexer: Lexer, report: Report): void {
  if (isPlainLiteral(lexer, report.source.text)) return;
  const text = report.source.slice(lexer);
  switch (lexer.kind) {
    case 'identifier':
      checkIdentifier(text, lexer, report);
      break;
    case 'abstract-literal':
      checkNumber(text, lexer, report);
      break;
    case 'character-literal':
      if (CONTROL.test(text)) report.error(lexer, 'a character literal cannot hold a control character');
      else if (text.charCodeAt(1) > 0xff && report.source.encoding !== 'windows-1252') {
        report.error(lexer, `${text} is not a character of ISO 8859-1`);
      }
      break;
    case 'string-literal':
      if (!isClosed(text)) report.error(lexer, 'this string is not closed on its line');
      else if (/[^ -\uffff]/.test(text)) {
        report.error(lexer, 'a string cannot hold a control character; concatenate its name, as in "a" & HT');
      }
      break;
    case 'bit-string-literal':
      checkBitString(text, lexer, report);
      break;
    default:
  }
}

/** Most literals are a digit or a character of ASCII. */
function isPlainLiteral({ kind, start, end }: Lexer, text: string): boolean {
  if (kind === 'character-literal') return text.charCodeAt(start + 1) >= 32 && text.charCodeAt(start + 1) < 127;
  return kind === 'abstract-literal' && end - start === 1 && end < text.length && text.charCodeAt(end) < 65;
}

export function isClosed(string: string): boolean {
  let quotes = 0;
  for (let at = string.indexOf('"'); at >= 0; at = string.indexOf('"', at + 1)) quotes++;
  return quotes % 2 === 0;
}

/** For an identifier that is not plain. PSL has `until_`, `before_` and `until!_`. */
function checkIdentifier(text: string, lexer: Lexer, report: Report): void {
  if (text.startsWith('\\')) {
    report.since(1993, lexer, 'an extended identifier');
    if (text.length === 2) report.error(lexer, 'an extended identifier cannot be empty');
  } else if (report.standard < 2008 || !/^(?:until|before)?_$/i.test(text)) {
    report.error(lexer, 'an underscore in an identifier must stand between two letters or digits');
  }
}

function checkNumber(text: string, lexer: Lexer, report: Report): void {
  const error = text.length > 1 ? decodeAbstractLiteral(text).error : undefined;
  if (error) report.error(lexer, error);
  else if (/[a-z]/i.test(report.source.text.charAt(lexer.end))) {
    const edits = [{ start: lexer.end, end: lexer.end, text: ' ' }];
    const fix = { title: 'Insert a space', edits, safe: false };
    report.add(lexer, 'error', 'missing-space', 'a space must separate a number from the word after it', fix);
  }
}

function checkBitString(text: string, lexer: Lexer, report: Report): void {
  if (/^(?:b"[01]+|x"[\da-f]+)"$/i.test(text)) return;
  const { error } = decodeBitString(text);
  if (error) report.error(lexer, error);
  else if (!/^[box]["%]/i.test(text)) report.since(2008, lexer, 'a sized, signed or decimal bit string');
  else if (!/^(?:[bo].[\d_]*|x.[\da-f_]*).$/i.test(text)) {
    report.since(2008, lexer, 'a bit string with characters other than digits');
  } else if (text.length === 3) report.since(1993, lexer, 'an empty bit string');
}
