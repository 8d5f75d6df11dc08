import type { GameChanges, NewGame } from "@/lib/contract/games";
import { violationAt } from "@/lib/contract/violations";
import { dayOf, endOfDay, startOfDay } from "@/lib/domain/time/time";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import { db, inTransaction } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import { isAdmin, type Caller } from "@/lib/server/2-callers/caller";
import { getGame, type Game } from "@/lib/server/3-games/game";
import { getHostedGame, getOwnedGame } from "@/lib/server/3-games/game-access";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import { requireWholeMinorUnits } from "@/lib/server/3-games/minor-units";
import { isProviderOn } from "@/lib/server/4-prices/provider/ask-provider";
import { newJoinCode } from "./join-code";
import { addPlayer } from "./join-game";
import { replaySetupFor } from "./replay-setup";

const MAX_HOSTED_GAMES = 100;

/** What the feed adds to the form, or puts in its place. */
type Setup = Partial<Prisma.GameUncheckedCreateInput>;

function wallClockSetup({ startDate, endDate }: NewGame): Setup {
  const today = dayOf(clock.nowMs());
  if (endDate && endDate < today) throw invalid(violationAt("endDate", "pastDay"));
  return {
    startDate: startDate ? new Date(startOfDay(startDate > today ? startDate : today)) : null,
    endDate: endDate ? new Date(startOfDay(endDate)) : null,
    dueAt: endDate ? new Date(endOfDay(endDate) + 1) : null,
  };
}

async function setupFor(caller: Caller, form: NewGame): Promise<Setup> {
  if (form.feed === "REPLAY") return replaySetupFor(caller, form);
  const misplaced = (["datasetId", "blind"] as const).filter((field) => form[field]);
  if (misplaced.length > 0)
    throw invalid(...misplaced.map((field) => violationAt(field, "replayOnly")));
  if (form.feed !== "LIVE") return wallClockSetup(form);
  if (!(await isProviderOn())) throw new ApiError(422, "game.feed.off");
  // Its quotes are delayed, so a fill at the quote on screen would reward whoever has a faster one.
  return { ...wallClockSetup(form), execution: "NEXT_PRICE" };
}

export async function createGame(caller: Caller, form: NewGame): Promise<Game> {
  if (form.landing && !isAdmin(caller)) throw new ApiError(403, "auth.admin.required");
  if (caller.pupil) throw new ApiError(403, "game.pupil.class.only");
  requireWholeMinorUnits(form.currency, {
    startingCash: form.startingCash,
    commission: form.commission,
  });
  const setup = await setupFor(caller, form);
  if ((await db().game.count({ where: { hostId: caller.id } })) >= MAX_HOSTED_GAMES) {
    throw new ApiError(422, "game.too.many", { values: { max: MAX_HOSTED_GAMES } });
  }
  const id = newId();
  const { hostPlays, ...settings } = form;
  return inTransaction(async (tx) => {
    if (form.landing)
      await tx.game.updateMany({ where: { landing: true }, data: { landing: false } });
    await tx.game.create({
      data: {
        ...settings,
        allowedTickers: form.allowedTickers ?? [],
        ...setup,
        id,
        hostId: caller.id,
        joinCode: newJoinCode(),
      },
    });
    const game = await getGame(id, tx);
    if (hostPlays) await addPlayer(tx, game, caller.id);
    return game;
  });
}

export async function changeGame(caller: Caller, id: string, changes: GameChanges): Promise<Game> {
  await getHostedGame(caller, id);
  return withLockedGame(id, async (tx) => {
    await tx.game.update({ where: { id }, data: changes });
    await publish(tx, { topic: `game:${id}`, kind: "game" });
    return getGame(id, tx);
  });
}

export async function deleteGame(caller: Caller, id: string): Promise<void> {
  await getOwnedGame(caller, id);
  await withLockedGame(id, async (tx) => {
    await tx.game.deleteMany({ where: { id } });
    await publish(tx, { topic: `game:${id}`, kind: "game" });
  });
}
