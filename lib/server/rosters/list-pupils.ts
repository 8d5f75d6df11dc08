import {
  resetPupilPasswordContract,
  type PupilQuery,
  type PupilResource,
} from "@/lib/contract/rosters";
import { hrefOf } from "@/lib/contract/route-contract";
import { getUserContract } from "@/lib/contract/users";
import { looksAfter, type Caller } from "../accounts/caller";
import { getHostedGame } from "../games/game-access";
import { linksOf } from "../http/links";
import { rowsOfPage, type Slice } from "../http/paging";
import { db } from "../runtime/database";
import { playingIn } from "./roster-access";

export async function listPupils(caller: Caller, query: PupilQuery): Promise<Slice<PupilResource>> {
  const game = query.game && (await getHostedGame(caller, query.game));
  const where = { pupil: true, ...(game ? playingIn(game.id) : { createdById: caller.id }) };
  const { field, direction } = query.sort;
  const orderBy = [
    ...(field === "fullName" ? [{ fullName: direction }] : []),
    { lowerId: direction },
  ];
  const select = { id: true, fullName: true, pupil: true, createdById: true };
  const [rows, total] = await Promise.all([
    db().user.findMany({ where, select, orderBy, ...rowsOfPage(query) }),
    db().user.count({ where }),
  ]);
  const items = rows.map((row) => {
    const { id, fullName } = row;
    const self = hrefOf(getUserContract, { id });
    const actions = { password: hrefOf(resetPupilPasswordContract, { id }), delete: self };
    return { id, fullName, links: linksOf(self, looksAfter(caller, row) ? actions : {}) };
  });
  return { items, total };
}
