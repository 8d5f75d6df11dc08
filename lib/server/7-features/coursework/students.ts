import type { StudentQuery } from "@/lib/contract/gradebook";
import { NAME_ORDER } from "@/lib/domain/text/name-order";
import { sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { run } from "@/lib/server/1-runtime/database/database";
import type { Game } from "@/lib/server/3-games/game";
import { isInSection } from "@/lib/server/3-games/sections";

/** A player, as coursework names them. */
export interface Student {
  userId: string;
  /** Of a pupil: the name on the class list. */
  fullName: string | null;
  namesake: boolean;
  section: string | null;
}

const FIELDS = `u.id AS "userId", coalesce(u."listedName", u."fullName") AS "fullName", s.section`;
const PLAYERS = `
  "Membership" m JOIN "User" u ON u.id = m."userId"
  LEFT JOIN "PlayerSection" s ON s."gameId" = m."gameId" AND s."userId" = u.id
  WHERE m."gameId" = $1 AND m."leftAt" IS NULL`;
/** As in `has_namesake`, but of the name on the class list. */
const NAME_KEY = `name_key(CASE WHEN u."listedName" IS NULL OR u."listedName" = u."fullName"
  THEN coalesce(u."plainName", u."lowerId") ELSE plain_text(u."listedName") END)`;

const ONE = {
  name: "student",
  text: `WITH one AS MATERIALIZED (SELECT ${FIELDS}, ${NAME_KEY} AS key FROM ${PLAYERS} AND u."lowerId" = $2)
         SELECT "userId", "fullName", section,
           EXISTS (SELECT FROM ${PLAYERS} AND u.id <> one."userId" AND ${NAME_KEY} = one.key) AS namesake
         FROM one`,
};
const ALL = {
  name: "students",
  text: `SELECT "userId", "fullName", section, namesake FROM (
           SELECT ${FIELDS}, u.pupil, count(*) OVER (PARTITION BY ${NAME_KEY}) > 1 AS namesake
           FROM ${PLAYERS}) player
         WHERE pupil OR "userId" <> ALL($2::text[])`,
};

const byName = (a: Student, b: Student): number =>
  NAME_ORDER.compare(a.fullName ?? a.userId, b.fullName ?? b.userId) ||
  (a.userId < b.userId ? -1 : 1);

export async function findStudent({ id }: Game, userId: string): Promise<Student | null> {
  return (await run<Student>(ONE, [id, userId.toLowerCase()]))[0] ?? null;
}

/** By name. A host who plays along is not graded, unless they are a pupil. */
export async function studentsOf(game: Game, section?: string): Promise<Student[]> {
  const hostIds = [game.hostId ?? "", ...game.coHostIds];
  const students = await run<Student>(ALL, [game.id, hostIds]);
  return students.filter((student) => isInSection(student.section, section)).sort(byName);
}

export async function pageOfStudents(game: Game, query: StudentQuery): Promise<Slice<Student>> {
  const students = await studentsOf(game, query.section);
  if (query.sort.field === "section")
    students.sort((a, b) => NAME_ORDER.compare(a.section ?? "", b.section ?? ""));
  return sliceOf(query.sort.direction === "asc" ? students : students.reverse(), query);
}
