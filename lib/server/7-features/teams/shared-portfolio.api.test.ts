import { expect, test } from "vitest";
import { openStream } from "@/test/event-stream";
import { succeeded } from "@/test/player";
import { hostTeams } from "@/test/teams";

const buy = (portfolioId, terms = {}) => ({
  type: "BUY",
  ticker: "X",
  quantity: 1,
  portfolioId,
  ...terms,
});

test("members trade one portfolio, each in their own name, which a rival cannot see", async () => {
  const { teams, game, newPlayer } = await hostTeams([2, 1]);
  const [[captain, mate], [rival]] = teams.map(({ players }) => players);
  succeeded(await captain.trade("BUY", 1, "X"));
  succeeded(await mate.trade("BUY", 2, "X"));
  expect(await mate.portfolio()).toMatchObject({
    userId: captain.client.id,
    teamId: teams[0].id,
    cash: "99970.00",
  });
  const makers = (await captain.transactions()).map(({ userId }) => userId);
  expect(makers).toEqual([mate.client.id, captain.client.id]);
  expect((await rival.client.get(`/portfolios/${mate.portfolioId}`)).status).toBe(404);
  const placeOf = async (client) => succeeded(await client.get(`/games/${game.id}`));
  expect(await placeOf(mate.client)).toMatchObject({ portfolioId: mate.portfolioId });
  expect(await placeOf(await newPlayer())).toMatchObject({
    plays: true,
    portfolioId: null,
    playerCount: 4,
  });
});

test("an order becomes a teammate's only if they make it larger", async () => {
  const [captain, mate] = (await hostTeams([2])).teams[0].players;
  const terms = { kind: "LIMIT", limitPrice: 5, quantity: 2, note: "Just two" };
  const { id } = succeeded(await captain.order(buy(captain.portfolioId, terms)));
  async function amended(changes) {
    succeeded(await mate.client.patch(`/orders/${id}`, changes));
    const { userId, note } = succeeded(await mate.client.get(`/orders/${id}`));
    return [userId, note];
  }
  expect(await amended({ quantity: 1, limitPrice: 6 })).toEqual([captain.client.id, "Just two"]);
  expect(await amended({ quantity: 1000 })).toEqual([mate.client.id, null]);
});

test("a teammate's retry gets its first answer, whatever keys the others use", async () => {
  const [{ players, portfolioId }] = (await hostTeams([2])).teams;
  const send = async ({ client }) =>
    succeeded(
      await client.post("/actions/transactions", buy(portfolioId), { "idempotency-key": "k" }),
    );
  const [captain, mate] = players;
  const first = await send(mate);
  expect(await send(mate)).toEqual(first);
  expect((await send(captain)).id).not.toBe(first.id);
  expect(await mate.transactions()).toHaveLength(2);
});

test.each(["removed", "erased"])(
  "a captain who is %s takes their name and reasons, and leaves the money",
  async (how) => {
    const host = await hostTeams([2]);
    const [{ players, portfolioId }] = host.teams;
    const [captain, mate] = players;
    const { id } = captain.client;
    const reasoned = buy(portfolioId, { note: "My own words" });
    succeeded(await captain.client.post("/actions/transactions", reasoned));
    succeeded(await captain.order({ ...reasoned, kind: "STOP", stopPrice: "10.5" }));
    succeeded(
      await (how === "erased"
        ? captain.client.delete(`/users/${id}`)
        : host.client.delete(`/games/${host.game.id}/members/${id}`)),
    );
    await host.clock({ advance: 1 });
    const orders = succeeded(await mate.client.get(`/orders?portfolio=${portfolioId}`)).content;
    const dealings = [...orders, ...(await mate.transactions())];
    expect(dealings.map(({ userId, note }) => [userId, note])).toEqual(Array(4).fill(["", null]));
    const [listed] = await mate.transactions();
    const read = succeeded(await mate.client.get(`/actions/transactions/${listed.id}`));
    expect([listed.makerLeft, read.makerLeft]).toEqual([true, true]);
    expect(await mate.portfolio()).toMatchObject({ userId: mate.client.id, cash: "99979.00" });
    expect((await captain.client.get(`/portfolios/${portfolioId}`)).status).toBe(
      how === "erased" ? 401 : 404,
    );
  },
);

test("where a majority decides, a member can only preview", async () => {
  const [{ players, portfolioId }] = (await hostTeams([2], { teamDecision: "MAJORITY" })).teams;
  const [{ client }] = players;
  const order = buy(portfolioId, { kind: "MARKET" });
  expect((await client.post("/orders", order)).body.i18nKey).toBe("error.api.team.vote.required");
  expect((await client.post("/orders/previews", order)).status).toBe(200);
});

test("a teammate hears of a plan that trades nothing, and its purchases are no former member's", async () => {
  const host = await hostTeams([2], { income: 100 });
  const [{ players, portfolioId }] = host.teams;
  const [captain, mate] = players;
  const stream = await openStream(mate.client, `game=${host.game.id}`);
  await stream.next("clock");
  const setPlan = async (plan) =>
    succeeded(await captain.client.put(`/portfolios/${portfolioId}/plan`, plan));
  const targets = [{ ticker: "X", percent: "60" }];
  await setPlan({ targets });
  expect(await stream.next("portfolio")).toEqual({ id: portfolioId });
  stream.close();
  expect(await mate.transactions()).toEqual([]);

  await setPlan({ targets, rebalanceNow: true });
  await host.clock({ advance: 1 });
  const [listed] = await mate.transactions();
  const read = succeeded(await mate.client.get(`/actions/transactions/${listed.id}`));
  expect([listed, read]).toMatchObject(Array(2).fill({ userId: "", makerLeft: false }));
});
