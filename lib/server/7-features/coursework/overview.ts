import type { OverviewRow, StudentQuery } from "@/lib/contract/gradebook";
import { mapSlice, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { run } from "@/lib/server/1-runtime/database/database";
import { looksAfter, type Caller } from "@/lib/server/2-callers/caller";
import { getHostedGame } from "@/lib/server/3-games/game-access";
import { pageOfStudents } from "./students";

interface Row extends Pick<OverviewRow, "hasSignedIn" | "hasTraded" | "schoolId" | "schoolEmail"> {
  id: string;
  pupil: boolean;
  createdById: string | null;
}

/** A portfolio that was reset counts too, and so does their team's, as it does for tasks. */
const TAKING_PART = {
  name: "taking-part",
  text: `
    SELECT u.id, u.pupil, u."createdById", u."schoolId", u."schoolEmail", u."hasSignedIn",
      EXISTS (SELECT FROM "Portfolio" p,
          LATERAL (SELECT FROM "Transaction" WHERE "portfolioId" = p.id LIMIT 1) first
        WHERE p."gameId" = $1 AND (p."userId" = u.id OR p."teamId" = m."teamId")) AS "hasTraded"
    FROM "User" u JOIN "Membership" m ON m."userId" = u.id AND m."gameId" = $1
    WHERE u.id = ANY($2::text[])`,
};

export async function getOverview(
  caller: Caller,
  gameId: string,
  query: StudentQuery,
): Promise<Slice<OverviewRow>> {
  const game = await getHostedGame(caller, gameId);
  const students = await pageOfStudents(game, query);
  const rows = await run<Row>(TAKING_PART, [game.id, students.items.map(({ userId }) => userId)]);
  const byId = new Map(rows.map((row) => [row.id, row]));
  return mapSlice(students, (student) => {
    const row = byId.get(student.userId);
    const listed = row && looksAfter(caller, row) ? row : undefined;
    return {
      ...student,
      hasSignedIn: row?.hasSignedIn ?? false,
      hasTraded: row?.hasTraded ?? false,
      schoolId: listed?.schoolId ?? null,
      schoolEmail: listed?.schoolEmail ?? null,
      detailsWithheld: row?.pupil === true && !listed,
    };
  });
}
