import { spawnSync } from "node:child_process";

/** Whom PostgreSQL runs as. Null stands for the current user. */
export type Account = { uid: number; gid: number } | null;

const NOBODY_ID = 65_534;

function idOfPostgres(flag: "-u" | "-g"): number {
  const { status, stdout } = spawnSync("id", [flag, "postgres"], { encoding: "utf8" });
  return status === 0 ? Number(stdout) : NOBODY_ID;
}

/** PostgreSQL refuses to run as root, so root hands it to `postgres`, or else to `nobody`. */
export function postgresAccount(): Account {
  if (process.getuid?.() !== 0) return null;
  return { uid: idOfPostgres("-u"), gid: idOfPostgres("-g") };
}
