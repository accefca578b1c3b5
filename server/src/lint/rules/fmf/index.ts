import type { Rule } from '../../rule';
import activeLowName from './active-low-name';
import architectureName from './architecture-name';
import checkParameterOrder from './check-parameter-order';
import controlGenerics from './control-generics';
import fileName from './file-name';
import genericOrder from './generic-order';
import header from './header';
import indentation from './indentation';
import keywordCase from './keyword-case';
import labels from './labels';
import lineLength from './line-length';
import oneModelPerFile from './one-model-per-file';
import portDefault from './port-default';
import scalarPorts from './scalar-ports';
import sectionOrder from './section-order';
import signalNames from './signal-names';
import timingChecksGuard from './timing-checks-guard';
import variableNames from './variable-names';
import vitalAttributes from './vital-attributes';
import wireDelay from './wire-delay';

export const FMF_RULES: readonly Rule[] = [
  activeLowName,
  architectureName,
  checkParameterOrder,
  controlGenerics,
  fileName,
  genericOrder,
  header,
  indentation,
  keywordCase,
  labels,
  lineLength,
  oneModelPerFile,
  portDefault,
  scalarPorts,
  sectionOrder,
  signalNames,
  timingChecksGuard,
  variableNames,
  vitalAttributes,
  wireDelay,
];
