// Prints the figures of docs/simulated-market.md: npx tsx lib/server/market/simulated/measure-speed.ts
import { DAY_MS } from "@/lib/domain/time";
import { CATALOGUE } from "../catalogue/catalogue";
import type { PromptFeed } from "../feed";
import { GENERATOR_VERSION, openSimulatedFeed, TICK_MS } from "./simulated-feed";

const createdMs = Date.parse("2026-01-05T23:00:00Z");
const world = { secret: Buffer.alloc(32), createdMs, version: GENERATOR_VERSION };
const tickers = [...CATALOGUE.keys()];
let nowMs = createdMs;

/** Processor time, which other programs on the machine disturb less than they do the clock. */
async function measure(
  label: string,
  times: number,
  ask: (feed: PromptFeed) => Promise<unknown>,
): Promise<void> {
  const before = process.cpuUsage();
  for (let turn = 0; turn < times; turn++) await ask(openSimulatedFeed(world, nowMs));
  const { user, system } = process.cpuUsage(before);
  process.stdout.write(`${label}: ${((user + system) / 1000 / times).toFixed(3)} ms\n`);
}

const yearOf = (ticker: string) => (feed: PromptFeed) =>
  feed.bars(ticker, { interval: "DAY", limit: 365 });

await measure("all summaries, cold", 1, (feed) => feed.daySummaries(tickers));
await measure("all summaries, a new tick", 600, (feed) => {
  nowMs += TICK_MS;
  return feed.daySummaries(tickers);
});
await measure("all summaries, the same tick", 1000, (feed) => feed.daySummaries(tickers));
await measure("a quote", 10_000, (feed) => feed.quotes(["AAPL"]));
await measure("a stock's year, cold", 1, yearOf("AAPL"));
await measure("a stock's year, warm", 1000, yearOf("AAPL"));

nowMs += 5 * 365 * DAY_MS;
await measure("five years on: all summaries, cold", 1, (feed) => feed.daySummaries(tickers));
await measure("five years on: a stock's year, cold", 1, yearOf("AAPL"));
await measure("five years on: ^GSPC's year, cold", 1, yearOf("^GSPC"));
await measure("a stock's steps after a day's downtime", 1, (feed) =>
  feed.priceSteps(["KO"], nowMs - DAY_MS),
);
