import { succeeded } from "./player";

/** A new dataset of the economy model, as its resource. */
export async function generateEconomy(client, settings = {}) {
  return succeeded(await client.post("/datasets/generated", { model: "ECONOMY", ...settings }));
}
