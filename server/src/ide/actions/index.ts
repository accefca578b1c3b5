import { pathTo } from '../../syntax';
import type { Document } from '../document';
import type { Action, ActionProvider } from './action';
import { fillChoices, fillMaps } from './fill';
import { copiedText, reuseEntity, updateComponent, type CopyForm } from './interfaces';
import { addMissingClause, declareActuals, declareMissingObject } from './undeclared';

export type { Action, CopyForm };

const PROVIDERS: readonly ActionProvider[] = [
  addMissingClause,
  declareMissingObject,
  declareActuals,
  fillMaps,
  fillChoices,
  updateComponent,
  reuseEntity,
];

export function actionsAt(document: Document, offset: number): Action[] {
  const path = pathTo(document.parsed.units, offset);
  return PROVIDERS.flatMap((provider) => provider(document, path));
}

/** The entity or component around an offset, in a form to paste elsewhere. */
export function copyAt(document: Document, offset: number, form: CopyForm): string | undefined {
  return copiedText(document, pathTo(document.parsed.units, offset), form);
}
