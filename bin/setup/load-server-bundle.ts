import path from "node:path";
import { pathToFileURL } from "node:url";
import type { RouteFiles } from "@/lib/server/8-wire/server/route-table";
import type * as Root from "@/lib/server/9-root/server";
import { PROJECT_ROOT } from "../project-root";

export const SERVER_FOLDER = "dist/server";
export const BUNDLE_FILE = path.join(PROJECT_ROOT, SERVER_FOLDER, "index.mjs");

export type ServerBundle = typeof Root & { routeFiles: RouteFiles };

export function loadServerBundle(): Promise<ServerBundle> {
  return import(pathToFileURL(BUNDLE_FILE).href) as Promise<ServerBundle>;
}
