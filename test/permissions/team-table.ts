import { succeeded } from "../player";

const TEAM_AND_HOST = "200 200 404 200";
const ROOM = "200 200 403 200";
const EVERYBODY = "200 200 200 200";
const HOST_ONLY = "403 403 403 200";
const NEEDS_VOTE = "403 403 404 403";

const the =
  (part, more = {}) =>
  (world) => ({ id: world[part], ...more });
const [portfolio, team, game] = ["portfolioId", "teamId", "gameId"].map((part) => the(part));
const BUY = { type: "BUY", ticker: "X", quantity: 1 };
const buy =
  (terms) =>
  ({ portfolioId }) => ({ body: { ...BUY, portfolioId, ...terms } });
const listed = ({ portfolioId }) => ({ query: { portfolio: portfolioId } });
const message = ({ teamId, messageId }) => ({ id: teamId, messageId });
const member = ({ gameId, third }) => ({ id: gameId, userId: third.id });
const proposal = ({ portfolioId }) => ({
  body: { portfolioId, note: "Why not", orders: [{ ...BUY, kind: "MARKET" }] },
});
const submission =
  (body?) =>
  ({ assignment, captain }) => ({ id: assignment.id, userId: captain.id, body });
const task = (body) => (world) => ({
  ...submission(body)(world),
  taskId: world.assignment.written,
});

/**
 * By route: the status that each of TEAM_ROLES gets under each of the rules of `team-world.ts`, and a
 * function from that world to the request. With TELLS, a teammate must be shown the captain's words.
 */
const TELLS = true;
export const TEAM_TABLE = {
  "GET /portfolios": [{ ANY: EVERYBODY }, ({ captain }) => ({ query: { user: captain.id } })],
  "GET /portfolios/{id}": [{ ANY: TEAM_AND_HOST }, portfolio],
  "GET /portfolios/{id}/ledger": [{ ANY: TEAM_AND_HOST }, portfolio],
  "GET /portfolios/{id}/correlations": [{ ANY: TEAM_AND_HOST }, portfolio],
  "GET /portfolios/{id}/performance": [{ ANY: TEAM_AND_HOST }, portfolio],
  "POST /portfolios/{id}/reset": [{ ANY: "409 409 404 403" }, portfolio],
  "GET /portfolios/{id}/life": [{ INCOME: TEAM_AND_HOST }, portfolio],
  "GET /portfolios/{id}/plan": [{ INCOME: TEAM_AND_HOST }, portfolio],
  "PUT /portfolios/{id}/plan": [
    { INCOME: "200 200 404 403", INCOME_VOTE: NEEDS_VOTE },
    the("portfolioId", { body: { targets: [{ ticker: "X", percent: 60 }] } }),
  ],

  "GET /portfolios/{id}/debrief": [{ ANY: TEAM_AND_HOST }, portfolio],
  "GET /portfolios/{id}/life-debrief": [{ INCOME: TEAM_AND_HOST }, portfolio],
  "GET /portfolios/{id}/turned-down": [{ VOTE: TEAM_AND_HOST }, portfolio, TELLS],
  "GET /games/{id}/debrief": [{ ANY: EVERYBODY }, game],
  "GET /games/{id}/life-debrief": [{ INCOME: EVERYBODY }, game],
  "GET /games/{id}/leaderboard": [{ ANY: EVERYBODY }, game],
  "GET /games/{id}/equity": [{ ANY: HOST_ONLY }, game],
  "GET /users/feed": [{ ANY: EVERYBODY }, ({ gameId }) => ({ query: { game: gameId } })],

  "POST /actions/transactions": [{ ANY: "201 201 404 403", VOTE: NEEDS_VOTE }, buy({})],
  "GET /actions/transactions": [{ ANY: EVERYBODY }, listed, TELLS],
  "GET /actions/transactions/{id}": [{ ANY: TEAM_AND_HOST }, the("transactionId"), TELLS],
  "DELETE /actions/transactions/{id}": [{ ANY: "403 403 403 403" }, the("transactionId")],
  "POST /orders": [{ ANY: "201 201 404 403", VOTE: NEEDS_VOTE }, buy({ kind: "MARKET" })],
  "POST /orders/previews": [
    { ANY: "200 200 404 403", VOTE: "200 200 404 403" },
    buy({ kind: "MARKET" }),
  ],
  "GET /orders": [{ ANY: EVERYBODY }, listed, TELLS],
  "GET /orders/{id}": [{ ANY: TEAM_AND_HOST }, the("orderId"), TELLS],
  "PATCH /orders/{id}": [
    { ANY: "200 200 404 403", VOTE: NEEDS_VOTE, CANCEL: NEEDS_VOTE },
    the("orderId", { body: { quantity: 2 } }),
  ],
  "DELETE /orders/{id}": [
    { ANY: "204 204 404 403", VOTE: NEEDS_VOTE, CANCEL: "204 204 404 403" },
    the("orderId"),
  ],

  "GET /data": [
    { ANY: EVERYBODY },
    ({ transactionId }) => ({ query: { id: transactionId, expand: 2 } }),
    TELLS,
  ],
  "GET /data/{id}": [{ ANY: TEAM_AND_HOST }, the("transactionId"), TELLS],
  "POST /data": [
    { ANY: "201 201 404 403", VOTE: NEEDS_VOTE },
    ({ portfolioId }) => ({ body: { "@list": [{ "@type": "transaction", ...BUY, portfolioId }] } }),
  ],
  "DELETE /data/{id}": [{ ANY: "204 204 404 403", VOTE: NEEDS_VOTE }, the("orderId")],

  "POST /proposals": [{ VOTE: "201 201 404 403" }, proposal],
  "GET /proposals": [{ VOTE: EVERYBODY }, listed, TELLS],
  "GET /proposals/{id}": [{ VOTE: TEAM_AND_HOST }, the("proposalId"), TELLS],
  "PUT /proposals/{id}/vote": [
    { VOTE: "200 200 404 403" },
    the("proposalId", { body: { vote: "FOR" } }),
  ],
  "POST /proposals/{id}/withdrawal": [{ VOTE: "200 403 404 403" }, the("proposalId")],

  "GET /games/{id}/teams": [{ ANY: EVERYBODY }, game],
  "POST /games/{id}/teams": [{ ANY: "403 403 403 201" }, the("gameId", { body: { name: "New" } })],
  "POST /games/{id}/teams/draws": [
    { ANY: HOST_ONLY },
    async ({ gameId, newPlayer }) => {
      await newPlayer();
      return { id: gameId, body: {} };
    },
  ],
  "POST /games/{id}/teams/join": [
    { OWN_TEAMS: "409 409 409 403" },
    async ({ gameId, teamId, host }) => {
      const { joinCode } = succeeded(await host.get(`/teams/${teamId}`));
      return { id: gameId, body: { joinCode } };
    },
  ],
  "GET /teams/{id}": [{ ANY: EVERYBODY }, team],
  "PATCH /teams/{id}": [{ ANY: HOST_ONLY }, the("teamId", { body: { name: "Renamed" } })],
  "DELETE /teams/{id}": [{ ANY: "403 403 403 409" }, team],
  "POST /teams/{id}/members": [
    { ANY: HOST_ONLY },
    ({ teamId, rival }) => ({ id: teamId, body: { userId: rival.id } }),
  ],
  "DELETE /teams/{id}/members/{userId}": [
    { ANY: "403 403 403 204" },
    ({ teamId, third }) => ({ id: teamId, userId: third.id }),
  ],
  "POST /games/{id}/members/{userId}/reset": [{ ANY: HOST_ONLY }, member],
  "POST /games/{id}/members/{userId}/cash": [
    { ANY: HOST_ONLY },
    (world) => ({ ...member(world), body: { type: "ADD", amount: "1" } }),
  ],

  "GET /teams/{id}/messages": [{ ANY: ROOM }, team, TELLS],
  "POST /teams/{id}/messages": [
    { ANY: "201 201 403 403" },
    the("teamId", { body: { text: "Hi" } }),
  ],
  "GET /teams/{id}/messages/{messageId}": [{ ANY: ROOM }, message, TELLS],
  "DELETE /teams/{id}/messages/{messageId}": [{ ANY: "204 403 403 204" }, message],
  "GET /teams/{id}/contributions": [{ VOTE: ROOM }, team],
  "GET /teams/{id}/contributions/{userId}": [
    { VOTE: ROOM },
    ({ teamId, captain }) => ({ id: teamId, userId: captain.id }),
    TELLS,
  ],
  "GET /games/{id}/contributions": [{ VOTE: HOST_ONLY }, game],

  "GET /games/{id}/gradebook": [{ COURSE: EVERYBODY }, game],
  "GET /assignments/{id}/submissions": [
    { COURSE: HOST_ONLY },
    ({ assignment }) => ({ id: assignment.id }),
  ],
  "GET /assignments/{id}/submissions/{userId}": [{ COURSE: "200 403 403 200" }, submission()],
  "PATCH /assignments/{id}/submissions/{userId}": [
    { COURSE: HOST_ONLY },
    submission({ excused: true }),
  ],
  "PUT /assignments/{id}/submissions/{userId}/answers/{taskId}": [
    { COURSE: "200 403 403 403" },
    task({ text: "Mine" }),
  ],
  "PATCH /assignments/{id}/submissions/{userId}/marks/{taskId}": [
    { COURSE: HOST_ONLY },
    task({ points: 5 }),
  ],
  "PUT /assignments/{id}/submissions/{userId}/hand-in": [
    { COURSE: "200 403 403 403" },
    submission(),
  ],
  "DELETE /assignments/{id}/submissions/{userId}/hand-in": [
    { COURSE: "200 403 403 200" },
    submission(),
  ],
};
