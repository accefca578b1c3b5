import type { Rule } from '../../rule';
import endName from './end-name';
import indentation from './indentation';
import keywordCase from './keyword-case';
import lineLength from './line-length';
import noTab from './no-tab';
import oneStatementPerLine from './one-statement-per-line';
import processLabel from './process-label';

export const CENELEC_RULES: readonly Rule[] = [
  endName,
  indentation,
  keywordCase,
  lineLength,
  noTab,
  oneStatementPerLine,
  processLabel,
];
