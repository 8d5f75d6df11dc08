import * as z from "zod";
import { CURRENCIES } from "@/lib/domain/money/currency";
import { compareDecimals, placesOf, plainDigits } from "@/lib/domain/money/decimal-text";
import { violation } from "./violations";

export const linkSchema = z.object({ rel: z.string(), href: z.string() });
export type Link = z.infer<typeof linkSchema>;
export const linksSchema = z.array(linkSchema);

export const decimalText = z.string().regex(/^-?\d+(\.\d+)?$/);
export const currencySchema = z.enum(CURRENCIES);

/** On a game's clock: an instant in UTC, or a day where the feed knows only days. */
export const momentSchema = z.union([z.iso.datetime(), z.iso.date()]);
export const instantSchema = z.iso.datetime();

export const FIRST_DAY = "1800-01-01";
export const LAST_DAY = "2199-12-31";
export const daySchema = z.iso
  .date({ abort: true })
  .refine((day) => day >= FIRST_DAY && day <= LAST_DAY, violation("day"));

/** Any id or ticker sent by a caller. */
export const referenceSchema = z.string().trim().min(1).max(64);

/** One line that a user typed. */
export function lineOfText(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(maxLength)
    .regex(/^\P{Cc}*$/u, { error: "error.field.oneLine" });
}

/** JSON in a form's field. `error.field.<fault>` tells of text that is not JSON. */
export function jsonText(maxLength: number, fault: string): z.ZodType<unknown, string> {
  return z
    .string()
    .max(maxLength)
    .transform((text, context): unknown => {
      try {
        return JSON.parse(text);
      } catch {
        context.addIssue({ code: "custom", ...violation(fault) });
        return z.NEVER;
      }
    });
}

interface DecimalLimits {
  places: number;
  max: string;
  allowZero?: boolean;
  /** A lower bound below zero. */
  min?: string;
}

const DECIMAL_SPELLING = /^[+-]?(\d{1,30}(\.\d{1,30})?|\.\d{1,30})([eE][+-]?\d{1,2})?$/;

function faultOf(spelling: string, limits: DecimalLimits): ReturnType<typeof violation> | null {
  if (!DECIMAL_SPELLING.test(spelling)) return violation("number");
  const sign = compareDecimals(spelling, "0");
  if (limits.min) {
    if (compareDecimals(spelling, limits.min) < 0)
      return violation("atLeast", { min: Number(limits.min) });
  } else if (sign < 0 && limits.allowZero) return violation("notNegative");
  else if (sign <= 0 && !limits.allowZero) return violation("positive");
  if (compareDecimals(spelling, limits.max) > 0)
    return violation("atMost", { max: Number(limits.max) });
  if (placesOf(spelling) > limits.places) return violation("places", { max: limits.places });
  return null;
}

/** A positive decimal, sent as a string or a JSON number, and parsed to plain digits. */
export function decimalInput(limits: DecimalLimits): z.ZodType<string, string | number> {
  return z
    .union([z.string(), z.number()], {
      error: (issue) => (issue.input === undefined ? "error.field.required" : "error.field.number"),
    })
    .transform((input, context) => {
      const spelling = String(input).trim();
      const fault = faultOf(spelling, limits);
      if (!fault) return plainDigits(spelling);
      context.addIssue({ code: "custom", ...fault });
      return z.NEVER;
    })
    .meta({
      description: `A decimal of at most ${String(limits.places)} places`,
      pattern: DECIMAL_SPELLING.source,
      [limits.allowZero || limits.min ? "minimum" : "exclusiveMinimum"]: Number(limits.min ?? 0),
      maximum: Number(limits.max),
    });
}

/** Yes or no in a query string, where the bare name stands for yes. */
export const flagParam = z
  .union([z.boolean(), z.enum(["true", "false"])])
  .transform((flag) => flag === true || flag === "true");

/** A whole number in a query string. */
export function wholeNumberParam(min: number, max: number): z.ZodType<number, string | number> {
  return z
    .union([z.number(), z.string().regex(/^-?\d{1,15}$/, { error: "error.field.wholeNumber" })])
    .transform(Number)
    .pipe(z.int().min(min).max(max));
}
