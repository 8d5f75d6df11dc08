import type { Client } from "@/lib/api-client/create-client";
import { Account, type Credentials, newCredentials } from "./account";
import { INDEX_FUND } from "./moves";
import { STRATEGIES, type Strategy } from "./strategies";

/** Chosen for a bubble that bursts a few minutes after the visitor has come. */
const PRICE_SEED = 7;
const VISITORS_AMOUNT = "15000";

export interface Member {
  account: Account;
  portfolioId: string;
}

export interface ExamplePlayer extends Member {
  strategy: Strategy;
}

export interface ExampleClass {
  gameId: string;
  /** The admin's, for the clock, prices and feed: no visitor can sign it out or remove it. */
  reader: Client;
  host: Account;
  visitor: Account;
  players: ExamplePlayer[];
}

/** A teacher and no admin, so that no visitor can turn on real prices and with them outside requests. */
async function signUpHost(baseUrl: string, admin: Client): Promise<Account> {
  const host = new Account(baseUrl, newCredentials("example-host"));
  await host.signUp("Example: the host", "Runs the clock of the example class");
  await admin.setRole({ params: { id: host.credentials.id }, body: { role: "TEACHER" } });
  return host;
}

/** So that the visitor has a place on the leaderboard and a debrief before their first trade. */
async function buyForVisitor({ account, portfolioId }: Member, game: string): Promise<void> {
  const note = "The demo bought this for you on the first day.";
  const { content: largest } = await account.api.listStocks({
    query: { game, kind: "STOCK", sort: "marketCap,desc", size: 2 },
  });
  for (const ticker of [INDEX_FUND, ...largest.map(({ id }) => id)]) {
    await account.api.trade({
      body: { type: "BUY", ticker, amount: VISITORS_AMOUNT, portfolioId, note },
    });
  }
}

/** Makes the accounts, the prices and the game, whose clock stands at its first day. */
export async function setUpClass(baseUrl: string, admin: Credentials): Promise<ExampleClass> {
  const reader = new Account(baseUrl, admin).api;
  await reader.signIn({ body: admin });
  const host = await signUpHost(baseUrl, reader);
  const dataset = await host.api.generateDataset({
    body: { name: "Example economy", model: "ECONOMY", scenario: "BUBBLE", seed: PRICE_SEED },
  });
  const game = await host.api.createGame({
    body: {
      name: "Example class",
      feed: "REPLAY",
      datasetId: dataset.id,
      currency: "USD",
      startingCash: "100000",
      commission: "5",
      allowShort: true,
      showHoldings: true,
    },
  });
  const join = async (id: string, fullName: string, headline: string): Promise<Member> => {
    const account = new Account(baseUrl, newCredentials(id));
    await account.signUp(fullName, headline);
    const { portfolioId } = await account.api.joinGame({
      params: { id: game.id },
      body: { joinCode: game.joinCode },
    });
    return { account, portfolioId };
  };
  const visitor = await join("example-visitor", "Example: the visitor", "Trying Paper Street");
  await buyForVisitor(visitor, game.id);
  const players = [];
  for (const strategy of STRATEGIES) {
    const { id, label, rule } = strategy;
    players.push({
      strategy,
      ...(await join(`example-${id}`, `Example: ${label}`, `A program. ${rule}`)),
    });
  }
  return { gameId: game.id, reader, host, visitor: visitor.account, players };
}
