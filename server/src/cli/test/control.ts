import * as z from 'zod/mini';
import { commandLine, inputLines, standardError, standardOutput } from '../../host';
import type { EndOfRun, RunOrder, TestOrder } from '../../testing';
import { baseProgram } from '../base-program';
import { UsageError, type ExitCode } from '../exit-codes';
import { declareTest, type TestFlags } from './flags';
import { parseJson } from './report-files';
import type { Session } from './session';

const orderSchema: z.ZodMiniType<TestOrder> = z.union([
  z.strictObject({
    order: z.literal('run'),
    tests: z.optional(z.array(z.string()).check(z.minLength(1))),
    flags: z.optional(z.array(z.string())),
    stay: z.optional(z.boolean()),
  }),
  z.strictObject({ order: z.literal('cancel') }),
]);

/** Follows the orders of the program that started us, such as an editor. The end of its pipe cancels, as it may have died. */
export async function obeyOrders(
  session: Session,
  run: (given: string[], flags: TestFlags) => Promise<ExitCode>,
): Promise<ExitCode> {
  const input = inputLines();
  try {
    let order = parseOrder(await input.next());
    if (order?.order !== 'run') throw new UsageError('with --controlled, the first line must be an order to run');
    for (;;) {
      const abort = (session.abort = new AbortController());
      let isRunning = true;
      const next = input.next().then(parseOrder);
      next.then(
        (early) =>
          isRunning &&
          abort.abort(early?.order === 'run' ? new UsageError('there was a second order to run') : 'cancelled'),
        (error: unknown) => abort.abort(error),
      );
      const status = await run(...argumentsOf(order));
      isRunning = false;
      if (!order.stay || abort.signal.aborted) return status;
      announce({ event: 'end', status });
      const aborted = new Promise<undefined>((end) => abort.signal.addEventListener('abort', () => end(undefined)));
      order = await Promise.race([next, aborted]);
      if (order?.order !== 'run') return status;
    }
  } finally {
    input.close();
  }
}

function parseOrder(line: string | undefined): TestOrder | undefined {
  if (line === undefined) return undefined;
  const order = parseJson(orderSchema, line);
  if (!order) throw new UsageError(`${line.slice(0, 80)} is no order, such as {"order":"run","tests":["lib.a_tb"]}`);
  return order;
}

function argumentsOf({ tests = [], flags = [] }: RunOrder): [string[], TestFlags] {
  const program = baseProgram();
  const command = declareTest(program);
  program.parse([...commandLine(), ...flags], { from: 'user' });
  const all = command.opts<TestFlags>();
  return [command.args, { ...all, test: [...(all.test ?? []), ...tests] }];
}

function announce(end: EndOfRun): void {
  for (const stream of [standardOutput, standardError]) {
    stream.write(`${JSON.stringify(end)}\n`);
    stream.flush();
  }
}
