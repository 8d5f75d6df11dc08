import { setTimeout as sleep } from "node:timers/promises";
import type { Client } from "@/lib/api-client/create-client";
import { ApiRefusal, isApiFailure } from "@/lib/api-client/errors";
import { itemAt } from "../in-rotation";

const RETRY_MS = 100;
/** Two minutes of them. */
const MAX_TRIES = 1_200;
const TRADE_PAUSE_MS = 20;
const STEP_PAUSE_MS = 200;

/** What the clients were told, which the database must bear out. */
export interface Told {
  isOver: boolean;
  /** By the note of each, which is also its idempotency key. */
  orders: Map<string, { id: string; price: string | null }>;
  /** Requests that got no answer, or a 503, and were sent again. */
  repeats: number;
  latestDay: string;
  steps: number;
}

export async function untilAnswered<Answer>(
  told: Told,
  send: () => Promise<Answer>,
): Promise<Answer> {
  for (let tries = 1; ; tries++) {
    try {
      return await send();
    } catch (error) {
      const isOutage =
        isApiFailure(error) && !(error instanceof ApiRefusal && error.status !== 503);
      if (!isOutage || tries === MAX_TRIES) throw error;
      if (tries === 1) told.repeats++;
      await sleep(RETRY_MS);
    }
  }
}

/** Buys and sells by turns. With `waits`, some sales are limit orders, which the next day fills. */
export async function keepTrading(
  told: Told,
  client: Client,
  {
    portfolioId,
    tickers,
    waits,
  }: { portfolioId?: string; tickers: readonly string[]; waits: boolean },
  name: string,
): Promise<void> {
  for (let turn = 0; !told.isOver; turn++, await sleep(TRADE_PAUSE_MS)) {
    const note = `${name}-${String(turn)}`;
    const ticker = itemAt(tickers, Math.floor(turn / 2));
    const type = turn % 2 === 0 ? "BUY" : "SELL";
    const body = { type, quantity: "1", ticker, portfolioId, note } as const;
    if (waits && turn % 30 === 29) {
      const order = { ...body, kind: "LIMIT", limitPrice: "1" } as const;
      const { id } = await untilAnswered(told, () =>
        client.placeOrder({ body: order, idempotencyKey: note }),
      );
      told.orders.set(note, { id, price: null });
      continue;
    }
    const made = await untilAnswered(told, () => client.trade({ body, idempotencyKey: note }));
    if (!("orderId" in made)) throw new Error(`${note} did not fill at once`);
    told.orders.set(note, { id: made.orderId, price: made.price });
  }
}

/** Steps a clock that also runs by itself. It must never be seen to go back. */
export async function keepStepping(told: Told, host: Client, id: string): Promise<void> {
  for (; !told.isOver; await sleep(STEP_PAUSE_MS)) {
    const { date } = await untilAnswered(told, () =>
      host.moveClock({ params: { id }, body: { advance: 1 } }),
    );
    if (date <= told.latestDay) throw new Error(`A step from ${told.latestDay} led to ${date}`);
    told.latestDay = date;
    told.steps++;
  }
}
