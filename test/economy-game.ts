import { generateEconomy } from "./economy";
import { signUp, succeeded } from "./player";
import { hostGameAs } from "./replay";

/** A new user hosting a game on a new economy. `stocks` are the companies that can be bought today. */
export async function hostEconomy(plan, settings = {}) {
  const client = await signUp();
  const { id: datasetId } = await generateEconomy(client, plan);
  const host = await hostGameAs(client, { feed: "REPLAY", datasetId, ...settings });
  const path = `/products/stocks?game=${host.game.id}&size=100`;
  const stocks = async () =>
    succeeded(await client.get(path)).content.filter(({ marketCap }) => marketCap !== null);
  return { ...host, stocks };
}
