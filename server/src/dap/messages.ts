/** A request of the protocol, which the worker answers by its `seq`. */
export interface ToWorker {
  readonly seq: number;
  readonly command: string;
  readonly arguments: object;
}

export type FromWorker =
  | { readonly kind: 'response'; readonly seq: number; readonly body?: unknown; readonly error?: string }
  | { readonly kind: 'event'; readonly event: string; readonly body?: unknown };

/** Answers requests by their command, with the body of the response. */
export type Handlers = Readonly<Record<string, ((parameters: never) => unknown) | undefined>>;

/** A request cannot be served, for a reason that the user should see. */
export class RequestError extends Error {}
