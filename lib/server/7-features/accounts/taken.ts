import { violationAt } from "@/lib/contract/violations";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db } from "@/lib/server/1-runtime/database/database";
import { isUniqueViolation } from "@/lib/server/1-runtime/database/database-errors";

/** The database decides whether a name or an address is taken; this finds out which, and says so. */
export async function refusingTaken<T>(
  wanted: { id?: string; email?: string | null },
  write: () => Promise<T>,
): Promise<T> {
  try {
    return await write();
  } catch (error) {
    if (!isUniqueViolation(error)) throw error;
    const [idTaken, emailTaken] = await Promise.all([
      wanted.id && db().user.count({ where: { lowerId: wanted.id.toLowerCase() } }),
      wanted.email && db().user.count({ where: { lowerEmail: wanted.email.toLowerCase() } }),
    ]);
    const violations = [
      ...(idTaken ? [violationAt("id", "usernameTaken")] : []),
      ...(emailTaken ? [violationAt("email", "emailTaken")] : []),
    ];
    throw new ApiError(409, idTaken ? "user.id.taken" : "user.email.taken", { violations });
  }
}
