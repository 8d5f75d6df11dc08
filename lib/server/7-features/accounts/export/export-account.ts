import { exportFileName } from "@/lib/contract/users";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { streamOf } from "@/lib/server/1-runtime/answers/stream-of";
import { db } from "@/lib/server/1-runtime/database/database";
import { Prisma } from "@/lib/server/1-runtime/generated/client";
import { enforceRateLimit, type RateLimit } from "@/lib/server/1-runtime/limits/rate-limit";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { recordAudit } from "@/lib/server/2-callers/audit";
import type { Caller } from "@/lib/server/2-callers/caller";
import { readableBy } from "@/lib/server/4-prices/datasets/dataset-access";
import { getAccountToChange } from "../account";
import { ACCOUNT_SECTIONS } from "./account-sections";
import { COMMUNITY_SECTIONS } from "./community-sections";
import { FORECAST_SECTIONS } from "./forecast-sections";
import { HOSTING_SECTIONS } from "./hosting-sections";
import { columns, pageAfter, ROWS_AT_A_TIME, type Owner, type Row, type Section } from "./section";
import { TEAM_SECTIONS } from "./team-sections";
import { TRADING_SECTIONS } from "./trading-sections";

const EXPORTS: RateLimit = {
  name: "export",
  max: 10,
  windowMs: 10 * MINUTE_MS,
  refusal: "user.export.too.often",
};
const SECTIONS = {
  ...ACCOUNT_SECTIONS,
  ...TRADING_SECTIONS,
  ...TEAM_SECTIONS,
  ...FORECAST_SECTIONS,
  ...HOSTING_SECTIONS,
  ...COMMUNITY_SECTIONS,
};

/** A decimal's own JSON would write a small quantity as "1e-8". */
function asExported(this: Record<string, unknown>, name: string, value: unknown): unknown {
  // It counts everybody's rows, and is read only to page by.
  if (name === "sequence") return undefined;
  const original = this[name];
  return Prisma.Decimal.isDecimal(original) ? original.toFixed() : value;
}

async function readAccount(id: string): Promise<object> {
  const { picture, ...account } = await db().user.findUniqueOrThrow({
    where: { id },
    select: {
      ...columns("id", "email", "fullName", "headline", "language", "currency", "shareTrades"),
      ...columns("role", "pupil", "disabled", "createdById", "createdAt"),
      ...columns("listedName", "formerName", "nameLocked", "schoolId", "schoolEmail"),
      picture: { select: { webp: true } },
    },
  });
  const base64 = picture && Buffer.from(picture.webp).toString("base64");
  return { ...account, picture: base64 && `data:image/webp;base64,${base64}` };
}

async function* rowsOf(section: Section, owner: Owner): AsyncGenerator<string> {
  for (let last: Row | undefined; ;) {
    const rows = await section(owner, pageAfter(last), last);
    yield rows
      .map((row, at) => `${last || at > 0 ? "," : ""}\n  ${JSON.stringify(row, asExported)}`)
      .join("");
    if (rows.length < ROWS_AT_A_TIME) return;
    last = rows.at(-1);
  }
}

/** No transaction spans it, or a slow receiver would hold a connection to the database. */
async function* documentOf(account: object, owner: Owner): AsyncGenerator<Uint8Array> {
  const exportedAt = clock.now().toISOString();
  yield Buffer.from(`{"exportedAt": "${exportedAt}",\n"account": ${JSON.stringify(account)}`);
  for (const [name, section] of Object.entries(SECTIONS)) {
    yield Buffer.from(`,\n"${name}": [`);
    for await (const text of rowsOf(section, owner)) if (text) yield Buffer.from(text);
    yield Buffer.from("]");
  }
  yield Buffer.from("}\n");
}

/** All that is stored of a user, as one JSON file with a row on each line. */
export async function exportAccount(caller: Caller, sentId: string): Promise<Response> {
  const { id } = await getAccountToChange(caller, sentId);
  await enforceRateLimit(EXPORTS, caller.id);
  if (caller.id !== id)
    await recordAudit(db(), { action: "DATA_EXPORTED", actorId: caller.id, subjectId: id });
  const owner = { userId: id, datasets: { ownerId: id, AND: await readableBy(caller) } };
  const headers = {
    "content-type": "application/json; charset=utf-8",
    "content-disposition": `attachment; filename="${exportFileName(id)}"`,
    "cache-control": "no-store",
  };
  return new Response(streamOf(documentOf(await readAccount(id), owner)), { headers });
}
