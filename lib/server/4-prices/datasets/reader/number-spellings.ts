import type { ImportOptions } from "@/lib/contract/datasets";
import { isCurrencyCode } from "@/lib/domain/money/currency";
import { MAX_CELL_LENGTH } from "./limits";

export type DecimalMark = NonNullable<ImportOptions["decimalMark"]>;

const BLANK = /^(\p{Sc}? ?[-–—]*|\.|null|nil|none|nan|#?n[/.]?[adv]\.?|k\. ?a\.)$/iu;
/** A spreadsheet's formula that failed: #DIV/0!, #WERT!, #NAME? */
const FORMULA_ERROR = /^#¡?[\p{L}/0]+[!?]$/u;
const PLAIN = /^\d{1,30}(\.\d{1,40})?$/;
const PARTS =
  /^([^\d.,]*(?:(?<=\p{L})\. ?)?)([\d.,](?:[\d.,\s'’`]*\d)?[.,]?)(?:e([+-]?\d{1,2}))?(\D*)$/iu;
const CURRENCY_SIGN = /[A-Z]{0,2}\p{Sc}|\b(?:[Kk]r|S?Fr|Rs|Ft)\b\.?|zł|Kč|\bGBp|\bp$/gu;
const POWERS_OF_TEN = new Map(
  Object.entries({ 3: "k tsd tys", 6: "m mn mio mln", 9: "b bn md mrd mld" }).flatMap(
    ([power, names]) => names.split(" ").map((name) => [name, Number(power)] as const),
  ),
);

/** Groups of three; or, as in India, of two before the last. */
function digitsPattern(mark: string, otherMark: string): RegExp {
  const group = `[${otherMark}\\s'’\`]`;
  const grouped = `[1-9]\\d{0,2}(?:${group}\\d{3})+|[1-9]\\d?(?:${group}\\d\\d)+${group}\\d{3}`;
  return new RegExp(`^(?=.*\\d)(\\d{0,30}|${grouped})(?:[${mark}](\\d{0,40}))?$`);
}
const DIGITS = { POINT: digitsPattern(".", ","), COMMA: digitsPattern(",", ".") };

function withoutCurrency(text: string): string {
  if (text === "") return text;
  return text
    .replace(CURRENCY_SIGN, "")
    .replace(/[A-Z]{3}/, (code) => (isCurrencyCode(code) ? "" : code))
    .replace(/\s/g, "");
}

export function isBlank(cell: string): boolean {
  return BLANK.test(cell) || FORMULA_ERROR.test(cell);
}

/** What a cell says under a decimal mark, in a form that `Decimal` takes. Undefined if no number. */
export function numberTextOf(cell: string, mark: DecimalMark): string | undefined {
  if (mark === "POINT" && PLAIN.test(cell)) return cell;
  if (cell.length > MAX_CELL_LENGTH) return undefined;
  const [, before = "", digits = "", exponent = "0", after = ""] =
    PARTS.exec(cell.replace(/^\((.*)\)$/, "-$1")) ?? [];
  const [matched, whole = "", fraction] = DIGITS[mark].exec(digits) ?? [];
  if (!matched) return undefined;
  const sign = withoutCurrency(before).replace(/[−–]/, "-");
  const unit = withoutCurrency(after)
    .toLowerCase()
    .replace(/(?<=.)\.$/, "");
  const power = unit === "" ? 0 : POWERS_OF_TEN.get(unit);
  if (!/^[+-]?$/.test(sign) || power === undefined) return undefined;
  return `${sign}0${whole.replace(/\D/g, "")}.${fraction ?? ""}0e${power + Number(exponent)}`;
}

export function isNumber(cell: string): boolean {
  return (numberTextOf(cell, "POINT") ?? numberTextOf(cell, "COMMA")) !== undefined;
}
