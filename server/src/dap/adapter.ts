import { DebugSession, Event, InitializedEvent, OutputEvent, Response, TerminatedEvent } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { protocolStreams, startWorker } from '../host';
import type { FromWorker, ToWorker } from './messages';

/** The protocol's end of a session. The design runs in a worker, so that it can be ended whatever it is doing. */
export class Adapter extends DebugSession {
  private readonly pending = new Map<number, DebugProtocol.Request>();
  private readonly worker = startWorker<ToWorker, FromWorker>('debug', {
    onMessage: (message) => this.receive(message),
    onExit: (failure) => {
      if (failure) {
        const text = failure.outOfMemory ? 'the simulation ran out of memory' : `internal error: ${failure.message}`;
        this.sendEvent(new OutputEvent(`${text}\n`, 'stderr'));
        this.sendEvent(new TerminatedEvent());
      }
      this.ended = true;
      for (const seq of this.pending.keys()) this.receive({ kind: 'response', seq, error: 'the simulation has ended' });
    },
  });
  private ended = false;

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    const { command, seq } = request;
    this.pending.set(seq, request);
    if (command === 'disconnect') return void this.disconnect(seq);
    if (this.ended) return this.receive({ kind: 'response', seq, error: 'the simulation has ended' });
    this.worker.post({ seq, command, arguments: (request.arguments as object | undefined) ?? {} });
  }

  private async disconnect(seq: number): Promise<void> {
    this.receive({ kind: 'response', seq });
    await this.worker.terminate();
    this.shutdown();
  }

  private receive(message: FromWorker): void {
    if (message.kind === 'event') return this.sendEvent(new Event(message.event, message.body));
    const request = this.pending.get(message.seq);
    if (!request) return;
    this.pending.delete(message.seq);
    const response: DebugProtocol.Response = new Response(request, message.error);
    response.body = message.body;
    this.sendResponse(response);
    if (request.command === 'initialize') this.sendEvent(new InitializedEvent());
  }
}

/** Serves one session on standard input and output, and then ends the process. */
export function serveDebugAdapter(): void {
  new Adapter().start(...protocolStreams());
}
