import { isFrameworkLibrary, type Project } from '../../project';
import { eachFileUsedBy } from '../used-files';
import { OSVVM_PACKAGE } from './osvvm';
import { UVVM_PACKAGE } from './uvvm';

export type { Adapter, EndedRun, Finding } from './adapter';
export { Osvvm } from './osvvm';
export { Uvvm } from './uvvm';
export { RESULTS_FILE, Vunit } from './vunit';
export { caseIn, casesOf, computedCases, pragmasOf, type VunitCase } from './vunit-cases';

/** Whether a file is in one of the libraries that the frameworks ask for. */
export function isFrameworkFile(project: Project, path: string): boolean {
  return isFrameworkLibrary(project.file(path)?.library ?? '');
}

/** A guess from before elaboration, which errs towards yes. No verdict rests on it. */
export function mayUseFramework(project: Project, path: string): boolean {
  const files = [OSVVM_PACKAGE, UVVM_PACKAGE].flatMap((key) => project.filesDeclaring(key));
  if (files.length === 0) return false;
  for (const used of eachFileUsedBy(project, path)) if (files.some((file) => file.path === used)) return true;
  return false;
}
