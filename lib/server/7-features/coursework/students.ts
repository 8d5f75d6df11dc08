import type { StudentQuery } from "@/lib/contract/gradebook";
import { sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { run } from "@/lib/server/1-runtime/database/database";
import type { Game } from "@/lib/server/3-games/game";

/** A player, as coursework names them. */
export interface Student {
  userId: string;
  fullName: string | null;
  namesake: boolean;
  section: string | null;
}

const FIELDS = `u.id AS "userId", u."fullName", s.section`;
const PLAYERS = `
  "Membership" m JOIN "User" u ON u.id = m."userId"
  LEFT JOIN "PlayerSection" s ON s."gameId" = m."gameId" AND s."userId" = u.id
  WHERE m."gameId" = $1 AND m."leftAt" IS NULL`;

const ONE = {
  name: "student",
  text: `SELECT ${FIELDS}, has_namesake(u.id, $1) AS namesake FROM ${PLAYERS} AND u."lowerId" = $2`,
};
const ALL = {
  name: "students",
  text: `SELECT * FROM (
           SELECT ${FIELDS}, u."plainName" IS NOT NULL AND count(*) OVER (PARTITION BY u."plainName") > 1 AS namesake
           FROM ${PLAYERS} AND (u.pupil OR u.id <> ALL($2::text[]))) student
         WHERE $3::text IS NULL OR lower(section) = lower($3)`,
};

/** So that "9b" comes before "10a". */
const names = new Intl.Collator("en", { numeric: true });

const byName = (a: Student, b: Student): number =>
  names.compare(a.fullName ?? a.userId, b.fullName ?? b.userId) || (a.userId < b.userId ? -1 : 1);

export async function findStudent({ id }: Game, userId: string): Promise<Student | null> {
  return (await run<Student>(ONE, [id, userId.toLowerCase()]))[0] ?? null;
}

/** By name. A host who plays along is not graded, unless they are a pupil. */
export async function studentsOf(game: Game, section?: string): Promise<Student[]> {
  const hostIds = [game.hostId ?? "", ...game.coHostIds];
  return (await run<Student>(ALL, [game.id, hostIds, section || null])).sort(byName);
}

export async function pageOfStudents(game: Game, query: StudentQuery): Promise<Slice<Student>> {
  const students = await studentsOf(game, query.section);
  if (query.sort.field === "section")
    students.sort((a, b) => names.compare(a.section ?? "", b.section ?? ""));
  return sliceOf(query.sort.direction === "asc" ? students : students.reverse(), query);
}
