import { importOptionsSchema, type FilePreview, type ImportResult } from "@/lib/contract/datasets";
import { validate, violationAt, type Violation } from "@/lib/contract/violations";

export type ImportFields = Record<"ticker" | "name" | "currency" | "kind", string>;
export type DateOrder = "DMY" | "MDY";

/** A chosen file on its way into a dataset. */
export interface QueuedFile {
  key: number;
  file: File;
  stage: "reading" | "ambiguous" | "unread" | "ready" | "importing" | "imported";
  /** Of the upload, from 0 to 1. */
  progress: number;
  fields: ImportFields;
  dateOrder?: DateOrder;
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
    kind: preview?.kind ?? (preview?.content === "PRICES" ? "STOCK" : ""),
  };
}

export function faultsOf({ preview, fields: { ticker, name, currency } }: QueuedFile): Violation[] {
  if (preview?.content !== "PRICES") return [];
  const checked = validate(importOptionsSchema, { ticker, name, currency });
  const missing = Object.entries({ ticker, currency })
    .filter(([, value]) => value.trim() === "")
    .map(([field]) => violationAt(field, "required"));
  return [...missing, ...(checked.ok ? [] : checked.violations)];
}
