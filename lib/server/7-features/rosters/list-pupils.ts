import type { PupilQuery, PupilResource } from "@/lib/contract/rosters";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getHostedGame, playingIn } from "@/lib/server/3-games/game-access";
import { findPupilRows, toPupilResource } from "./pupil-resource";

export async function listPupils(caller: Caller, query: PupilQuery): Promise<Slice<PupilResource>> {
  const game = query.game ? await getHostedGame(caller, query.game) : undefined;
  const where = { pupil: true, ...(game ? playingIn(game.id) : { createdById: caller.id }) };
  const { field, direction } = query.sort;
  const orderBy = [
    ...(field === "fullName" ? [{ fullName: direction }] : []),
    { lowerId: direction },
  ];
  const [rows, total] = await Promise.all([
    findPupilRows(caller, { where, orderBy, ...rowsOfPage(query) }, game?.id),
    db().user.count({ where }),
  ]);
  return { items: rows.map((row) => toPupilResource(caller, row)), total };
}
