import { createDataset } from "../datasets";
import { succeeded } from "../player";
import type { Command } from "./command";
import { isForced } from "./order";
import type { Market, Series, World } from "./world";

function priceRows(dates: string[], { sessions }: Series): string[] {
  return sessions.flatMap(({ bar, split, dividend, halted }, day) => {
    if (!bar && !split && !dividend && !halted) return [];
    const last = halted ? sessions.slice(0, day).findLast((one) => one.bar).bar.close : undefined;
    const prices = bar ? [bar.open, bar.high, bar.low, bar.close] : [last, last, last, last];
    return [dates[day], ...prices, bar ? 1000 : 0, dividend ?? 0, split ?? 1].join(",");
  });
}

/** Imports a market as a player would, and answers the dataset's id. */
export function uploadMarket(player, { dates, series, perEuro }: Market): Promise<string> {
  const rateRows = perEuro.flatMap((rates, day) =>
    rates ? `${dates[day]},${rates.USD},${rates.GBP},${rates.JPY},` : [],
  );
  const prices = Object.entries(series).map(([ticker, one]) => ({
    ticker,
    currency: one.currency,
    rows: priceRows(dates, one),
  }));
  return createDataset(player, { rates: ["Date,USD,GBP,JPY,", ...rateRows] }, ...prices);
}

/** Ids are random, so orders go by name: a player's by its note, the others' by what made them. */
function nameOrders(orders) {
  const nameOf = ({ origin, note, parentId, ticker, date }): string => {
    if (origin === "PLAYER") return note;
    if (isForced({ origin })) return `${origin} ${ticker} ${date.slice(0, 10)}`;
    return `${orders.find(({ id }) => id === parentId).note} ${origin}`;
  };
  return orders.map((order) => ({ ...order, name: nameOf(order) }));
}

/** A replay in the running product that takes the model's commands. */
export async function startGame(player, datasetId: string, { rules, dates }: World) {
  const terms = { name: "Audit", feed: "REPLAY", datasetId, startDate: dates[0], ...rules };
  const { id, portfolioId } = succeeded(await player.post("/games", terms));
  const read = async (path: string) => succeeded(await player.get(path));

  async function readAll(path: string, filter = "") {
    const items = [];
    for (let number = 0; ; number++) {
      const { content, page } = await read(`${path}?size=200&page=${number}&${filter}`);
      items.push(...content);
      if (number + 1 >= page.totalPages) return items;
    }
  }

  const orders = async () => nameOrders(await readAll("/orders", `portfolio=${portfolioId}`));
  const orderNamed = async (name: string) => (await orders()).find((order) => order.name === name);

  async function send(command: Command, administrator?) {
    switch (command.action) {
      case "trade": {
        const { type, ticker, quantity, amount } = command.ticket;
        const trade = { type, ticker, quantity, amount, portfolioId, note: command.name };
        return player.post("/actions/transactions", trade);
      }
      case "order":
        return player.post("/orders", { ...command.ticket, portfolioId, note: command.name });
      case "amend":
        return player.patch(`/orders/${(await orderNamed(command.name)).id}`, command.changes);
      case "cancel":
        return player.delete(`/orders/${(await orderNamed(command.name)).id}`);
      case "delete": {
        const { transactionId } = await orderNamed(command.name);
        return administrator.delete(`/actions/transactions/${transactionId}`);
      }
      case "advance":
        return player.post(`/games/${id}/clock`, { advance: command.days });
    }
  }

  return {
    portfolioId,
    send,
    orders,
    portfolio: () => read(`/portfolios/${portfolioId}`),
    performance: () => read(`/portfolios/${portfolioId}/performance`),
    statement: () => readAll(`/portfolios/${portfolioId}/ledger`),
    transactions: () => readAll("/actions/transactions", `portfolio=${portfolioId}`),
  };
}

export type ProductGame = Awaited<ReturnType<typeof startGame>>;
