import { ALL_CONTRACTS } from "../all-contracts";
import { importInto } from "../datasets";
import { nameOf, requestIn } from "../permissions/requests";
import { newWorld } from "../permissions/world";
import { succeeded } from "../player";
import { send } from "./send";

const PATHS_OF_PLAY =
  /^\/(games\/\{id\}(?!\/reveal|\/hindsight)|portfolios|products|charts\/stocks|(orders|actions\/transactions|users\/feed|watchlist)$)/;
const READS = ALL_CONTRACTS.filter(
  ({ method, path }) => method === "GET" && PATHS_OF_PLAY.test(path),
);

async function datasetOf(host, { rows, indexRows, rates: [franc, other] }): Promise<string> {
  const { id } = succeeded(await host.post("/datasets", { name: "Odd" }));
  const dayOf = (row) => row.slice(0, 10);
  const rates = [
    "Date,CHF,USD,JPY",
    ...rows.map((row) => [dayOf(row), franc, other, other].join()),
  ];
  const index = rows.map((row, at) => `${dayOf(row)},${indexRows.at(at % 3).split(",")[1]}`);
  const sources = [
    { ticker: "X", currency: "CHF", rows },
    { ticker: "^I", rows: index },
    { rates },
  ];
  for (const source of sources) succeeded(await importInto(host, id, source));
  return id;
}

/** Plays one of `oddGames` to its end, adds to `faults`, and resolves to the orders accepted. */
export async function playOddGame(odd, faults: string[]): Promise<number> {
  const world = newWorld();
  const host = await world.host();
  async function ask(name, client, request) {
    const contract = ALL_CONTRACTS.find((candidate) => nameOf(candidate) === name);
    const answer = await send(contract, client, request);
    if (answer.fault)
      faults.push(`${answer.fault}\n  in ${JSON.stringify({ ...odd, days: undefined })}`);
    return answer;
  }
  const form = { name: "Odd", feed: "REPLAY", datasetId: await datasetOf(host, odd), ...odd.rules };
  const { status, body: game } = await ask("POST /games", host, { body: form });
  if (status !== 201) return 0;
  world.once("game", async () => game);
  // The rows of some lists would trade first.
  for (const part of ["transactionId", "orderId"]) world.once(part, async () => "");
  // Both join now, since some rows need them after the end.
  const [owner] = await Promise.all([world.owner(), world.player()]);
  const params = { id: game.id, userId: owner.id };
  const [{ id: ticker }] = succeeded(await owner.get(`/products/stocks?game=${game.id}`)).content;
  const question = { kind: "RISES", ticker, horizon: "WEEK" };
  const asked = await ask("POST /games/{id}/forecasts", host, { params, body: question });
  world.once("forecast", async () => asked.body.id ?? "none");
  const watched = { ticker, gameId: game.id };
  await ask("POST /watchlist", owner, { body: watched });
  for (const direction of ["ABOVE", "BELOW"])
    await ask("POST /alerts", owner, { body: { ...watched, direction, price: odd.alertPrice } });

  async function readAll(): Promise<void> {
    await ask("GET /alerts", owner, {});
    for (const contract of READS) {
      const { query, ...names } = await requestIn(world, contract);
      if (names.id === "X") names.id = ticker;
      await ask(nameOf(contract), owner, { params: names, query });
    }
  }
  let accepted = 0;
  for (const [day, orders] of odd.days.entries()) {
    for (const order of orders) {
      const body = { ...order, ticker, portfolioId: owner.portfolioId };
      if ((await ask("POST /orders", owner, { body })).status === 201) accepted += 1;
    }
    if (day === 1)
      await ask("POST /games/{id}/members/{userId}/cash", host, { params, body: odd.cashChange });
    await ask("POST /games/{id}/clock", host, { params, body: { advance: 1 } });
  }
  await readAll();
  await ask("POST /games/{id}/clock", host, { params, body: { advance: 100 } });
  await readAll();
  await ask("GET /games/{id}/debrief", host, { params });
  return accepted;
}
