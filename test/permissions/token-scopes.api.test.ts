import { expect, test } from "vitest";
import { ALL_CONTRACTS } from "../all-contracts";
import { withToken } from "../tokens";
import { nameOf, requestIn, send, statusesOf } from "./requests";
import { newWorld, ROLES } from "./world";

// Written out, so that no route opens to tokens unnoticed. What is in neither list takes no token.
const READ_PATHS = `
  /openapi /docs /docs/{name} /news /economy
  /actions/comments /actions/comments/{id} /actions/likes /actions/likes/{id} /actions/transactions
  /actions/transactions/{id} /alerts /alerts/{id} /currency-exchanges/{pair} /datasets
  /datasets/{id} /datasets/{id}/bars /datasets/{id}/downloads /datasets/{id}/downloads/{downloadId}
  /datasets/{id}/doubts /datasets/{id}/doubts/{doubtId} /eras
  /exchanges /exchanges/{id} /games /games/{id} /games/{id}/benchmark /games/{id}/debrief
  /games/{id}/timetable /games/{id}/announcements/{number}
  /games/{id}/announcements
  /games/{id}/contributions /teams/{id}/contributions /teams/{id}/contributions/{userId}
  /teams/{id}/messages /teams/{id}/messages/{messageId} /portfolios/{id}/turned-down
  /games/{id}/life-debrief /portfolios/{id}/life-debrief /games/{id}/sections
  /games/{id}/forecasts /games/{id}/forecasts/{forecastId} /games/{id}/forecast-scores
  /games/{id}/forecasts/{forecastId}/answers
  /games/{id}/former-members /games/{id}/hosts /games/{id}/presence /games/{id}/hindsight
  /games/{id}/overview
  /games/{id}/leaderboard /games/{id}/members /games/{id}/members/{userId} /games/{id}/reveal
  /health /images/users/{id} /indices /indices/{id} /indices/{market}/{id}/histo /industries
  /industries/{id} /market-map /markets /markets/{id} /orders /orders/{id} /portfolios /portfolios/{id}
  /portfolios/{id}/debrief /portfolios/{id}/ledger /portfolios/{id}/performance /products/stocks
  /portfolios/{id}/life /proposals /proposals/{id} /products/stocks/{id}/options
  /products/stocks/{id}/facts /portfolios/{id}/correlations /portfolios/{id}/plan /games/{id}/equity
  /products/stocks/{id} /products/stocks/{id}/histo /products/stocks/{id}/quote /provider /ready
  /sign-in-options /stream /users /users/feed /users/feed/{id} /users/{id} /users/{id}/profile
  /games/{id}/teams /teams/{id}
  /games/{id}/assignments /games/{id}/gradebook /assignments/{id} /assignments/{id}/submissions
  /assignments/{id}/submissions/{userId}
  /watchlist /watchlist/{id} /data /data/{id} /charts/stocks/{id} /charts/indices/{id}`;
// They begin with a space, which makes the empty path of the API's root one of them.
const READ = [...READ_PATHS.split(/\s+/).map((path) => `GET ${path}`), "POST /orders/previews"];
const TRADE = [
  "POST /actions/transactions",
  "POST /orders",
  "PATCH /orders/{id}",
  "DELETE /orders/{id}",
  "PUT /portfolios/{id}/plan",
  "POST /proposals",
  "PUT /proposals/{id}/vote",
  "POST /proposals/{id}/withdrawal",
  "POST /games",
  "POST /games/join",
  "POST /games/practice",
  "POST /games/{id}/members",
  "POST /games/{id}/clock",
  "POST /watchlist",
  "DELETE /watchlist/{id}",
  "POST /alerts",
  "PATCH /alerts/{id}",
  "DELETE /alerts/{id}",
  "POST /data",
  "PATCH /data/{id}",
  "PATCH /data/{id}/{field}",
  "DELETE /data/{id}",
];

const shared = newWorld();

async function answerTo(contract, role, scope, world = shared) {
  const bot = await world.once(`${role} ${scope}`, async () =>
    withToken(await world[role](), scope),
  );
  return send(contract, bot, await requestIn(world, contract));
}

async function expectRefusal(contract, scope, key) {
  const { status, body } = await answerTo(contract, "admin", scope);
  expect([status, body.i18nKey]).toEqual([403, `error.api.auth.token.${key}`]);
}

/** The token of `role` is answered as the cookie of `like` is. */
async function expectAnswer(contract, scope, role, like = role) {
  const expected = statusesOf(contract)[ROLES.indexOf(like)];
  const world = TRADE.includes(nameOf(contract)) && expected < 300 ? newWorld() : shared;
  expect((await answerTo(contract, role, scope, world)).status, `${role} ${scope}`).toBe(expected);
}

test("the lists name only routes that exist", () => {
  expect(ALL_CONTRACTS.map(nameOf)).toEqual(expect.arrayContaining([...READ, ...TRADE]));
});

test.each(ALL_CONTRACTS.map((contract) => [nameOf(contract), contract]))(
  "%s",
  async (name, contract) => {
    if (name === "GET /metrics") {
      // The one route for which the role of a token's owner counts.
      for (const role of ["admin", "host"]) await expectAnswer(contract, "READ", role);
      return;
    }
    if (!READ.includes(name) && !TRADE.includes(name)) {
      await expectRefusal(contract, "READ", "not.accepted");
      await expectRefusal(contract, "TRADE", "not.accepted");
      return;
    }
    const least = READ.includes(name) ? "READ" : "TRADE";
    // An admin's token gets no further than a user who has nothing to do with the others.
    await expectAnswer(contract, "TRADE", "admin", "member");
    if (least === "READ") await expectAnswer(contract, "READ", "admin", "member");
    else await expectRefusal(contract, "READ", "trade.required");
    const entitled = ROLES.find((role, place) => place > 0 && statusesOf(contract)[place] < 300);
    if (entitled && entitled !== "member" && entitled !== "admin")
      await expectAnswer(contract, least, entitled);
  },
);
