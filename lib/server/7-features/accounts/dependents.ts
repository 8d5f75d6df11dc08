import { getDependentsContract, type DependentsResource } from "@/lib/contract/hosts";
import { hrefOf } from "@/lib/contract/route-contract";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import { gamesDependingOn } from "../hosting/leave-games";
import { getAccountToChange } from "./account";

export async function getDependents(caller: Caller, sentId: string): Promise<DependentsResource> {
  const { id } = await getAccountToChange(caller, sentId);
  const [games, tokenCount, pupilCount] = await Promise.all([
    gamesDependingOn(id),
    db().personalToken.count({ where: { userId: id } }),
    db().user.count({ where: { createdById: id, pupil: true } }),
  ]);
  return {
    ...games,
    tokenCount,
    pupilCount,
    links: linksOf(hrefOf(getDependentsContract, { id })),
  };
}
