import type { Placed, Placement, SectionRenaming } from "@/lib/contract/section-changes";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { namesCaller, type Caller } from "@/lib/server/2-callers/caller";
import { getHostedGame } from "@/lib/server/3-games/game-access";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import { isInSection, playersInSection } from "@/lib/server/3-games/sections";
import { storeSections } from "./store-sections";

async function putAllIn(
  tx: Db,
  gameId: string,
  rows: readonly { userId: string }[],
  section: string | null,
): Promise<string | null> {
  const wanted = rows.map(({ userId }) => ({ id: userId, section }));
  const [spelling = null] = (await storeSections(tx, gameId, wanted)).values();
  return spelling;
}

export async function placeInSection(
  caller: Caller,
  gameId: string,
  { section, userIds }: Placement,
): Promise<Placed> {
  await getHostedGame(caller, gameId);
  const lowerIds = new Set(
    userIds.map((id) => (namesCaller(caller, id) ? caller.id : id).toLowerCase()),
  );
  return withLockedGame(gameId, async (tx) => {
    const players = await tx.membership.findMany({
      where: { gameId, leftAt: null, user: { lowerId: { in: [...lowerIds] } } },
      select: { userId: true },
    });
    if (players.length < lowerIds.size) throw new ApiError(404, "game.member.not.found");
    return { section: await putAllIn(tx, gameId, players, section), playerCount: players.length };
  });
}

async function readdressMessages(tx: Db, gameId: string, from: string, to: string): Promise<void> {
  const addressed = await tx.announcement.groupBy({ by: "section", where: { gameId } });
  for (const { section } of addressed.filter((row) => isInSection(row.section, from)))
    await tx.announcement.updateMany({ where: { gameId, section }, data: { section: to } });
}

/** Former players are renamed too, so that one who is let back in returns to their class. */
export async function renameSection(
  caller: Caller,
  gameId: string,
  { section, name }: SectionRenaming,
): Promise<Placed> {
  await getHostedGame(caller, gameId);
  return withLockedGame(gameId, async (tx) => {
    const playerCount = (await playersInSection(gameId, section, tx)).length;
    if (playerCount === 0) throw new ApiError(404, "section.not.found");
    const all = await tx.playerSection.findMany({ where: { gameId } });
    const rows = all.filter((row) => isInSection(row.section, section));
    const spelling = await putAllIn(tx, gameId, rows, name);
    if (spelling !== null) await readdressMessages(tx, gameId, section, spelling);
    return { section: spelling, playerCount };
  });
}
