import { setTimeout as sleep } from "node:timers/promises";
import { signUp, visitor } from "../player";

const TICKERS = ["AAPL", "KO", "JPM"];
const MAX_TRADES_EACH = 2_000;
const MAX_SHARES_HELD = 12;
const RETRY_MS = 100;
const MAX_TRIES = 600;

/** Whole numbers below a bound, the same for the same seed. */
function seeded(seed: number) {
  let state = seed * 7919;
  return (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
}

/**
 * Players who trade as fast as they can until `finish`. After no answer or a 503, each sends the
 * same request with the same key to the next server.
 */
export async function startTraders(urls: string[], count: number) {
  const users = await Promise.all(Array.from({ length: count }, () => signUp({}, urls[0])));
  /** Every request sent, as { key, url, answer }. `answer` is absent in flight, and null if none came. */
  const attempts = [];
  const acknowledged = new Map();
  let isFinishing = false;

  async function sendUntilAnswered(user, key, form, firstServer) {
    for (let tries = 0; tries < MAX_TRIES; tries += 1) {
      const attempt = { key, url: urls[(firstServer + tries) % urls.length] };
      attempts.push(attempt);
      const headers = { cookie: user.cookie(), "idempotency-key": key };
      const answer = await visitor(attempt.url)
        .post("/actions/transactions", form, headers)
        .catch(() => null);
      attempt.answer = answer;
      if (answer?.status === 201) return answer.body;
      if (answer && answer.status !== 503)
        throw new Error(`${answer.status}: ${JSON.stringify(answer.body)}`);
      if (tries > 0) await sleep(RETRY_MS);
    }
    throw new Error(`${key} was never answered`);
  }

  async function trade(user, index) {
    const draw = seeded(index + 1);
    const held = Object.fromEntries(TICKERS.map((ticker) => [ticker, 0]));
    for (let turn = 0; turn < MAX_TRADES_EACH && !isFinishing; turn += 1) {
      const [ticker, quantity] = [TICKERS[draw(TICKERS.length)], 1 + draw(3)];
      const sells = held[ticker] >= quantity && draw(MAX_SHARES_HELD) < held[ticker];
      const key = `${index}-${turn}`;
      const form = { type: sells ? "SELL" : "BUY", ticker, quantity, note: key };
      acknowledged.set(key, await sendUntilAnswered(user, key, form, draw(urls.length)));
      held[ticker] += sells ? -quantity : quantity;
    }
    return { ...user, held };
  }

  const trading = Promise.all(users.map(trade));
  const ended = trading.catch(() => (isFinishing = true));
  return {
    attempts,
    acknowledged,
    inFlight: () => attempts.filter((attempt) => !("answer" in attempt)),
    /** Resolves after so many more trades, or rejects with what stopped a trader. */
    async untilMore(trades) {
      const goal = acknowledged.size + trades;
      while (acknowledged.size < goal && !isFinishing) await sleep(20);
      if (isFinishing) await trading;
    },
    /** Lets each end the trade that they are at, and answers the users with the shares they hold. */
    finish() {
      isFinishing = true;
      return ended.then(() => trading);
    },
  };
}
