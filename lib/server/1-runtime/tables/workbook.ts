import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { inSlices } from "../concurrency/in-slices";
import { FileRefusal, unreadable } from "./findings";
import { MAX_TOP_ROWS } from "./limits";
import type { Row, Table, TableSubject } from "./table";
import { spansTooManyCells } from "./workbook-span";

const MAX_HEAP_MB = 512;
const MAX_READING_MS = 60_000;

/**
 * The library never yields, and fills in every cell up to the farthest one, so it gets a thread
 * with limits. The files are packed anew, so that it unpacks nothing that was not counted.
 * Its own `require` would search from the working folder, which for a command is anywhere.
 */
const READ_SHEETS = `
  const { parentPort, workerData } = require("node:worker_threads");
  const load = require("node:module").createRequire(workerData.moduleUrl);
  const zip = load("fflate").zipSync(workerData.files, { level: 0 });
  load("read-excel-file/node")(Buffer.from(zip)).then((sheets) =>
    parentPort.postMessage(sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data
        .map((row, at) => [at + 1, row.slice(0, row.findLastIndex((cell) => cell !== null) + 1)])
        .filter(([, row]) => row.length > 0),
    }))));`;

type Value = string | number | boolean | Date | null;
interface Sheet {
  name: string;
  rows: [line: number, values: Value[]][];
}

export function isWorkbook(files: ReadonlyMap<string, Buffer>): boolean {
  return files.has("xl/workbook.xml");
}

function tooLarge(): FileRefusal {
  return new FileRefusal("too.large", "import.cause.workbook.size");
}

async function readSheets(files: ReadonlyMap<string, Buffer>): Promise<Sheet[]> {
  if (await spansTooManyCells(files)) throw tooLarge();
  const worker = new Worker(READ_SHEETS, {
    eval: true,
    execArgv: [],
    workerData: { files: Object.fromEntries(files), moduleUrl: import.meta.url },
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
  });
  try {
    const signal = AbortSignal.timeout(MAX_READING_MS);
    const [sheets] = (await once(worker, "message", { signal })) as [Sheet[]];
    return sheets;
  } catch (error) {
    const { code } = error as { code?: string };
    if (code === "MODULE_NOT_FOUND") throw error;
    throw code === "ERR_WORKER_OUT_OF_MEMORY" || code === "ABORT_ERR"
      ? tooLarge()
      : unreadable("import.cause.workbook");
  } finally {
    await worker.terminate();
  }
}

function textOf(value: Value): string {
  if (!(value instanceof Date)) return String(value ?? "").trim();
  if (Number.isNaN(value.getTime())) return "?";
  // A spreadsheet's times have no zone, and may fall a hair short of midnight.
  const written = new Date(value.getTime() + 500).toISOString().slice(0, 19).replace("T", " ");
  return written.replace(/^1899-12-3\d | 00:00:00$/, "");
}

/** The first sheet that holds a typical row. */
export async function readWorkbook(
  files: ReadonlyMap<string, Buffer>,
  subject: TableSubject,
): Promise<Table> {
  const sheets = (await readSheets(files)).filter(({ rows }) => rows.length > 0);
  const sheet =
    sheets.find(({ rows }) =>
      rows.slice(0, MAX_TOP_ROWS).some(([, values]) => subject.isTypical(values.map(textOf))),
    ) ?? sheets[0];
  const rows: Row[] = [];
  await inSlices(sheet?.rows ?? [], ([line, values]) => {
    const isNumeric = values.map((value) => typeof value === "number");
    rows.push({ line, cells: values.map(textOf), isNumeric });
  });
  const name = sheets.length > 1 ? sheet?.name : undefined;
  return { rows, separator: null, endsAbruptly: false, sheet: name };
}
