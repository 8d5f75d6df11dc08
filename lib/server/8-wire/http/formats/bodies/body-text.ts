import { unreadableBody } from "@/lib/server/1-runtime/answers/api-error";

/** Refuses bytes that are not in that encoding, and drops a byte-order mark. */
export function bodyText(bytes: Uint8Array, encoding = "utf-8"): string {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Without `stream`, some versions of Node take Windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw unreadableBody("body.cause.encoding", { encoding: encoding.slice(0, 40) });
  }
}
