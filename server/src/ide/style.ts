import { paths } from '../host';
import { fixFile, lintFile, readStyle, type LintTarget, type Style } from '../lint';
import type { Project } from '../project';
import type { Diagnostic, TextEdit } from '../syntax';
import { documentOf, type Document } from './document';
import { editsBetween } from './edits';

export function styleOf(project: Project): Style {
  return readStyle(project.config?.style).style;
}

export function projectFileProblems(project: Project): Diagnostic[] {
  const { config } = project;
  const style = config
    ? readStyle(config.style).problems.map(({ keyPath, message }) => config.problem(['style', ...keyPath], message))
    : [];
  return [...project.configProblems, ...style];
}

function targetOf({ project, source, parsed, library, units, design }: Document): LintTarget {
  return {
    parsed,
    library,
    units,
    design,
    diagnostics: project.diagnostics(source.path),
    path: paths.relative(project.root, source.path),
  };
}

/** What `dvhdl lint` says about a file. */
export function lintDiagnostics(document: Document): readonly Diagnostic[] {
  const { project, source } = document;
  if (project.file(source.path)?.thirdParty) return project.diagnostics(source.path);
  return lintFile(targetOf(document), styleOf(project)).diagnostics;
}

/** Every safe fix of a file that is open. */
export function fixAll(document: Document): TextEdit[] {
  const { project, source } = document;
  if (project.file(source.path)?.thirdParty) return [];
  try {
    const fixed = fixFile(targetOf(document), styleOf(project), (text) => {
      project.setText(source.path, text);
      return targetOf(documentOf(project, source.path));
    });
    return editsBetween(source, fixed);
  } finally {
    project.setText(source.path, source.text);
  }
}
