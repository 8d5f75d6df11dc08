import { HOUR_MS, MINUTE_MS } from "@/lib/domain/time/time";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { ADMIN_ENV } from "./admin-account";
import { signUp, succeeded } from "./player";
import { playing } from "./replay";
import { sql } from "./sql";
import { startYahooStandIn } from "./yahoo-stand-in";

export const DELAY_MS = 15 * MINUTE_MS;

/** A zone in which it is about noon, so that no test runs into the exchange's midnight. */
function zoneAtNoon() {
  const hoursWest = clock.now().getUTCHours() - 12;
  return `Etc/GMT${hoursWest < 0 ? "" : "+"}${hoursWest}`;
}

export function sessionAround(timeMs) {
  return { startMs: timeMs - 3 * HOUR_MS, endMs: timeMs + 3 * HOUR_MS };
}

/** An install whose provider is a stand-in. `start` is `startApi`, or for pages `startInstall`. */
export async function startLiveInstall(start, settings = {}) {
  const yahoo = await startYahooStandIn();
  const env = {
    MARKET_PROVIDER: "yahoo",
    YAHOO_BASE_URL: yahoo.url,
    LIVE_POLL_SECONDS: "1",
    PROVIDER_REQUESTS_PER_MINUTE: "6000",
    ...ADMIN_ENV,
    ...settings,
  };
  const install = await start({ env });
  const onInstall = (text, values?) => sql(text, values, install.databaseUrl);
  return {
    yahoo,
    install,
    env,
    sql: onInstall,
    pollNow: (ticker) =>
      onInstall(`UPDATE "LiveTicker" SET "nextPollAt" = now() WHERE ticker = $1`, [ticker]),
    /** As if the order had been placed then, so that a test need not wait for whole minutes to pass. */
    backdate: ({ body }, timeMs) =>
      onInstall(`UPDATE "Order" SET "placedAt" = $2 WHERE id = $1`, [body.id, new Date(timeMs)]),
    /** Lists a ticker whose exchange is open, and whose last price is a delay old. */
    list(ticker, price, { lastMs = clock.nowMs() - DELAY_MS, ...details } = {}) {
      yahoo.list(ticker, { timeZone: zoneAtNoon(), session: sessionAround(lastMs), ...details });
      yahoo.trade(ticker, lastMs, price);
    },
    async host(rules = {}) {
      const host = await signUp({}, install.url);
      const game = succeeded(
        await host.post("/games", {
          name: "Live",
          feed: "LIVE",
          currency: "USD",
          startingCash: "100000",
          ...rules,
        }),
      );
      const stock = async (ticker, part = "") =>
        host.get(
          `/products/stocks/${ticker}${part}${part.includes("?") ? "&" : "?"}game=${game.id}`,
        );
      return { ...playing(host, game.portfolioId), game, stock };
    },
    async stop() {
      await install.stop();
      await yahoo.stop();
    },
  };
}
