import {
  importOptionsSchema,
  type FileLayout,
  type FilePreview,
  type ImportResult,
} from "@/lib/contract/datasets";
import { validate, violationAt, type Violation } from "@/lib/contract/violations";

export type ImportFields = Record<"ticker" | "name" | "currency" | "kind", string>;

/** What the user has said about how to read a file, as the form fields carry it. */
export type Choices = Partial<
  Record<"dateOrder" | "decimalMark" | "columns" | "adjustment", string>
>;

/** A chosen file on its way into a dataset. */
export interface QueuedFile {
  key: number;
  file: File;
  stage: "reading" | "unread" | "ready" | "importing" | "imported";
  /** Of the upload, from 0 to 1. */
  progress: number;
  /** What the user has typed. The other fields follow the preview. */
  typed: Partial<ImportFields>;
  choices: Choices;
  /** The choice without which it cannot be read. */
  question?: Exclude<keyof Choices, "adjustment">;
  layout?: FileLayout;
  preview?: FilePreview;
  result?: ImportResult;
  /** What stopped the last step. */
  error?: string;
  /** What the server found wrong with the currency, until the next edit. */
  currencyError?: string;
  /** An import was asked for, so the fields show their faults. */
  isChecked?: boolean;
}

/** The typed ticker, if it is a valid one that the preview's proposals are not for. */
export function newTickerOf({ preview, typed }: QueuedFile): string | undefined {
  if (preview?.content !== "PRICES" || preview.instruments.length > 0) return undefined;
  const ticker = importOptionsSchema.shape.ticker.safeParse(typed.ticker).data;
  return ticker === preview.ticker ? undefined : ticker;
}

export function fieldsOf(queued: QueuedFile): ImportFields {
  const { preview, typed } = queued;
  const none = { ticker: "", name: "", currency: "", kind: "" };
  if (preview?.content !== "PRICES") return none;
  if (preview.instruments.length > 0) return { ...none, currency: typed.currency ?? "" };
  return {
    ticker: preview.ticker ?? "",
    name: newTickerOf(queued) ? "" : (preview.name ?? ""),
    currency: preview.currency ?? "",
    kind: preview.kind ?? "STOCK",
    ...typed,
  };
}

export function tickerOf(queued: QueuedFile): string {
  return fieldsOf(queued).ticker.trim().toUpperCase();
}

/** Whether, of a file's several instruments, some are in a currency that nothing tells. */
export function lacksCurrency({ instruments }: FilePreview): boolean {
  return instruments.some(({ currency }) => currency === null);
}

export function faultsOf(queued: QueuedFile): Violation[] {
  const { preview } = queued;
  const { ticker, name, currency } = fieldsOf(queued);
  if (preview?.content !== "PRICES") return [];
  const filled = Object.entries({ ticker, name, currency }).filter(([, value]) => value.trim());
  const checked = validate(importOptionsSchema, Object.fromEntries(filled));
  const ofSeveral: Record<string, string> = lacksCurrency(preview) ? { currency } : {};
  const missing = Object.entries<string>(
    preview.instruments.length > 0 ? ofSeveral : { ticker, currency },
  )
    .filter(([, value]) => value.trim() === "")
    .map(([field]) => violationAt(field, "required"));
  const faults = checked.ok ? [] : checked.violations;
  // Chrome knows no former currencies, so the server alone says which exist.
  return [...missing, ...faults.filter(({ i18nKey }) => i18nKey !== "error.field.unknownCurrency")];
}
