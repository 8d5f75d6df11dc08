import { beforeAll, expect, test } from "vitest";
import { GRAPH_TYPES } from "@/lib/contract/graph";
import { hrefOf } from "@/lib/contract/route-contract";
import { signUp, succeeded } from "@/test/player";
import { enrolPupils } from "@/test/pupils";
import { hostGame, playing, stockX } from "@/test/replay";
import { TYPES } from "./types/all-types";

const like = async (client, path, rest = "") =>
  succeeded(await client.get(`/data?like=${encodeURIComponent(path)}${rest}`));
const viewers = {};
const ids = [];
let gameIds, userIds, owner;

/** Everything that a player can make, in a game that hides holdings, one that shows them, and a blind one. */
beforeAll(async () => {
  [owner, viewers.peer, viewers.outsider] = await Promise.all([signUp(), signUp(), signUp()]);
  const hosts = await Promise.all(
    [{}, { showHoldings: true }, { blind: true }].map((rules) =>
      hostGame([stockX(10, 11, 12)], rules),
    ),
  );
  for (const { game } of hosts) {
    succeeded(await viewers.peer.post("/games/join", { joinCode: game.joinCode }));
    const { portfolioId } = succeeded(await owner.post("/games/join", { joinCode: game.joinCode }));
    const ticker = succeeded(await owner.get(`/products/stocks?game=${game.id}`)).content[0].id;
    const trade = succeeded(await playing(owner, portfolioId).trade("BUY", 1, ticker));
    const made = [
      await owner.post("/actions/likes", { targetActionId: trade.id }),
      await owner.post("/actions/comments", { targetActionId: trade.id, text: "Mine" }),
      await owner.post("/watchlist", { ticker, gameId: game.id }),
      await owner.post("/alerts", { ticker, gameId: game.id, direction: "ABOVE", price: 9999 }),
    ].map(succeeded);
    ids.push(
      game.id,
      game.datasetId,
      portfolioId,
      trade.id,
      trade.orderId,
      made[0].targetActionId,
      `stock:${ticker}@${game.id}`,
      ...made.map(({ id }) => id),
    );
  }
  [viewers.pupil] = await enrolPupils(hosts[2].client, hosts[2].game.id, ["Ana Silva"]);
  Object.assign(viewers, { owner, host: hosts[0].client });
  gameIds = hosts.map(({ game }) => game.id);
  userIds = Object.values(viewers).map(({ id }) => id);
  ids.push(...userIds.map((id) => `user:${id}`), owner.portfolioId);
});

const anyOf = (field, values) => values.map((value) => `@.${field} == '${value}'`).join(" || ");

/** Each type within this test's games and users, and then each of its relations. */
function paths() {
  return GRAPH_TYPES.flatMap((type) => {
    const { keys, references, lists } = TYPES[type];
    const filter = keys.includes("gameId")
      ? anyOf("gameId", gameIds)
      : keys.includes("userId")
        ? anyOf("userId", userIds)
        : anyOf("id", type === "user" ? userIds : gameIds);
    const start = type === "dataset" ? "$.dataset" : `$.${type}[?${filter}]`;
    return [start, ...Object.keys({ ...references, ...lists }).map((name) => `${start}.${name}`)];
  });
}

/** Drops what the graph adds, and what the passing of time changes. */
function comparable(type, object) {
  const { references, lists } = TYPES[type];
  const added = [
    "@id",
    "@type",
    "@hash",
    "links",
    "stock",
    ...Object.keys({ ...references, ...lists }),
  ];
  const moving = object.id === "open" ? ["clock", "playerCount"] : [];
  const scoped = ["stock", "index"].includes(type) ? ["gameId"] : [];
  return JSON.parse(
    JSON.stringify(object, (name, value) =>
      [...added, ...moving, ...scoped].includes(name) ? undefined : value,
    ),
  );
}

test.each(["outsider", "peer", "pupil", "owner", "host"])(
  "all that the graph shows the %s, the ordinary routes show too",
  async (role) => {
    const client = viewers[role];
    const answers = [
      succeeded(
        await client.get(`/data?expand=2&${new URLSearchParams(ids.map((id) => ["id", id]))}`),
      ),
    ];
    for (const path of paths()) answers.push(await like(client, path, "&expand=1"));
    const seen = Object.values(Object.assign({}, ...answers.map((answer) => answer["@context"])));
    expect(seen.length).toBeGreaterThan(role === "owner" ? 30 : 4);
    for (const object of seen) {
      const type = object["@type"];
      const ordinary = await client.get(
        hrefOf(TYPES[type].contract, object, { game: object.gameId }),
      );
      expect(ordinary.status, object["@id"]).toBe(200);
      // The open game's prices move between two requests.
      if (object.gameId === "open" && ["stock", "index"].includes(type)) continue;
      expect(comparable(type, object)).toEqual(comparable(type, ordinary.body));
    }
  },
);

test("a filter learns nothing of a field that the caller cannot see", async () => {
  const found = async (client, condition) =>
    (await like(client, `$.user[?@.id == '${owner.id}' && ${condition}]`))["@list"].length;
  for (const [truth, falsehood] of [
    [`@.email == '${owner.id}@example.org'`, "@.email == 'other@example.org'"],
    ["@.email > 'a'", "@.email < 'a'"],
    ["@.balance > 5", "!(@.balance > 5) && @.balance"],
    [`@.portfolio['@id'] == '${owner.portfolioId}'`, "@.portfolio == null"],
  ]) {
    expect([await found(owner, truth), await found(owner, falsehood)]).toEqual([1, 0]);
    expect([await found(viewers.peer, truth), await found(viewers.peer, falsehood)]).toEqual([
      0, 0,
    ]);
  }
  expect(
    (await like(viewers.peer, `$.game[?@.id == '${gameIds[2]}' && @.datasetId > '']`))["@list"],
  ).toEqual([]);
  const narrowed = succeeded(
    await viewers.peer.get(`/data/user:${owner.id}?fields=@context,email`),
  );
  expect(JSON.stringify(narrowed)).not.toContain("@example.org");
});
