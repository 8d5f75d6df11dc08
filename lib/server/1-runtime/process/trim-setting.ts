import { existsSync } from "node:fs";
import path from "node:path";

/**
 * A variable's value without the space that cmd leaves in `set HOST=0.0.0.0 && npm start`, or
 * undefined if it is blank.
 */
export function trimSetting(name: string, value = ""): string | undefined {
  const trimmed = value.trim();
  if (trimmed === "") return undefined;
  // A space can be part of a password.
  if (trimmed === value || name === "ADMIN_PASSWORD") return value;
  // Release 0.1.0 made the folder with the space in its name, and the school's data is in there.
  return name === "DATA_DIR" && existsSync(path.join(value, "postgres")) ? value : trimmed;
}
