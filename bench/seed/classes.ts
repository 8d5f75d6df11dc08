import type { Client } from "@/lib/api-client/create-client";
import type { GameResource } from "@/lib/contract/games";
import type { createGameContract } from "@/lib/contract/new-game";
import type { Unparsed } from "@/lib/contract/route-contract";
import { Decimal } from "@/lib/domain/money/decimal";
import { itemAt } from "../in-rotation";
import { clientOf, type Member } from "./members";

/** Far enough from the price that most stay open for days. A trailing stop moves. */
const ORDERS = [
  { type: "BUY", kind: "LIMIT", level: "limitPrice", times: "0.97" },
  { type: "BUY", kind: "LIMIT", level: "limitPrice", times: "0.8" },
  { type: "SELL", kind: "LIMIT", level: "limitPrice", times: "1.2" },
  { type: "SELL", kind: "STOP", level: "stopPrice", times: "0.8" },
] as const;

export interface Pupil extends Member {
  client: Client;
  portfolioId: string;
}

interface Priced {
  id: string;
  dailyLatestValue: string;
}

type Settings = Partial<Unparsed<typeof createGameContract, "body">>;

/** A replay if `settings` name a dataset, and otherwise on the simulated market. */
export function hostGame(host: Client, settings: Settings = {}): Promise<GameResource> {
  const feed = settings.datasetId ? "REPLAY" : "SIMULATED";
  return host.createGame({
    body: { name: "Benchmark", feed, currency: "USD", startingCash: "1000000", ...settings },
  });
}

export async function join(url: string, member: Member, game: GameResource): Promise<Pupil> {
  const client = clientOf(url, member);
  const { portfolioId } = await client.joinByCode({ body: { joinCode: String(game.joinCode) } });
  return { id: member.id, cookie: member.cookie, client, portfolioId };
}

export async function stocksOf(client: Client, { id }: GameResource): Promise<Priced[]> {
  return (await client.listStocks({ query: { game: id, size: 200 } })).content;
}

export async function buy(
  { client, portfolioId }: Pick<Pupil, "client" | "portfolioId">,
  tickers: readonly string[],
): Promise<void> {
  for (const ticker of tickers)
    await client.trade({ body: { type: "BUY", quantity: "10", ticker, portfolioId } });
}

/** Buys `count` stocks from the one at `first` on, and leaves an order waiting in each of five. */
export async function buyAndOrder(
  pupil: Pupil,
  stocks: readonly Priced[],
  { first, count }: { first: number; count: number },
): Promise<void> {
  const { client, portfolioId } = pupil;
  const held = Array.from({ length: count }, (_, place) => itemAt(stocks, first + place));
  await buy(
    pupil,
    held.map(({ id }) => id),
  );
  const terms = { quantity: "5", portfolioId };
  for (const [place, { type, kind, level, times }] of ORDERS.entries()) {
    const { id: ticker, dailyLatestValue } = itemAt(held, place);
    const price = new Decimal(dailyLatestValue).times(times).toFixed(2);
    await client.placeOrder({ body: { ...terms, type, kind, ticker, [level]: price } });
  }
  const ticker = itemAt(held, ORDERS.length).id;
  await client.placeOrder({
    body: { ...terms, type: "SELL", kind: "TRAILING_STOP", ticker, trailPercent: "15" },
  });
}
