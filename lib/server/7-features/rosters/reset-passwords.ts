import type { Slip } from "@/lib/contract/rosters";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db, inTransaction } from "@/lib/server/1-runtime/database/database";
import { recordAudit } from "@/lib/server/2-callers/audit";
import { isAdmin, looksAfter, type Caller } from "@/lib/server/2-callers/caller";
import { endSessions } from "@/lib/server/2-callers/sessions";
import { getAccount } from "../accounts/account";
import { revokeCredentials } from "../accounts/revoke-credentials";
import { getClassGame, lookedAfterBy, playingIn } from "./roster-access";
import { drawSlips, type SlipHolder } from "./slips";

async function reset(caller: Caller, pupils: SlipHolder[]): Promise<Slip[]> {
  const drawn = await drawSlips(pupils);
  await inTransaction(async (tx) => {
    for (const { slip, passwordHash } of drawn) {
      await tx.user.updateMany({ where: { id: slip.id }, data: { passwordHash } });
      if (isAdmin(caller))
        await recordAudit(tx, { action: "PASSWORD_SET", actorId: caller.id, subjectId: slip.id });
      await endSessions(tx, slip.id);
      await revokeCredentials(tx, slip.id);
    }
  });
  return drawn.map(({ slip }) => slip);
}

export async function resetPassword(caller: Caller, sentId: string): Promise<Slip> {
  const account = await getAccount(caller, sentId);
  const [slip] = looksAfter(caller, account) ? await reset(caller, [account]) : [];
  if (!slip) throw new ApiError(403, "roster.pupil.not.yours");
  return slip;
}

/** A colleague's pupils in the same game keep theirs. */
export async function resetGamePasswords(caller: Caller, gameId: string): Promise<Slip[]> {
  await getClassGame(caller, gameId);
  const pupils = await db().user.findMany({
    where: { ...lookedAfterBy(caller), ...playingIn(gameId) },
    select: { id: true, fullName: true, language: true },
    orderBy: [{ fullName: "asc" }, { lowerId: "asc" }],
  });
  if (pupils.length === 0) throw new ApiError(422, "roster.no.pupils");
  return reset(caller, pupils);
}
