import type { PupilQuery, PupilResource } from "@/lib/contract/pupils";
import { violationAt } from "@/lib/contract/violations";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getHostedGame } from "@/lib/server/3-games/game-access";
import { playingInSection } from "@/lib/server/3-games/sections";
import { findPupilRows, toPupilResource } from "./pupil-resource";

export async function listPupils(caller: Caller, query: PupilQuery): Promise<Slice<PupilResource>> {
  const game = query.game ? await getHostedGame(caller, query.game) : undefined;
  if (query.section && !game) throw invalid(violationAt("game", "required"));
  const whose = game ? await playingInSection(game.id, query.section) : { createdById: caller.id };
  const where = { pupil: true, ...whose };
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
