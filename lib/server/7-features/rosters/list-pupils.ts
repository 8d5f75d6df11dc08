import {
  resetPupilPasswordContract,
  type PupilQuery,
  type PupilResource,
} from "@/lib/contract/rosters";
import { hrefOf } from "@/lib/contract/route-contract";
import { getUserContract } from "@/lib/contract/users";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db } from "@/lib/server/1-runtime/database/database";
import { looksAfter, type Caller } from "@/lib/server/2-callers/caller";
import { getHostedGame } from "@/lib/server/3-games/game-access";
import { playingIn } from "./roster-access";

export async function listPupils(caller: Caller, query: PupilQuery): Promise<Slice<PupilResource>> {
  const game = query.game && (await getHostedGame(caller, query.game));
  const where = { pupil: true, ...(game ? playingIn(game.id) : { createdById: caller.id }) };
  const { field, direction } = query.sort;
  const orderBy = [
    ...(field === "fullName" ? [{ fullName: direction }] : []),
    { lowerId: direction },
  ];
  const select = {
    id: true,
    fullName: true,
    pupil: true,
    createdById: true,
    schoolId: true,
    schoolEmail: true,
    sections: { where: { gameId: { in: game ? [game.id] : [] } }, select: { section: true } },
  };
  const [rows, total] = await Promise.all([
    db().user.findMany({ where, select, orderBy, ...rowsOfPage(query) }),
    db().user.count({ where }),
  ]);
  const items = rows.map((row) => {
    const { id, fullName } = row;
    const self = hrefOf(getUserContract, { id });
    const actions = { password: hrefOf(resetPupilPasswordContract, { id }), delete: self };
    const isOwn = looksAfter(caller, row);
    return {
      id,
      fullName,
      schoolId: isOwn ? row.schoolId : null,
      schoolEmail: isOwn ? row.schoolEmail : null,
      section: row.sections[0]?.section ?? null,
      links: linksOf(self, isOwn ? actions : {}),
    };
  });
  return { items, total };
}
