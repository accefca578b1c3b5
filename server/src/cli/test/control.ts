import * as z from 'zod/mini';
import { inputLines } from '../../host';
import type { TestOrder } from '../../testing';
import { UsageError } from '../exit-codes';
import { parseJson } from './report-files';

const orderSchema: z.ZodMiniType<TestOrder> = z.union([
  z.strictObject({ order: z.literal('run'), tests: z.optional(z.array(z.string()).check(z.minLength(1))) }),
  z.strictObject({ order: z.literal('cancel') }),
]);

/** The orders of the program that started us, such as an editor. The end of its pipe cancels too, as it may have died. */
export class Control {
  private readonly input = inputLines();

  constructor(private readonly abort: AbortController) {}

  /** Waits for the order to run, and gives the names in it. */
  async start(): Promise<readonly string[]> {
    const order = await this.next();
    if (order?.order !== 'run') throw new UsageError('with --controlled, the first line must be an order to run');
    this.next().then(
      (later) =>
        this.abort.abort(later?.order === 'run' ? new UsageError('there was a second order to run') : 'cancelled'),
      (error: unknown) => this.abort.abort(error),
    );
    return order.tests ?? [];
  }

  close(): void {
    this.input.close();
  }

  private async next(): Promise<TestOrder | undefined> {
    const line = await this.input.next();
    if (line === undefined) return undefined;
    const order = parseJson(orderSchema, line);
    if (!order) throw new UsageError(`${line.slice(0, 80)} is no order, such as {"order":"run","tests":["lib.a_tb"]}`);
    return order;
  }
}
