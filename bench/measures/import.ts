import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { from as copyFrom } from "pg-copy-streams";
import { DAY_MS, dayOf } from "@/lib/domain/time/time";
import { figure, type Finding } from "../finding";
import { itemAt } from "../in-rotation";
import { clientOf } from "../seed/members";
import type { School } from "../seed/school";
import { millisecondsOf } from "../statistics";

const INSTRUMENTS = 100;
const BARS_EACH = 10_000;
const HEADER = "Date,Open,High,Low,Close,Volume\n";

interface Series {
  ticker: string;
  /** Under HEADER. */
  lines: string[];
}

function seriesOf(instrument: number): Series {
  const lines = Array.from({ length: BARS_EACH }, (_, day) => {
    const price = 50 + 20 * Math.sin(day / 97 + instrument) + Math.sin(day * 1.7);
    const prices = [price, price + 0.8, price - 0.7, price + 0.2].map((one) => one.toFixed(2));
    const volume = 10_000 + ((day * 7919) % 80_000);
    return `${[dayOf(Date.UTC(1995, 0, 1) + day * DAY_MS), ...prices, volume].join()}\n`;
  });
  return { ticker: `T${String(instrument)}`, lines };
}

function withPrefix(prefix: string, { lines }: Series): string {
  return lines.map((line) => `${prefix},${line}`).join("");
}

/** Into the product's own table, with its index and foreign key. */
async function timeCopy({ sql }: School, datasetId: string, all: Series[]): Promise<number> {
  const { rows } = await sql.query<{ key: number }>(
    `SELECT key FROM "DatasetInstrument" WHERE "datasetId" = $1`,
    [datasetId],
  );
  const keys = rows.map(({ key }) => key);
  await sql.query(`DELETE FROM "DatasetBar" WHERE "instrumentKey" = ANY($1)`, [keys]);
  await sql.query(`VACUUM "DatasetBar"`);
  const texts = all.map((series, place) => withPrefix(String(itemAt(keys, place)), series));
  const copy = copyFrom(`COPY "DatasetBar" FROM STDIN (FORMAT csv)`);
  return millisecondsOf(() => pipeline(Readable.from(texts), sql.query(copy)));
}

export async function* measureImport(school: School): AsyncGenerator<Finding> {
  const client = clientOf(school.install.url, itemAt(school.players, 1));
  const all = Array.from({ length: INSTRUMENTS }, (_, instrument) => seriesOf(instrument));

  async function timeUploads(files: File[]): Promise<{ id: string; timeMs: number }> {
    const { id } = await client.createDataset({ body: { name: "Benchmark" } });
    let imported = 0;
    const timeMs = await millisecondsOf(async () => {
      for (const file of files) {
        const body = { currency: "USD", ticker: files.length > 1 ? file.name : undefined } as const;
        imported += (await client.importFile({ params: { id }, file, body })).imported;
      }
    });
    if (imported !== INSTRUMENTS * BARS_EACH) throw new Error(`Imported ${String(imported)} bars`);
    return { id, timeMs };
  }

  const many = await timeUploads(
    all.map(({ ticker, lines }) => new File([HEADER + lines.join("")], ticker)),
  );
  const rows = all.map((series) => withPrefix(series.ticker, series));
  const one = await timeUploads([new File([`Ticker,${HEADER}`, ...rows], "all.csv")]);
  const copyMs = await timeCopy(school, one.id, all);
  for (const [how, { timeMs }] of [
    ["100 files", many],
    ["one file", one],
  ] as const) {
    yield {
      work: `Importing 1 million bars, ${how}`,
      measured: `${figure(timeMs)} ms; COPY ${figure(copyMs)} ms`,
      value: copyMs / timeMs,
      unit: "×",
      target: { atLeast: 0.2 },
    };
  }
}
