import { isDeepStrictEqual } from "node:util";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { unreadable, type Finding } from "@/lib/server/1-runtime/tables/findings";
import { cellOf, widthOf, type Row, type Table } from "@/lib/server/1-runtime/tables/table";
import { columnsOf } from "./column-roles";
import type { Columns } from "./columns";
import { isTimeAlone, writtenDateOf } from "./date-spellings";
import { figuresOf } from "./notation";
import { isNumber } from "./number-spellings";
import { countRoles, type Sections } from "./sections";
import { RowWarnings } from "./warnings";

/** A download that broke off may end in half a number. */
function checkNotCutOff({ rows, endsAbruptly }: Table, lastFigures: Row | undefined): void {
  const [before, last] = rows.slice(-2);
  if (
    endsAbruptly &&
    before &&
    last &&
    last === lastFigures &&
    last.cells.length < before.cells.length
  ) {
    throw unreadable("import.cause.cut.off", { line: last.line });
  }
}

/** The body without its notes, footers and repeated headers, which are reported. */
export async function findFigureRows(
  table: Table,
  sections: Sections,
  columns: Columns,
): Promise<{ rows: Row[]; warnings: Finding[] }> {
  const { header, body } = sections;
  const figures = figuresOf(columns).prices;
  const width = columnsOf(sections).length;
  let lastDatedLine = 0;
  const isDated = (row: Row): boolean => writtenDateOf(cellOf(row, columns.date)) !== undefined;
  await inSlices(body.toReversed(), (row) => {
    if (lastDatedLine === 0 && isDated(row)) lastDatedLine = row.line;
  });
  // Whatever might be a day's prices stays, so that a bad date is refused and not passed over.
  const isNote = (row: Row): boolean => {
    const text = cellOf(row, columns.date);
    // Nasdaq heads its history with the quote of the moment. Further in, a time means intraday prices.
    if ((row === body[0] || row === body.at(-1)) && isTimeAlone(text)) return true;
    const isFooter = row.line > lastDatedLine;
    if ((!isFooter && /^\d/.test(text)) || isDated(row)) return false;
    const hasFigures = figures.some((column) => isNumber(cellOf(row, column)));
    return !hasFigures || (isFooter && lastDatedLine > 0 && !/\d/.test(text));
  };
  const rows: Row[] = [];
  const warnings = new RowWarnings();
  await inSlices(body, (row) => {
    const { line, cells } = row;
    if (!isNote(row)) {
      // A stray separator shifts every cell after it into the wrong column.
      if (widthOf(row) > width) throw unreadable("import.cause.row.width", { line });
      rows.push(row);
    } else if (
      line < lastDatedLine &&
      countRoles(row) > 2 &&
      !isDeepStrictEqual(cells, header?.cells)
    ) {
      throw unreadable("import.cause.header.twice", { line });
    } else warnings.add("import.warning.note", line);
  });
  checkNotCutOff(table, rows.at(-1));
  return { rows, warnings: warnings.list() };
}
