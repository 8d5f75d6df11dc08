import type { AnnouncementResource, NewAnnouncement } from "@/lib/contract/announcements";
import { violationAt } from "@/lib/contract/violations";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { getHostedGame } from "@/lib/server/3-games/game-access";
import { gameTimeMs } from "@/lib/server/3-games/game-clock";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import { isInSection, sectionsByPlayer } from "@/lib/server/3-games/sections";
import { getAnnouncement } from "./read-announcements";

const MAX_ANNOUNCEMENTS = 10_000;

type Deed = Omit<
  Prisma.AnnouncementCreateManyInput,
  "gameId" | "number" | "hostId" | "date" | "createdAt"
>;

/** Open pages read the announcements again when the count rises. */
async function raiseCount(tx: Db, id: string): Promise<number> {
  const { announcementCount } = await tx.game.update({
    where: { id },
    data: { announcementCount: { increment: 1 } },
    select: { announcementCount: true },
  });
  await publish(tx, { topic: `game:${id}`, kind: "game" });
  return announcementCount;
}

/** Records a deed of a host, or of the timetable, in the deed's own `tx`, which has locked the game. Returns its number. */
export async function announce(
  tx: Db,
  game: Game,
  host: Caller | null,
  deed: Deed,
): Promise<number> {
  const number = await raiseCount(tx, game.id);
  // The limit must not leave a game standing for ever.
  if (number > MAX_ANNOUNCEMENTS && host && deed.kind !== "TRADING_RESUMED")
    throw new ApiError(409, "game.changed.too.often", { values: { max: MAX_ANNOUNCEMENTS } });
  const date = new Date(gameTimeMs(game));
  await tx.announcement.create({
    data: { ...deed, gameId: game.id, number, hostId: host?.id, date, createdAt: clock.now() },
  });
  return number;
}

/** As the game spells it. A message to a mistyped section would reach nobody, and nobody would know. */
async function sectionNamed(tx: Db, gameId: string, wanted: string): Promise<string> {
  const sections = [...(await sectionsByPlayer(gameId, tx)).values()];
  const section = sections.find((own) => isInSection(own, wanted));
  if (section === undefined) throw invalid(violationAt("section", "nobodyInSection"));
  return section;
}

export async function writeAnnouncement(
  caller: Caller,
  gameId: string,
  { text, section }: NewAnnouncement,
): Promise<AnnouncementResource> {
  await getHostedGame(caller, gameId);
  const number = await withLockedGame(gameId, async (tx, game) =>
    announce(tx, game, caller, {
      kind: "MESSAGE",
      text,
      section: section ? await sectionNamed(tx, gameId, section) : null,
    }),
  );
  return getAnnouncement(caller, gameId, String(number));
}

export async function removeAnnouncement(
  caller: Caller,
  gameId: string,
  reference: string,
): Promise<void> {
  await getHostedGame(caller, gameId);
  const { kind, number } = await getAnnouncement(caller, gameId, reference);
  if (kind !== "MESSAGE") throw new ApiError(409, "announcement.stays");
  await withLockedGame(gameId, async (tx) => {
    await tx.announcement.deleteMany({ where: { gameId, number } });
    await raiseCount(tx, gameId);
  });
}
