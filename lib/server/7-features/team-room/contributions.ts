import {
  listDeedsContract,
  type Contribution,
  type ContributionQuery,
} from "@/lib/contract/contributions";
import { hrefOf } from "@/lib/contract/route-contract";
import { getTeamContract } from "@/lib/contract/teams";
import { NAME_ORDER } from "@/lib/domain/text/name-order";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { run } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { getHostedGame, mayHost } from "@/lib/server/3-games/game-access";
import { findNamesakes } from "@/lib/server/3-games/namesakes";
import { getVisibleRoom } from "./room-access";

type Row = Omit<Contribution, "namesake" | "links">;

// A proposer's own vote is cast for them, so it is not counted. Joining "User" drops what has no maker.
const COUNT_DEEDS = {
  name: "count-team-deeds",
  text: `
    WITH teams AS (SELECT * FROM "Team" WHERE "gameId" = $1 AND ($2::text IS NULL OR id = $2)),
    books AS (SELECT id, "teamId" FROM "Portfolio" WHERE "teamId" IN (SELECT id FROM teams)),
    deeds AS (
      SELECT "teamId", "userId", 'MEMBER' AS what FROM "Membership" WHERE "teamId" IN (SELECT id FROM teams)
      UNION ALL SELECT "teamId", "userId", 'MESSAGE' FROM "TeamMessage" WHERE "teamId" IN (SELECT id FROM teams)
      UNION ALL SELECT "teamId", "userId", 'TRADE' FROM books b JOIN "Transaction" ON "portfolioId" = b.id
      UNION ALL SELECT "teamId", "userId", CASE status WHEN 'PASSED' THEN 'PASSED' ELSE 'PROPOSED' END
        FROM books b JOIN "Proposal" ON "portfolioId" = b.id
      UNION ALL SELECT "teamId", v."userId", vote::text
        FROM books b JOIN "Proposal" p ON "portfolioId" = b.id
        JOIN "ProposalVote" v ON "proposalId" = p.id AND v."userId" IS DISTINCT FROM p."userId")
    SELECT t.id AS "teamId", t.name AS "teamName", u.id AS "userId", u."fullName", s.section,
      CASE WHEN t."captainId" = u.id THEN 'CAPTAIN' WHEN bool_or(what = 'MEMBER') THEN 'MEMBER' ELSE 'FORMER' END AS role,
      count(*) FILTER (WHERE what IN ('PROPOSED', 'PASSED'))::int AS "proposalCount",
      count(*) FILTER (WHERE what = 'PASSED')::int AS "passedCount",
      count(*) FILTER (WHERE what = 'FOR')::int AS "votesFor",
      count(*) FILTER (WHERE what = 'AGAINST')::int AS "votesAgainst",
      count(*) FILTER (WHERE what = 'TRADE')::int AS "tradeCount",
      count(*) FILTER (WHERE what = 'MESSAGE')::int AS "messageCount"
    FROM deeds d JOIN teams t ON t.id = d."teamId" JOIN "User" u ON u.id = d."userId"
      LEFT JOIN "PlayerSection" s ON s."gameId" = $1 AND s."userId" = u.id
    GROUP BY t.id, t.name, t."captainId", u.id, s.section
    ORDER BY t.id, u.id`,
};

const ORDERS: Record<ContributionQuery["sort"]["field"], (a: Row, b: Row) => number> = {
  teamName: (a, b) =>
    NAME_ORDER.compare(a.teamName, b.teamName) || NAME_ORDER.compare(a.teamId, b.teamId),
  fullName: (a, b) => NAME_ORDER.compare(a.fullName ?? a.userId, b.fullName ?? b.userId),
  proposalCount: (a, b) => a.proposalCount - b.proposalCount,
  voteCount: (a, b) => a.votesFor + a.votesAgainst - b.votesFor - b.votesAgainst,
  tradeCount: (a, b) => a.tradeCount - b.tradeCount,
};

async function contributionsIn(
  caller: Caller,
  { game, teamId }: { game: Game; teamId: string | null },
  query: ContributionQuery,
): Promise<Slice<Contribution>> {
  const { field, direction } = query.sort;
  const sign = direction === "asc" ? 1 : -1;
  const rows = await run<Row>(COUNT_DEEDS, [game.id, teamId]);
  rows.sort((a, b) => sign * ORDERS[field](a, b) || ORDERS.fullName(a, b));
  const { items, total } = sliceOf(rows, query);
  const inGame = ({ userId }: Row): { userId: string; gameId: string } => ({
    userId,
    gameId: game.id,
  });
  const isNamesake = await findNamesakes(items.map(inGame));
  const describe = (row: Row): Contribution => ({
    ...row,
    namesake: isNamesake(inGame(row)),
    section: mayHost(caller, game) ? row.section : null,
    links: linksOf(hrefOf(listDeedsContract, { id: row.teamId, userId: row.userId }), {
      team: hrefOf(getTeamContract, { id: row.teamId }),
    }),
  });
  return { items: items.map(describe), total };
}

export async function listTeamContributions(
  caller: Caller,
  teamId: string,
  query: ContributionQuery,
): Promise<Slice<Contribution>> {
  return contributionsIn(caller, await getVisibleRoom(caller, teamId), query);
}

export async function listGameContributions(
  caller: Caller,
  gameId: string,
  query: ContributionQuery,
): Promise<Slice<Contribution>> {
  return contributionsIn(
    caller,
    { game: await getHostedGame(caller, gameId), teamId: null },
    query,
  );
}
