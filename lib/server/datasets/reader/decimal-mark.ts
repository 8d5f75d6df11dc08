import type { Column } from "./columns";
import { excerpt, FileRefusal, unreadable, type Finding } from "./findings";
import { inSlices } from "./in-slices";
import { numberTextOf, type DecimalMark } from "./number-spellings";
import { cellOf, type Row, type Table } from "./table";

/** Digits alone, which say nothing; or with a point that cannot be grouping thousands. */
const PLAINLY_POINT = /^\d*(\.(\d\d?|\d{4,}))?$/;

interface Example {
  line: number;
  text: string;
}
type Evidence = Partial<Record<DecimalMark | "either" | "eitherInCount", Example>>;

export interface Figures {
  all: Column[];
  /** Those of them that count shares. */
  counts: Column[];
}

async function evidenceOf(rows: Row[], { all, counts }: Figures): Promise<Evidence> {
  const firstThat: Evidence = {};
  const isCount = new Set(counts);
  const cells = function* (): Generator<[Row, Column]> {
    for (const row of rows) for (const column of all) yield [row, column];
  };
  await inSlices(cells(), ([row, column]) => {
    const text = cellOf(row, column);
    if (row.isNumeric?.[column.index] || !/[.,]/.test(text)) return;
    if (firstThat.POINT && PLAINLY_POINT.test(text)) return;
    const [point, comma] = [numberTextOf(text, "POINT"), numberTextOf(text, "COMMA")];
    if (point === comma) return;
    const either = isCount.has(column) && /\d$/.test(text) ? "eitherInCount" : "either";
    firstThat[point && comma ? either : point ? "POINT" : "COMMA"] ??= {
      line: row.line,
      text: excerpt(text),
    };
  });
  return firstThat;
}

/** Whether 1,234 is more than a thousand or less than two, decided once from the whole file. */
export async function findDecimalMark(
  { rows, separator }: Pick<Table, "rows" | "separator">,
  figures: Figures,
): Promise<{ mark: DecimalMark; warnings: Finding[] }> {
  const { POINT, COMMA, either, eitherInCount } = await evidenceOf(rows, figures);
  if (POINT && COMMA) {
    const values = { pointLine: POINT.line, point: POINT.text, commaLine: COMMA.line };
    throw unreadable("import.cause.decimal.mixed", { ...values, comma: COMMA.text });
  }
  if (POINT ?? COMMA) return { mark: POINT ? "POINT" : "COMMA", warnings: [] };
  // Shares are whole, so a mark among them groups thousands.
  if (!either) return { mark: eitherInCount?.text.includes(".") ? "COMMA" : "POINT", warnings: [] };
  if (separator === "," && either.text.includes(".") && !eitherInCount?.text.includes(".")) {
    return { mark: "POINT", warnings: [{ key: "import.warning.point", values: { ...either } }] };
  }
  throw new FileRefusal(
    "ambiguous",
    "import.cause.decimal.ambiguous",
    { ...either },
    "decimalMark",
  );
}
