import { createConnection } from 'vscode-languageserver/node';
import { disk, protocolStreams, tuneForEditing } from '../host';
import { serve } from '../lsp';
import { Exit, type ExitCode } from './exit-codes';

/** The connection keeps the process alive, and ends it with the code that the protocol asks for. */
export function lsp(): Promise<ExitCode> {
  tuneForEditing();
  serve(createConnection(...protocolStreams()), disk);
  return Promise.resolve(Exit.ok);
}
