import { existsSync } from "node:fs";
import path from "node:path";

/** A space can be part of these, and an install that has one must keep working. */
export const UNTRIMMED_SETTINGS: readonly string[] = ["ADMIN_PASSWORD", "OIDC_CLIENT_SECRET"];

/**
 * A variable's value without the space that cmd leaves in `set HOST=0.0.0.0 && npm start`, or
 * undefined if it is blank.
 */
export function trimSetting(name: string, value = ""): string | undefined {
  const trimmed = value.trim();
  if (trimmed === "") return undefined;
  if (trimmed === value || UNTRIMMED_SETTINGS.includes(name)) return value;
  // Release 0.1.0 made the folder with the space in its name, and the school's data is in there.
  return name === "DATA_DIR" && existsSync(path.join(value, "postgres")) ? value : trimmed;
}
