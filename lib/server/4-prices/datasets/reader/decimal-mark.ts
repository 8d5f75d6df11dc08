import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import {
  excerpt,
  FileRefusal,
  unreadable,
  type Finding,
} from "@/lib/server/1-runtime/tables/findings";
import { cellOf, type Row, type Table } from "@/lib/server/1-runtime/tables/table";
import type { Column } from "./column";
import { numberTextOf, type DecimalMark } from "./number-spellings";

/** Neither can speak against its own mark, so they tell nothing new once that is proven. */
const [ONE_POINT, ONE_COMMA] = [/^\d*\.\d+$/, /^\d*,\d+$/];

type Evidence = Partial<Record<DecimalMark | "either", { line: number; text: string }>>;

export interface Figures {
  prices: Column[];
  volumes: Column[];
}

export interface Marks {
  mark: DecimalMark;
  /** A spreadsheet may regroup the volumes, and leave prices that it took for text. */
  volumeMark: DecimalMark;
}

async function evidenceOf(rows: Row[], columns: Column[]): Promise<Evidence> {
  const firstThat: Evidence = {};
  const weigh = (row: Row, column: Column): void => {
    const text = cellOf(row, column);
    if (firstThat.POINT && ONE_POINT.test(text)) return;
    if (firstThat.COMMA && ONE_COMMA.test(text)) return;
    if (row.isNumeric?.[column.index] || !/[.,]/.test(text)) return;
    const [point, comma] = [numberTextOf(text, "POINT"), numberTextOf(text, "COMMA")];
    if (point === comma) return;
    const fits = point && comma ? "either" : point ? "POINT" : "COMMA";
    firstThat[fits] ??= { line: row.line, text: excerpt(text) };
  };
  await inSlices(rows, (row) => {
    for (const column of columns) weigh(row, column);
  });
  return firstThat;
}

function provenBy({ POINT, COMMA }: Evidence): DecimalMark | undefined {
  if (!POINT || !COMMA) return POINT ? "POINT" : COMMA && "COMMA";
  const values = { pointLine: POINT.line, point: POINT.text, commaLine: COMMA.line };
  throw unreadable("import.cause.decimal.mixed", { ...values, comma: COMMA.text });
}

/** Whether 1,234 is more than a thousand or less than two, decided once from the whole file. */
export async function findDecimalMarks(
  { rows, separator }: Pick<Table, "rows" | "separator">,
  figures: Figures,
  sent: DecimalMark | undefined,
): Promise<Marks & { warnings: Finding[] }> {
  const prices = sent ? {} : await evidenceOf(rows, figures.prices);
  const volumes = await evidenceOf(rows, figures.volumes);
  const ofVolumes = provenBy(volumes);
  const mark = sent ?? provenBy(prices) ?? ofVolumes;
  if (mark) return { mark, volumeMark: ofVolumes ?? mark, warnings: [] };
  const { either } = prices;
  // Shares are whole, so a mark among them groups thousands.
  const volumeMark = /\.\d{3}$/.test(volumes.either?.text ?? "") ? "COMMA" : "POINT";
  if (!either) return { mark: volumeMark, volumeMark, warnings: [] };
  if (separator === "," && either.text.includes(".") && volumeMark === "POINT") {
    return {
      mark: "POINT",
      volumeMark,
      warnings: [{ key: "import.warning.point", values: either }],
    };
  }
  throw new FileRefusal("ambiguous", "import.cause.decimal.ambiguous", either, "decimalMark");
}
