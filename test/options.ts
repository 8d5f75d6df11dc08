import { succeeded } from "./player";

/** A stock with these prices on the weekdays from Monday 2020-01-06. January's options end on the tenth, the 17th. */
export function onWeekdays(prices, ticker = "X") {
  const dayAt = (at) => new Date(Date.UTC(2020, 0, 6 + at + 2 * Math.floor(at / 5))).toISOString();
  return { ticker, rows: prices.map((price, at) => `${dayAt(at).slice(0, 10)},${price}`) };
}

export async function quoteOf({ client, game }, ticker) {
  return succeeded(await client.get(`/products/stocks/${ticker}/quote?game=${game.id}`));
}
