import path from "node:path";
import { openApiDocument } from "@/lib/server/8-wire/openapi/document";
import manifest from "@/package.json";

export const SNAPSHOT_FOLDER = path.join(import.meta.dirname, "releases");
export const THIS_RELEASE = `${manifest.version}.json`;

/** The cookie's name differs between installs, and is no part of the promise. */
export const presentDocument = (): string => JSON.stringify(openApiDocument("sign_in"));
