/** A spreadsheet takes these for the start of a formula, also after spaces and in their wide forms. */
const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** Either delimiter is quoted, or a spreadsheet set to the other could find a formula within a text. */
export const NEEDS_QUOTES = /[",;\t\r\n]/;

/** Text as a cell of a CSV file, which a spreadsheet will not run. */
export function withFormulaGuard(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

/** So that a file which was downloaded can be sent back. */
export function withoutFormulaGuard(cell: string): string {
  return cell.startsWith("'") && FORMULA_START.test(cell.slice(1)) ? cell.slice(1) : cell;
}
