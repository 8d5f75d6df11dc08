import os from "node:os";
import { parseArgs } from "node:util";
import * as z from "zod";
import { failOnSignals, onShutdown, shutDown, shutDownOnSignals } from "@/bin/process/shutdown";
import { figure, isMissed, rowOf, TABLE_HEAD, type Finding } from "./finding";
import { itemAt } from "./in-rotation";
import { measureCatchingUp } from "./measures/catching-up";
import { measureGradebook } from "./measures/gradebook";
import { measureImport } from "./measures/import";
import { measureLesson } from "./measures/lesson";
import { measurePageWeight } from "./measures/page-weight";
import { measureReplayDay } from "./measures/replay-day";
import { measureRequests } from "./measures/requests";
import { measureSaving } from "./measures/saving";
import { measureStalls } from "./measures/stalls";
import { measureStreams } from "./measures/streams";
import { measureTradeStatements } from "./measures/trade-statements";
import { measureYears } from "./measures/years";
import { openSchool, type School } from "./seed/school";

const PARTS = [
  "lesson",
  "years",
  "saving",
  "catching-up",
  "gradebook",
  "stalls",
  "requests",
  "replay",
  "import",
  "streams",
  "pages",
] as const;
const USAGE = `npm run bench -- [part...] [--users 10000] [--minutes 10]
Parts: ${PARTS.join(", ")}. All of them by default.`;

const optionsSchema = z.object({
  parts: z.array(z.enum(PARTS)),
  /** The streams need as many as this least number. */
  users: z.coerce.number().int().min(2_000).max(100_000).default(10_000),
  minutes: z.coerce.number().min(0.5).max(60).default(10),
});

type Options = z.infer<typeof optionsSchema>;

function readOptions(): Options | undefined {
  const text = { type: "string" } as const;
  try {
    const given = parseArgs({ options: { users: text, minutes: text }, allowPositionals: true });
    const parts = given.positionals.length > 0 ? given.positionals : PARTS;
    return optionsSchema.parse({ ...given.values, parts });
  } catch {
    return undefined;
  }
}

async function seedSchool(users: number): Promise<School> {
  console.error(`Seeding ${figure(users)} users, with 100 transactions each...`);
  const school = await openSchool(users);
  onShutdown(school.close);
  return school;
}

async function describeMachine({ sql }: School): Promise<string> {
  const { rows } = await sql.query<Record<"version" | "fsync" | "commits", string>>(
    `SELECT current_setting('server_version') AS version, current_setting('fsync') AS fsync,
       current_setting('synchronous_commit') AS commits`,
  );
  const { version, fsync, commits } = itemAt(rows, 0);
  return [
    `${String(os.availableParallelism())} cores of ${itemAt(os.cpus(), 0).model}`,
    `${figure(os.totalmem() / 2 ** 30)} GiB`,
    `Node ${process.versions.node}`,
    `PostgreSQL ${version} with fsync ${fsync} and synchronous_commit ${commits}`,
  ].join(", ");
}

async function run({ parts, users, minutes }: Options): Promise<number> {
  const school = await seedSchool(users);
  const tenth = parts.includes("requests") ? await seedSchool(Math.round(users / 10)) : undefined;
  async function* findings(): AsyncGenerator<Finding> {
    if (tenth) yield* measureRequests(school, tenth);
    if (tenth) yield* measureTradeStatements(school);
    // Before the import, whose garbage would count as the streams' memory.
    if (parts.includes("streams")) yield* measureStreams(school, minutes);
    if (parts.includes("lesson")) yield* measureLesson(school);
    if (parts.includes("years")) yield* measureYears(school);
    if (parts.includes("saving")) yield* measureSaving(school);
    if (parts.includes("catching-up")) yield* measureCatchingUp();
    if (parts.includes("gradebook")) yield* measureGradebook();
    if (parts.includes("stalls")) yield* measureStalls(school);
    if (parts.includes("replay")) yield* measureReplayDay(school);
    if (parts.includes("import")) yield* measureImport(school);
    if (parts.includes("pages"))
      yield* measurePageWeight(school.install, itemAt(school.players, 0));
  }
  console.log(`${await describeMachine(school)}\n\n${TABLE_HEAD}`);
  let missed = 0;
  for await (const finding of findings()) {
    console.log(rowOf(finding));
    if (isMissed(finding)) missed += 1;
  }
  console.log(`\nTargets missed: ${String(missed)}`);
  return missed > 0 ? 1 : 0;
}

shutDownOnSignals();
failOnSignals();
const options = readOptions();
if (!options) console.error(USAGE);
await (options ? run(options) : Promise.resolve(1)).then(shutDown, (error: unknown) =>
  shutDown(1, error),
);
