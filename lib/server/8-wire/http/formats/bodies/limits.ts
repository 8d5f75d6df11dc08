import { unreadableBody } from "@/lib/server/1-runtime/answers/api-error";

export const MAX_BODY_BYTES = 1024 * 1024;
export const MAX_FORM_FIELDS = 10_000;
export const MAX_CSV_ROWS = 10_000;
export const MAX_CSV_COLUMNS = 200;
const MAX_DEPTH = 32;

/** `depth` counts the objects and lists that lie within each other. */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw unreadableBody("body.cause.depth", { max: MAX_DEPTH });
}
