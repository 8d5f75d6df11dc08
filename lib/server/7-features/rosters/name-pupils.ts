import type { ClassNaming, PupilChanges, PupilResource } from "@/lib/contract/pupils";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import { recordAudit } from "@/lib/server/2-callers/audit";
import type { Caller } from "@/lib/server/2-callers/caller";
import { playingIn } from "@/lib/server/3-games/game-access";
import { announceNames } from "../accounts/shown-name";
import { mayName, passwordRefusalOf } from "./pupil-powers";
import { findPupilRow, findPupilRows, toPupilResource, type PupilRow } from "./pupil-resource";
import { getClassGame } from "./roster-access";

async function getPupilToName(caller: Caller, sentId: string): Promise<PupilRow> {
  const row = await findPupilRow(caller, sentId);
  if (!row || !mayName(caller, row)) throw new ApiError(403, "roster.name.not.yours");
  return row;
}

async function change(tx: Db, caller: Caller, row: PupilRow, sent: PupilChanges): Promise<void> {
  const { id, listedName } = row;
  const { fullName, nameLocked, removeHeadline, removePicture } = sent;
  // Or any teacher who hands a pupil a code could change what class lists are matched by.
  const mendsList = fullName && passwordRefusalOf(caller, row) === null;
  await tx.user.updateMany({
    where: { id },
    data: {
      fullName,
      nameLocked,
      ...(removeHeadline && { headline: null }),
      // The school's own list may still have the old spelling.
      ...(mendsList && { listedName: fullName, formerName: row.formerName ?? listedName }),
    },
  });
  if (removePicture) await tx.picture.deleteMany({ where: { userId: id } });
  const changed = {
    fullName: fullName !== undefined && fullName !== row.fullName,
    headline: removeHeadline && row.headline !== null,
    picture: removePicture && row.picture !== null,
  };
  const fields = (["fullName", "headline", "picture"] as const).filter((name) => changed[name]);
  if (fields.length === 0 || caller.id === row.createdById) return;
  const parties = { actorId: caller.id, subjectId: id };
  await recordAudit(tx, { action: "DETAILS_CHANGED", ...parties, detail: { fields } });
}

export async function readPupil(caller: Caller, sentId: string): Promise<PupilResource> {
  return toPupilResource(caller, await getPupilToName(caller, sentId));
}

export async function changePupil(
  caller: Caller,
  sentId: string,
  changes: PupilChanges,
): Promise<PupilResource> {
  const row = await getPupilToName(caller, sentId);
  await inTransaction(async (tx) => {
    await change(tx, caller, row, changes);
    await announceNames(tx, [row.id]);
  });
  return readPupil(caller, row.id);
}

export async function nameClass(
  caller: Caller,
  gameId: string,
  { nameLocked, restoreNames }: ClassNaming,
): Promise<{ pupilCount: number }> {
  await getClassGame(caller, gameId);
  // In the order in which an enrolment locks them.
  const rows = await findPupilRows(caller, {
    where: { pupil: true, ...playingIn(gameId) },
    orderBy: { id: "asc" },
  });
  await inTransaction(async (tx) => {
    for (const row of rows) {
      const fullName = (restoreNames ? row.listedName : null) ?? undefined;
      await change(tx, caller, row, { nameLocked, fullName });
    }
    if (restoreNames)
      await announceNames(
        tx,
        rows.map(({ id }) => id),
      );
  });
  return { pupilCount: rows.length };
}
