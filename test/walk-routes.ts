import { readdirSync } from "node:fs";
import { ALL_CONTRACTS } from "./all-contracts";
import { answer, ask } from "./forecasts";
import { succeeded } from "./player";

/** By the path segment before a parameter, the values to try for it. */
export type Fillers = Record<string, string[]>;

const MAX_ADDRESSES = 2_000;

/** For a pupil who has traded, and has an order, an alert and a watched stock. */
export async function fillersOf({ host, pupil, game, datasetId, stocks, index }): Promise<Fillers> {
  const idsAt = async (path) => succeeded(await pupil.client.get(path)).content.map(({ id }) => id);
  const users = [pupil.client.id, host.id];
  const feed = await idsAt(`/users/feed?game=${game.id}&size=3`);
  const react = async (path, fields) =>
    succeeded(await host.post(path, { targetActionId: feed[0], ...fields })).id;
  const asked = await ask(host, game.id, { ticker: stocks[0], horizon: "YEAR" });
  succeeded(await answer(pupil.client, asked, 70));
  return {
    feed,
    forecasts: await idsAt(`/games/${game.id}/forecasts`),
    docs: ["start.js"],
    backups: ["daily-20010101T000000Z-1.backup"],
    data: [game.id, pupil.portfolioId, datasetId, `stock:${stocks[0]}@${game.id}`],
    messages: ["any"],
    announcements: ["1"],
    contributions: users,
    likes: [await react("/actions/likes", {})],
    comments: [await react("/actions/comments", { text: "Why?" })],
    games: [game.id],
    teams: ["any"],
    join: [game.joinCode],
    sessions: await idsAt("/sessions"),
    tokens: [succeeded(await pupil.client.post("/tokens", { name: "A bot", scope: "READ" })).id],
    members: users,
    users,
    people: users,
    portfolios: [pupil.portfolioId, game.portfolioId],
    orders: await idsAt(`/orders?portfolio=${pupil.portfolioId}`),
    proposals: ["any"],
    watchlist: await idsAt(`/watchlist?game=${game.id}`),
    alerts: await idsAt("/alerts"),
    transactions: (await pupil.transactions()).map(({ id }) => id),
    stocks,
    indices: [index, "US"],
    "{market}": [index],
    markets: ["US", "EUROPE"],
    exchanges: ["NYSE"],
    industries: ["ENERGY"],
    "currency-exchanges": ["EURUSD", "USDEUR", "EURCYP"],
    datasets: [datasetId],
    downloads: ["any"],
    doubts: ["any"],
  };
}

/** Throws for a parameter that has no values, so that a new route cannot go unvisited. */
function fill(template: string, fillers: Fillers): string[] {
  const segments = template.split("/");
  return segments.slice(1).reduce(
    (paths, segment, at) => {
      const before = segments[at];
      const values = /^[{[]/.test(segment) ? fillers[before]?.map(encodeURIComponent) : [segment];
      if (!values?.length)
        throw new Error(`Nothing fills ${segment} after ${before} in ${template}`);
      return paths.flatMap((path) => values.map((value) => `${path}/${value}`));
    },
    [""],
  );
}

function hrefsIn(value): string[] {
  if (typeof value !== "object" || value === null) return [];
  return typeof value.href === "string" ? [value.href] : Object.values(value).flatMap(hrefsIn);
}

/** `text` is the headers and the body. */
export async function readAnswer(client, address: string) {
  const { status, headers, bytes, body: json } = await client.get(address);
  const body = String(bytes);
  return { address, status, json, body, text: `${[...headers].join("\n")}\n${body}` };
}

/**
 * Reads every GET route but the stream about the fillers' game, and every link in the answers that
 * `follows` accepts, as JSON, CSV and XML.
 */
export async function walkGame(client, fillers: Fillers, follows = (_href: string) => true) {
  const inGame = `game=${fillers.games[0]}`;
  const queries = [
    inGame,
    `${inGame}&size=200&fd=1900-01-01&td=2199-12-31&expand=2&like=$.transaction`,
  ];
  const addresses = new Set([
    ...ALL_CONTRACTS.filter(({ method, path }) => method === "GET" && path !== "/stream")
      .flatMap(({ path }) => fill(path, fillers))
      .flatMap((path) => queries.map((query) => `/api${path}?${query}`)),
    `/api/data?expand=2&${new URLSearchParams(fillers.data.map((id) => ["id", id]))}`,
  ]);
  // The open game's market is large, and is no part of this game.
  const isMarket = /^\/api\/(markets|exchanges|industries|indices|products)/;
  const isOutside = (href) =>
    href.startsWith("/api/stream") || (isMarket.test(href) && !href.includes(inGame));
  const answers = [];
  for (const address of addresses) {
    if (addresses.size > MAX_ADDRESSES) throw new Error("The links never end");
    const forms = ["", ".csv", ".xml"].map(async (suffix) => {
      const answer = await readAnswer(client, address.replace(/\?|$/, `${suffix}$&`));
      answers.push(answer);
      return answer.json;
    });
    const [body] = await Promise.all(forms);
    for (const href of hrefsIn(body)) if (!isOutside(href) && follows(href)) addresses.add(href);
  }
  return answers;
}

/** Reads the HTML of every page. */
export async function walkPages(client, fillers: Fillers, query: string) {
  const paths = readdirSync("app", { recursive: true, encoding: "utf8" })
    .map((file) => `/${file.replaceAll("\\", "/")}`)
    .filter((file) => file.endsWith("/page.tsx"))
    .flatMap((file) => fill(file.replace(/\/\(.*?\)|\/page\.tsx$/g, ""), fillers));
  const answers = [];
  for (const path of paths) {
    const address = `${path}?${query}`;
    const response = await fetch(process.env.TEST_SERVER_URL + address, {
      headers: { cookie: client.cookie() },
    });
    answers.push({ address, status: response.status, text: await response.text() });
  }
  return answers;
}
