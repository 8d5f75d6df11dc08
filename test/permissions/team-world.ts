import { setQuestions } from "../answered-assignment";
import { succeeded } from "../player";
import { proposer, vote } from "../proposals";
import { hostTeams } from "../teams";

/**
 * `captain` and `teammate` are two of a team of three. The order, transaction, proposal or message
 * that a row names is the captain's. `rival` is the captain of another team in the same game.
 */
export const TEAM_ROLES = ["captain", "teammate", "rival", "host"];

/** All that the captain writes. */
export const TEAM_SECRET = "Only for our team";

/** The captain's answer to a question, which is not the team's. */
export const OWN_SECRET = "Only for me and the teacher";

/** The game's rules, by the name that a row gives. */
const RULES = {
  ANY: {},
  COURSE: {},
  VOTE: { teamDecision: "MAJORITY" },
  CANCEL: { teamDecision: "MAJORITY", membersMayCancel: true },
  OWN_TEAMS: { teamFormation: "PLAYERS" },
  INCOME: { income: 100 },
  INCOME_VOTE: { income: 100, teamDecision: "MAJORITY" },
};

export async function newTeamWorld(rules) {
  const settings = { execution: "IMMEDIATE", ...RULES[rules] };
  const { client: host, game, teams, newPlayer } = await hostTeams([3, 1], settings);
  const [[captain, teammate, third], [rival]] = teams.map(({ players }) =>
    players.map(({ client }) => client),
  );
  const [{ id: teamId, portfolioId }] = teams;
  const byVote = settings.teamDecision === "MAJORITY";
  const propose = (terms) => proposer(portfolioId)(captain, TEAM_SECRET, terms);
  async function place(terms) {
    if (byVote) return (await vote(third, await propose(terms))).orders[0].orderId;
    const order = { type: "BUY", ticker: "X", quantity: 1, portfolioId, note: TEAM_SECRET };
    return succeeded(await captain.post("/orders", { ...order, ...terms })).id;
  }
  const filled = succeeded(await captain.get(`/orders/${await place({ kind: "MARKET" })}`));
  const message = await captain.post(`/teams/${teamId}/messages`, { text: TEAM_SECRET });
  if (byVote) {
    const turnedDown = await propose({});
    for (const voter of [teammate, third]) await vote(voter, turnedDown, "AGAINST");
  }
  const assignment = rules === "COURSE" ? await setQuestions(host, game.id) : undefined;
  await assignment?.write(captain, OWN_SECRET);
  return {
    assignment,
    ...{ captain, teammate, third, rival, host, newPlayer },
    ...{ gameId: game.id, teamId, portfolioId, teams },
    transactionId: filled.transactionId,
    orderId: await place({ kind: "LIMIT", limitPrice: 1 }),
    messageId: succeeded(message).id,
    proposalId: byVote ? (await propose({})).id : undefined,
  };
}
