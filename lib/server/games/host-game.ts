import type { NewGame } from "@/lib/contract/games";
import { violationAt } from "@/lib/contract/violations";
import { cashPlaces } from "@/lib/domain/currency";
import { Decimal } from "@/lib/domain/decimal";
import type { Caller } from "../accounts/caller";
import { ApiError, invalid } from "../http/api-error";
import { db, inTransaction } from "../runtime/database";
import { newId } from "../runtime/new-id";
import { getGame, getHostedGame, type Game } from "./game";
import { newJoinCode } from "./join-code";
import { addPlayer } from "./join-game";
import { replaySetupFor, type ReplaySetup } from "./replay-setup";

const MAX_HOSTED_GAMES = 100;

function requireWholeMinorUnits(form: NewGame): void {
  const max = cashPlaces(form.currency);
  const tooFine = (["startingCash", "commission"] as const).filter(
    (field) => new Decimal(form[field]).decimalPlaces() > max,
  );
  if (tooFine.length > 0)
    throw invalid(...tooFine.map((field) => violationAt(field, "places", { max })));
}

async function setupFor(caller: Caller, form: NewGame): Promise<Partial<ReplaySetup>> {
  if (form.feed === "REPLAY") return replaySetupFor(caller, form);
  if (form.feed === "LIVE") throw new ApiError(422, "game.feed.off");
  const misplaced = (["datasetId", "startDate", "endDate"] as const).filter((field) => form[field]);
  if (misplaced.length > 0)
    throw invalid(...misplaced.map((field) => violationAt(field, "replayOnly")));
  return {};
}

export async function createGame(caller: Caller, form: NewGame): Promise<Game> {
  requireWholeMinorUnits(form);
  const setup = await setupFor(caller, form);
  if ((await db().game.count({ where: { hostId: caller.id } })) >= MAX_HOSTED_GAMES) {
    throw new ApiError(422, "game.too.many", { values: { max: MAX_HOSTED_GAMES } });
  }
  const id = newId();
  return inTransaction(async (tx) => {
    await tx.game.create({
      data: { ...form, ...setup, id, hostId: caller.id, joinCode: newJoinCode() },
    });
    await addPlayer(tx, id, caller.id);
    return getGame(id, tx);
  });
}

export async function deleteGame(caller: Caller, id: string): Promise<void> {
  await getHostedGame(caller, id);
  await inTransaction((tx) => tx.game.deleteMany({ where: { id } }));
}
