import type { Rule } from '../../rule';
import clockForm from './clock-form';
import combinationalLoop from './combinational-loop';
import delayIgnored from './delay-ignored';
import elsifChain from './elsif-chain';
import gatedClock from './gated-clock';
import initialValue from './initial-value';
import latch from './latch';
import metavalueChoice from './metavalue-choice';
import metavalueCompare from './metavalue-compare';
import metavalueOperand from './metavalue-operand';
import needlessInout from './needless-inout';
import partialReset from './partial-reset';
import readBeforeWrite from './read-before-write';
import resetValue from './reset-value';
import unconstrainedInteger from './unconstrained-integer';
import unreachableState from './unreachable-state';
import unsynthesizable from './unsynthesizable';

export const SYNTHESIS_RULES: readonly Rule[] = [
  clockForm,
  combinationalLoop,
  delayIgnored,
  elsifChain,
  gatedClock,
  initialValue,
  latch,
  metavalueChoice,
  metavalueCompare,
  metavalueOperand,
  needlessInout,
  partialReset,
  readBeforeWrite,
  resetValue,
  unconstrainedInteger,
  unreachableState,
  unsynthesizable,
];
