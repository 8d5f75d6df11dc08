import { COLUMN_ROLES, importOptionsSchema, type ImportOptions } from "@/lib/contract/datasets";
import { excerpt, unclearColumns } from "@/lib/server/1-runtime/tables/findings";
import { MAX_TOP_ROWS } from "@/lib/server/1-runtime/tables/limits";
import { plainText } from "@/lib/server/1-runtime/tables/plain-words";
import { cellOf, widthOf, type Row } from "@/lib/server/1-runtime/tables/table";
import type { Column } from "./column";
import { writtenDateOf } from "./date-spellings";
import { meaningOf, type HeaderRole } from "./header-names";
import { isBlank, isNumber } from "./number-spellings";
import type { Sections } from "./sections";

export type Roles = Partial<Record<HeaderRole, Column>>;

const TIME_OF_DAY = /^\d{1,2}:\d\d(:\d\d)?$/;

export function tickerOf(cell: string): string | undefined {
  return importOptionsSchema.shape.ticker.safeParse(cell).data;
}

/** As many as the header rows span. */
export function columnsOf({ header, nextToHeader, body }: Sections): Column[] {
  const rows = header ? [header, ...nextToHeader] : body.slice(0, MAX_TOP_ROWS);
  const width = Math.max(0, ...rows.map(widthOf));
  return Array.from({ length: width }, (_, index) => ({ index, name: header?.cells[index] ?? "" }));
}

function mostly(body: Row[], column: Column, fits: (cell: string) => unknown): boolean {
  const cells = body.slice(0, MAX_TOP_ROWS).map((row) => cellOf(row, column));
  const filled = cells.filter((cell) => !isBlank(cell));
  return filled.filter(fits).length > filled.length / 2;
}

export function holdsNumbers(body: Row[], column: Column): boolean {
  return mostly(body, column, isNumber);
}

/** Words, under a header that means nothing here. */
export function holdsRemarks(body: Row[], column: Column): boolean {
  return !meaningOf(column.name) && mostly(body, column, (cell) => !isNumber(cell));
}

/** By its header, or else by what it holds. Past the first column, a mere number is no date. */
export function findDateColumn(
  columns: Column[],
  { nextToHeader, body }: Sections,
): Column | undefined {
  const isDated = (column: Column): boolean => mostly(body, column, writtenDateOf);
  const named = (roles: HeaderRole[]): Column[] =>
    columns.filter(({ index, name }) =>
      [name, ...nextToHeader.map(({ cells }) => cells[index] ?? "")].some((text) =>
        roles.some((role) => meaningOf(text)?.role === role),
      ),
    );
  const isSpelt = (cell: string): unknown =>
    (!isNumber(cell) || /^(19|20)\d{6}$/.test(cell)) && writtenDateOf(cell);
  return (
    named(["date"]).find(isDated) ??
    named(["time"]).find(isDated) ??
    columns.find((column) => mostly(body, column, isSpelt)) ??
    named(["date"])[0] ??
    columns.slice(0, 1).find(isDated)
  );
}

/** Each role's surest header. Two alike leave it open, and are returned as `twice`. */
export function rolesByName(columns: Column[]): { roles: Roles; twice: Roles } {
  const ranked = columns
    .flatMap((column) => {
      const meaning = meaningOf(column.name);
      return meaning && meaning.role !== "date" ? { column, ...meaning } : [];
    })
    .sort((a, b) => a.rank - b.rank);
  const roles: Roles = {};
  const twice: Roles = {};
  for (const { column, role, rank } of ranked) {
    const surest = (roles[role] ??= column);
    if (surest !== column && meaningOf(surest.name)?.rank === rank) twice[role] = column;
  }
  return { roles, twice };
}

/** Without a header: a close alone, or open, high, low, close, and the one whole number after. */
export function rolesByPlace(columns: Column[], body: Row[]): Roles {
  const time = columns.find((column) => mostly(body, column, (cell) => TIME_OF_DAY.test(cell)));
  const figures = columns.filter((column) => holdsNumbers(body, column));
  const label = columns.find(
    (column) => !figures.includes(column) && mostly(body, column, tickerOf),
  );
  const [open, high, low, close, ...rest] = figures;
  if (figures.length === 1) return { time, label, close: open };
  const whole = rest.filter((column) =>
    mostly(body, column, (cell) => /^\d+(\D\d{3})*$/.test(cell)),
  );
  const volume = rest.length === 1 || whole.length === 1 ? (whole[0] ?? rest[0]) : undefined;
  return close ? { time, label, open, high, low, close, volume } : { time, label };
}

function chosenColumn(columns: Column[], choice: string | number): Column {
  const text = plainText(String(choice).trim());
  const column =
    (typeof choice === "string" && columns.find(({ name }) => plainText(name) === text)) ||
    columns[Number(text) - 1];
  if (column) return column;
  throw unclearColumns("import.cause.column.unknown", { column: excerpt(String(choice)) });
}

/** What the user chose comes first, and takes its column from any other role. */
export function withChoices(
  found: Roles,
  columns: Column[],
  choices: ImportOptions["columns"] = {},
): Roles {
  const chosen: Roles = {};
  for (const role of COLUMN_ROLES) {
    const choice = choices[role];
    if (choice === undefined) continue;
    const column = choice === null ? undefined : chosenColumn(columns, choice);
    if (column && Object.values(chosen).includes(column)) {
      throw unclearColumns("import.cause.column.shared", { column: excerpt(String(choice)) });
    }
    chosen[role] = column;
  }
  const free = Object.entries(found).filter(
    ([, column]) => !Object.values(chosen).includes(column),
  );
  return { ...Object.fromEntries(free), ...chosen };
}
