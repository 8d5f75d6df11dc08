import {
  importOptionsSchema,
  type FileLayout,
  type FilePreview,
  type ImportResult,
} from "@/lib/contract/datasets";
import { validate, violationAt, type Violation } from "@/lib/contract/violations";

export type ImportFields = Record<"ticker" | "name" | "currency" | "kind", string>;

/** What the user has said about how to read a file, as the form fields carry it. */
export type Choices = Partial<Record<"dateOrder" | "decimalMark" | "columns", string>>;

/** A chosen file on its way into a dataset. */
export interface QueuedFile {
  key: number;
  file: File;
  stage: "reading" | "unread" | "ready" | "importing" | "imported";
  /** Of the upload, from 0 to 1. */
  progress: number;
  fields: ImportFields;
  choices: Choices;
  /** The choice without which it cannot be read. */
  question?: keyof Choices;
  layout?: FileLayout;
  preview?: FilePreview;
  result?: ImportResult;
  /** What stopped the last step. */
  error?: string;
  /** An import was asked for, so the fields show their faults. */
  isChecked?: boolean;
}

export function proposedFields(preview?: FilePreview): ImportFields {
  return {
    ticker: preview?.ticker ?? "",
    name: preview?.name ?? "",
    currency: preview?.currency ?? "",
    kind:
      preview?.kind ??
      (preview?.content === "PRICES" && !preview.instruments.length ? "STOCK" : ""),
  };
}

/** Reading a file again does not undo what the user has typed about its one instrument. */
export function keptFields({ fields }: QueuedFile, preview: FilePreview): ImportFields {
  const isOne = preview.content === "PRICES" && preview.instruments.length === 0;
  return isOne && fields.ticker ? fields : proposedFields(preview);
}

/** Whether, of a file's several instruments, some are in a currency that nothing tells. */
export function lacksCurrency({ instruments }: FilePreview): boolean {
  return instruments.some(({ currency }) => currency === null);
}

export function faultsOf({ preview, fields: { ticker, name, currency } }: QueuedFile): Violation[] {
  if (preview?.content !== "PRICES") return [];
  const filled = Object.entries({ ticker, name, currency }).filter(([, value]) => value.trim());
  const checked = validate(importOptionsSchema, Object.fromEntries(filled));
  const ofSeveral: Record<string, string> = lacksCurrency(preview) ? { currency } : {};
  const missing = Object.entries<string>(
    preview.instruments.length > 0 ? ofSeveral : { ticker, currency },
  )
    .filter(([, value]) => value.trim() === "")
    .map(([field]) => violationAt(field, "required"));
  return [...missing, ...(checked.ok ? [] : checked.violations)];
}
