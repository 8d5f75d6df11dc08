import { hostEconomy } from "./economy-game";
import { succeeded } from "./player";

export const WITH_BONDS = { allowBonds: true, execution: "IMMEDIATE" };

/** Play begins on 2050-01-03, the day on which that year's bonds are issued. */
export function hostBonds(period = "MONTH", rules = {}) {
  return hostEconomy({ years: 2, period, seed: 7 }, { ...WITH_BONDS, ...rules });
}

/** `path` follows /products/stocks. */
export async function readStocks({ client, game }, path, query = "") {
  return succeeded(await client.get(`/products/stocks${path}?game=${game.id}&${query}`));
}
