import type { Rule } from '../../rule';
import absoluteIndex from './absolute-index';
import absolutePath from './absolute-path';
import activeLowName from './active-low-name';
import architectureName from './architecture-name';
import assertReport from './assert-report';
import basedExponent from './based-exponent';
import boardFile from './board-file';
import bodyOrder from './body-order';
import commentBefore from './comment-before';
import componentMatchesEntity from './component-matches-entity';
import configurationSpecification from './configuration-specification';
import dontCareOutput from './dont-care-output';
import emptyPackage from './empty-package';
import endName from './end-name';
import endline from './endline';
import entityDeclarations from './entity-declarations';
import extendedIdentifier from './extended-identifier';
import fileHeader from './file-header';
import fileName from './file-name';
import fileType from './file-type';
import globalSignal from './global-signal';
import guarded from './guarded';
import hexCase from './hex-case';
import hiding from './hiding';
import identifierCase from './identifier-case';
import identifierLength from './identifier-length';
import ieeeLibrary from './ieee-library';
import indentation from './indentation';
import indexDirection from './index-direction';
import keywordCase from './keyword-case';
import libraryName from './library-name';
import lineLength from './line-length';
import linkage from './linkage';
import literalBase from './literal-base';
import literalUnderscore from './literal-underscore';
import mixedArchitecture from './mixed-architecture';
import namedAssociation from './named-association';
import noTab from './no-tab';
import oneStatementPerLine from './one-statement-per-line';
import packageComment from './package-comment';
import portComment from './port-comment';
import portOrder from './port-order';
import portPerLine from './port-per-line';
import portTypes from './port-types';
import predefinedName from './predefined-name';
import procedureSideEffect from './procedure-side-effect';
import processLabel from './process-label';
import realCompare from './real-compare';
import realLiteral from './real-literal';
import redefinedOperator from './redefined-operator';
import renamedSignal from './renamed-signal';
import repeatedLiteral from './repeated-literal';
import replacementCharacter from './replacement-character';
import sharedVariable from './shared-variable';
import singleWait from './single-wait';
import testbenchInterface from './testbench-interface';
import testbenchLibrary from './testbench-library';
import testbenchName from './testbench-name';
import textioInput from './textio-input';
import timingGenerics from './timing-generics';
import timingPackage from './timing-package';
import topBufferPort from './top-buffer-port';
import topContext from './top-context';
import underscores from './underscores';
import unusedCode from './unused-code';
import vendorPackage from './vendor-package';
import vhdl87Names from './vhdl-87-names';
import vhdl93 from './vhdl-93';
import workReference from './work-reference';

export const CENELEC_RULES: readonly Rule[] = [
  absoluteIndex,
  absolutePath,
  activeLowName,
  architectureName,
  assertReport,
  basedExponent,
  boardFile,
  bodyOrder,
  commentBefore,
  componentMatchesEntity,
  configurationSpecification,
  dontCareOutput,
  emptyPackage,
  endName,
  endline,
  entityDeclarations,
  extendedIdentifier,
  fileHeader,
  fileName,
  fileType,
  globalSignal,
  guarded,
  hexCase,
  hiding,
  identifierCase,
  identifierLength,
  ieeeLibrary,
  indentation,
  indexDirection,
  keywordCase,
  libraryName,
  lineLength,
  linkage,
  literalBase,
  literalUnderscore,
  mixedArchitecture,
  namedAssociation,
  noTab,
  oneStatementPerLine,
  packageComment,
  portComment,
  portOrder,
  portPerLine,
  portTypes,
  predefinedName,
  procedureSideEffect,
  processLabel,
  realCompare,
  realLiteral,
  redefinedOperator,
  renamedSignal,
  repeatedLiteral,
  replacementCharacter,
  sharedVariable,
  singleWait,
  testbenchInterface,
  testbenchLibrary,
  testbenchName,
  textioInput,
  timingGenerics,
  timingPackage,
  topBufferPort,
  topContext,
  underscores,
  unusedCode,
  vendorPackage,
  vhdl87Names,
  vhdl93,
  workReference,
];
