import type { NewGame } from "@/lib/contract/games";
import { violationAt } from "@/lib/contract/violations";
import { cashPlaces } from "@/lib/domain/currency";
import { Decimal } from "@/lib/domain/decimal";
import { isAdmin, type Caller } from "../accounts/caller";
import { ApiError, invalid } from "../http/api-error";
import { isProviderOn } from "../market/provider/ask-provider";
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
  const misplaced = (["datasetId", "startDate", "endDate"] as const).filter((field) => form[field]);
  if (misplaced.length > 0)
    throw invalid(...misplaced.map((field) => violationAt(field, "replayOnly")));
  if (form.feed !== "LIVE") return {};
  if (!(await isProviderOn())) throw new ApiError(422, "game.feed.off");
  // Its quotes are delayed, so a fill at the quote on screen would reward whoever has a faster one.
  return { execution: "NEXT_PRICE" };
}

export async function createGame(caller: Caller, form: NewGame): Promise<Game> {
  if (form.landing && !isAdmin(caller)) throw new ApiError(403, "auth.admin.required");
  requireWholeMinorUnits(form);
  const setup = await setupFor(caller, form);
  if ((await db().game.count({ where: { hostId: caller.id } })) >= MAX_HOSTED_GAMES) {
    throw new ApiError(422, "game.too.many", { values: { max: MAX_HOSTED_GAMES } });
  }
  const id = newId();
  return inTransaction(async (tx) => {
    if (form.landing)
      await tx.game.updateMany({ where: { landing: true }, data: { landing: false } });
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
