import { describe, expect, test } from "vitest";
import { DAY_MS, HOUR_MS } from "@/lib/domain/time/time";
import { simulatedFeedAt } from "@/test/option-trades";
import { withDesks } from "./derived-feed";
import { OptionDesk } from "./option-desk";

const MIDNIGHT_MS = Date.parse("2027-02-03");
const NOW_MS = MIDNIGHT_MS + 10 * HOUR_MS;
const RATE_PERCENT = 4;

function feedAt(nowMs) {
  const pastKey = `series ${Math.floor(nowMs / DAY_MS)}`;
  const inner = Object.assign(simulatedFeedAt(7, nowMs), { pastKey });
  return withDesks(inner, { options: new OptionDesk(inner, () => RATE_PERCENT, 0) }, pastKey);
}

const chainOf = (feed, ticker) => feed.options.chainOf(feed.instruments.get(ticker));
const feed = feedAt(NOW_MS);
const some = (await chainOf(feed, "KO")).map(({ id }) => id).filter((_, at) => at % 13 === 0);

describe("on the simulated market", () => {
  test("a quote is the same when it is asked for months later", async () => {
    const later = feedAt(NOW_MS + 400 * DAY_MS);
    for (const [id, quote] of await feed.quotes(some))
      expect(await later.quoteAt(id, NOW_MS)).toEqual(quote);
    expect(some.length).toBeGreaterThan(10);
  });

  test.each([
    ["DAY", DAY_MS],
    ["HOUR", HOUR_MS],
  ])("a bar of a %s closes at the last price", async (interval, lengthMs) => {
    for (const id of some.slice(0, 5)) {
      const bars = await feed.bars(id, { interval, limit: 8 });
      const quotes = bars.map(({ startMs }) => feed.quoteAt(id, startMs + lengthMs - 1));
      const lasts = (await Promise.all(quotes)).map(({ last }) => last);
      expect(bars.map(({ close }) => close)).toEqual(lasts);
      const bare = await feed.bareBars(id, { interval, limit: 8 });
      expect(bare.map(({ close }) => close)).toEqual(lasts);
    }
  });

  test("a step closes at the bid and the ask, and keeps within its day's bounds", async () => {
    const steps = await feed.priceSteps(some, NOW_MS - 16 * DAY_MS);
    for (const { prices, timeMs } of steps.filter(({ kind }, at) => kind === "BAR" && at % 5 === 0))
      for (const id of some) {
        const [{ bid, ask, within }, quote] = [prices.get(id), await feed.quoteAt(id, timeMs)];
        expect([bid.close, ask.close]).toEqual([quote.bid, quote.ask]);
        expect(Number(bid.low)).toBeGreaterThanOrEqual(Number(within.bid.low));
        expect(Number(ask.high)).toBeLessThanOrEqual(Number(within.ask.high));
      }
  });

  test("no midnight, with or without a dividend, has a jump to trade on", async () => {
    for (const ticker of ["KO", "TSLA"]) {
      const ids = (await chainOf(feed, ticker)).map(({ id }) => id).slice(-60);
      const gains = [];
      for (
        let midnightMs = MIDNIGHT_MS;
        midnightMs > MIDNIGHT_MS - 95 * DAY_MS;
        midnightMs -= DAY_MS
      )
        for (const id of ids.filter((_, at) => at % 7 === 0)) {
          const [before, after] = [
            await feed.quoteAt(id, midnightMs - 1),
            await feed.quoteAt(id, midnightMs),
          ];
          if (before) gains.push(after.bid - before.ask, before.bid - after.ask);
        }
      expect(gains.length).toBeGreaterThan(1000);
      expect(Math.max(...gains)).toBeLessThan(0);
    }
  });

  test("no conversion or reversal earns the next dividend, whose day can be foreseen", async () => {
    let paidCount = 0;
    for (let days = 0; days < 92; days += 4) {
      const now = feedAt(NOW_MS + days * DAY_MS);
      const chain = await chainOf(now, "KO");
      const [, expiryMs] = new Set(chain.map(({ option }) => option.expiryMs));
      const actions = await feedAt(expiryMs).corporateActions(["KO"], now.nowMs);
      const paid = actions.reduce((total, { perShare }) => total + Number(perShare), 0);
      paidCount += actions.length;
      const growth = (1 + RATE_PERCENT / 1200) ** ((12 * (expiryMs - now.nowMs)) / (365 * DAY_MS));
      for (const { id, option } of chain) {
        if (option.type !== "CALL" || option.expiryMs !== expiryMs) continue;
        const ids = ["KO", id, id.replace("-C", "-P")];
        const [share, call, put] = (await now.quotes(ids)).values();
        const sure = option.listedStrike / growth + paid;
        expect(sure - share.ask - put.ask + Number(call.bid)).toBeLessThan(0);
        expect(share.bid - call.ask + Number(put.bid) - sure).toBeLessThan(0);
      }
    }
    expect(paidCount).toBeGreaterThan(3);
  });
});
