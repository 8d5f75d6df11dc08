import type { ResetScope } from "@/lib/contract/pupils";
import type { Slip } from "@/lib/contract/rosters";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { inTransaction } from "@/lib/server/1-runtime/database/database";
import { recordAudit } from "@/lib/server/2-callers/audit";
import { isAdmin, type Caller } from "@/lib/server/2-callers/caller";
import { endSessions } from "@/lib/server/2-callers/sessions";
import { playingInSection } from "@/lib/server/3-games/sections";
import { revokeCredentials } from "../accounts/revoke-credentials";
import { passwordRefusalOf } from "./pupil-powers";
import { findPupilRow, findPupilRows, type PupilRow } from "./pupil-resource";
import { getClassGame, lookedAfterBy } from "./roster-access";
import { drawSlips } from "./slips";

async function reset(caller: Caller, pupils: PupilRow[]): Promise<Slip[]> {
  const drawn = await drawSlips(pupils);
  await inTransaction(async (tx) => {
    for (const [at, { slip, passwordHash }] of drawn.entries()) {
      await tx.user.updateMany({ where: { id: slip.id }, data: { passwordHash } });
      if (isAdmin(caller) || pupils[at]?.createdById !== caller.id)
        await recordAudit(tx, { action: "PASSWORD_SET", actorId: caller.id, subjectId: slip.id });
      await endSessions(tx, slip.id);
      await revokeCredentials(tx, slip.id);
    }
  });
  return drawn.map(({ slip }, at) => ({
    ...slip,
    section: pupils[at]?.sections[0]?.section ?? null,
  }));
}

export async function resetPassword(caller: Caller, sentId: string): Promise<Slip> {
  const row = await findPupilRow(caller, sentId);
  const refusal = row && passwordRefusalOf(caller, row);
  const [slip] = row && !refusal ? await reset(caller, [row]) : [];
  if (slip) return slip;
  throw new ApiError(403, "roster.pupil.not.yours", {
    cause: refusal ? { key: `roster.password.${refusal}` } : undefined,
  });
}

/** Pupils whose password the caller may not set keep theirs. */
export async function resetGamePasswords(
  caller: Caller,
  gameId: string,
  { scope, section }: { scope: ResetScope; section?: string },
): Promise<Slip[]> {
  await getClassGame(caller, gameId);
  const players = await playingInSection(gameId, section);
  const where = { pupil: true, ...(scope === "MINE" && lookedAfterBy(caller)), ...players };
  const rows = await findPupilRows(
    caller,
    { where, orderBy: [{ fullName: "asc" }, { lowerId: "asc" }] },
    gameId,
  );
  const pupils = rows.filter((row) => !passwordRefusalOf(caller, row));
  if (pupils.length === 0) throw new ApiError(422, "roster.no.pupils");
  return reset(caller, pupils);
}
