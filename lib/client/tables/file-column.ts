type Read<Row, Value = string> = (row: Row) => Value | null | undefined | false;

/** What a column of a saved table holds. Figures and dates are written so that a spreadsheet can work with them. */
export type FileCell<Row> =
  | { text: Read<Row> }
  | { number: Read<Row, string | number>; currency?: Read<Row> }
  | { percent: Read<Row> }
  | { moment: Read<Row> };

export type FileColumn<Row> = FileCell<Row> & { header: string };

/** The same column, for rows that each hold one of its own. */
export function ofPart<Row, Part>(
  column: FileColumn<Part>,
  partOf: (row: Row) => Part,
): FileColumn<Row> {
  const { header } = column;
  if ("text" in column) return { header, text: (row) => column.text(partOf(row)) };
  if ("moment" in column) return { header, moment: (row) => column.moment(partOf(row)) };
  if ("percent" in column) return { header, percent: (row) => column.percent(partOf(row)) };
  return {
    header,
    number: (row) => column.number(partOf(row)),
    currency: (row) => column.currency?.(partOf(row)),
  };
}
