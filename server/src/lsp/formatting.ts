import type { FormattingOptions, ServerCapabilities } from 'vscode-languageserver';
import { formatEdits, formatOnType, formatOptions, formatRange, ON_TYPE_TRIGGERS, type FormatOptions } from '../format';
import type { Document } from '../ide';
import { Linter } from '../lint';
import { toEdits, toSpan } from './protocol-conversions';
import type { Session } from './session';

/** The profile and `.editorconfig` come before the editor's own settings. */
function optionsOf({ project, source }: Document, { tabSize, insertSpaces }: FormattingOptions): FormatOptions {
  const layout = new Linter(project, { ignoreBaseline: true }).layout(source.path);
  return formatOptions(project.fileSystem, source.path, layout, { indent: tabSize, tabs: !insertSpaces });
}

export function serveFormatting(session: Session): ServerCapabilities {
  const { connection } = session;
  connection.onDocumentFormatting(
    session.forDocument((document, { options }) =>
      toEdits(document.source, formatEdits(document.parsed, optionsOf(document, options))),
    ),
  );
  connection.onDocumentRangeFormatting(
    session.forDocument((document, { options, range }) => {
      const { parsed, source } = document;
      return toEdits(source, formatRange(parsed, optionsOf(document, options), toSpan(source, range)));
    }),
  );
  connection.onDocumentOnTypeFormatting(
    session.forPosition((document, offset, { options, ch }) =>
      toEdits(document.source, formatOnType(document.parsed, optionsOf(document, options), offset, ch)),
    ),
  );
  const [firstTriggerCharacter, ...moreTriggerCharacter] = ON_TYPE_TRIGGERS;
  return {
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    documentOnTypeFormattingProvider: { firstTriggerCharacter, moreTriggerCharacter },
  };
}
