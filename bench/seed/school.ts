import pg from "pg";
import { CATALOGUE } from "@/lib/server/4-prices/catalogue/catalogue";
import { startInstall, type Install } from "@/test/start-install";
import { itemAt } from "../in-rotation";
import { copyPortfolios } from "./copy-portfolios";
import { addMembers, clientOf, signUp, type Member } from "./members";

const MODELS = 40;
const POSITIONS = 20;
/** Made in each position, which gives a user 100 transactions. */
const TRADES = [
  { type: "BUY", quantity: "2" },
  { type: "BUY", quantity: "1" },
  { type: "SELL", quantity: "1" },
  { type: "BUY", quantity: "1" },
  { type: "SELL", quantity: "1" },
] as const;

export const STOCKS: readonly string[] = [...CATALOGUE.values()]
  .filter(({ kind }) => kind === "STOCK")
  .map(({ id }) => id);

export interface Player extends Member {
  portfolioId: string;
  tickers: string[];
}

export interface School {
  install: Install;
  sql: pg.Client;
  players: Player[];
  close: () => Promise<void>;
}

/** In several currencies, as the catalogue is listed by exchange. */
function tickersOfModel(model: number): string[] {
  const stride = Math.floor(STOCKS.length / POSITIONS);
  return Array.from({ length: POSITIONS }, (_, place) => itemAt(STOCKS, model + place * stride));
}

async function playModel(url: string, model: number): Promise<Member & { portfolioId: string }> {
  const member = await signUp(url);
  const client = clientOf(url, member);
  let portfolioId = "";
  for (const trade of TRADES) {
    for (const ticker of tickersOfModel(model))
      ({ portfolioId } = await client.trade({ body: { ...trade, ticker } }));
  }
  return { ...member, portfolioId };
}

async function seed(url: string, sql: pg.Client, users: number): Promise<Player[]> {
  const models = await Promise.all(
    Array.from({ length: MODELS }, (_, model) => playModel(url, model)),
  );
  const copies = await addMembers(sql, itemAt(models, 0), users - MODELS);
  await copyPortfolios(
    sql,
    models.map(({ portfolioId }) => portfolioId),
    copies.map(({ id }) => id),
  );
  // As in a database that grew over a year, and so that none of this work falls into a measurement.
  await sql.query("VACUUM ANALYZE");
  await sql.query("CHECKPOINT");
  const { rows } = await sql.query<[string, string]>({
    text: `SELECT "userId", id FROM "Portfolio"`,
    rowMode: "array",
  });
  const portfolioIds = new Map(rows);
  return [...models, ...copies].map(({ id, cookie }, place) => ({
    id,
    cookie,
    portfolioId: String(portfolioIds.get(id)),
    tickers: tickersOfModel(place % MODELS),
  }));
}

/** A throwaway install of the production build, in which each user has 100 transactions. */
export async function openSchool(users: number, env: Record<string, string> = {}): Promise<School> {
  const install = await startInstall({ isBusy: true, env: { RATE_LIMITS: "off", ...env } });
  const sql = new pg.Client(install.databaseUrl);
  const close = async (): Promise<void> => {
    await sql.end();
    await install.stop();
  };
  try {
    await sql.connect();
    return { install, sql, close, players: await seed(install.url, sql, users) };
  } catch (error) {
    await close();
    throw error;
  }
}
