import { createRequire } from "node:module";
import path from "node:path";
import type { RouteFiles } from "@/lib/server/8-wire/server/route-table";
import type * as Root from "@/lib/server/9-root/server";
import { PROJECT_ROOT } from "../project-root";

export const SERVER_FOLDER = "dist/server";
export const BUNDLE_FILE = path.join(PROJECT_ROOT, SERVER_FOLDER, "index.cjs");

export type ServerBundle = typeof Root & { routeFiles: RouteFiles };

/** With `require`, since tsx would spend three seconds reading through whatever is imported. */
export function loadServerBundle(): ServerBundle {
  return createRequire(import.meta.url)(BUNDLE_FILE) as ServerBundle;
}
