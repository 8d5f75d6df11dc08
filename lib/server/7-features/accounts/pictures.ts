import { type Parsed, hrefOf } from "@/lib/contract/route-contract";
import {
  getPictureContract,
  getUserContract,
  type uploadPictureContract,
} from "@/lib/contract/users";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { withMutex } from "@/lib/server/1-runtime/concurrency/mutex";
import { db, inTransaction } from "@/lib/server/1-runtime/database/database";
import type { Picture } from "@/lib/server/1-runtime/generated/client";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import { recordAudit } from "@/lib/server/2-callers/audit";
import { isOwnerOrAdmin, type Caller } from "@/lib/server/2-callers/caller";
import { toPortrait } from "./portrait";
import { requireUnlocked } from "./shown-name";
import { usersVisibleTo } from "./visible-users";

export async function setPicture(
  caller: Caller,
  upload: Buffer,
): Promise<Parsed<typeof uploadPictureContract, "response">> {
  // One at a time, because a large picture takes hundreds of megabytes to decode.
  const webp = new Uint8Array(await withMutex("portrait", () => toPortrait(upload)));
  // A new id gives a new address, so no cache shows the old picture.
  const id = newId();
  const userId = caller.id;
  await inTransaction(async (tx) => {
    await requireUnlocked(tx, caller, "picture");
    await tx.picture.upsert({
      where: { userId },
      create: { id, userId, webp },
      update: { id, webp },
    });
  });
  const self = hrefOf(getPictureContract, { id });
  return {
    id,
    userId,
    links: linksOf(self, { user: hrefOf(getUserContract, { id: userId }), delete: self }),
  };
}

export async function getPicture(caller: Caller, id: string): Promise<Picture> {
  const picture = await db().picture.findUnique({ where: { id, user: usersVisibleTo(caller) } });
  if (!picture) throw new ApiError(404, "picture.not.found");
  return picture;
}

export async function deletePicture(caller: Caller, id: string): Promise<void> {
  const { userId } = await getPicture(caller, id);
  if (!isOwnerOrAdmin(caller, userId)) throw new ApiError(403, "user.not.yours");
  await inTransaction(async (tx) => {
    const { count } = await tx.picture.deleteMany({ where: { id } });
    if (count === 0 || caller.id === userId) return;
    await recordAudit(tx, {
      action: "DETAILS_CHANGED",
      actorId: caller.id,
      subjectId: userId,
      detail: { fields: ["picture"] },
    });
  });
}
