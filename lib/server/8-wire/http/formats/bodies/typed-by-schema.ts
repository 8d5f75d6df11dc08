import * as z from "zod";
import { violationAt } from "@/lib/contract/violations";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";
import { alternativesOf, fieldsOf, itemOf, type Schema } from "../schema-parts";

/** Also as a ticked box sends it, and as a spreadsheet writes it in each of our languages. */
const YES = new Set(["true", "1", "on", "vrai", "verdadero", "wahr"]);
const NO = new Set(["false", "0", "off", "faux", "falso", "falsch"]);
const NUMBER = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;
const GROUPED_THOUSAND = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

export interface Spelling {
  /** A form or a table has only the blank to say that there is no value. */
  blankIsNone?: boolean;
  decimalComma?: boolean;
}

export function booleanIn(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  return YES.has(word) || (NO.has(word) ? false : undefined);
}

export function numberIn(text: string): number | undefined {
  return NUMBER.test(text.trim()) ? Number(text) : undefined;
}

function withDecimalPoint(text: string, path: string[]): string {
  if (GROUPED_THOUSAND.test(text)) throw invalid(violationAt(path.join("."), "ambiguousNumber"));
  return text.replace(/^([+-]?\d+),(\d+)$/, "$1.$2");
}

function typedText(text: string, schema: Schema, spelling: Spelling, path: string[]): unknown {
  if (text === "" && spelling.blankIsNone) {
    return z.safeParse(schema, null).success ? null : undefined;
  }
  const options = alternativesOf(schema);
  const takes = (kind: string): boolean => options.some(({ _zod }) => _zod.def.type === kind);
  if (takes("number")) {
    const plain = spelling.decimalComma ? withDecimalPoint(text, path) : text;
    // A decimal takes either, and only as text does it keep every digit.
    return takes("string") ? plain : (numberIn(plain) ?? plain);
  }
  if (takes("boolean")) return booleanIn(text) ?? text;
  return takes("object") && text.trim() === "" ? {} : text;
}

/** A list comes as one value, as repeats, by numbered places, or in elements of any one name. */
function itemsIn(value: unknown, item: Schema): unknown[] {
  if (Array.isArray(value)) return value;
  if (typeof value === "string" && value.trim() === "") return [];
  if (typeof value !== "object" || value === null) return [value];
  const names = Object.keys(value);
  if (names.every((name) => /^\d+$/.test(name))) return Object.values(value);
  const isWrapper = names.length === 1 && !fieldsOf(item).has(names.join());
  return isWrapper ? Object.values(value).flat() : [value];
}

/**
 * Gives texts the types that a schema asks for. What does not fit is left as it came, so that the
 * schema refuses it just as it would in JSON.
 */
export function typedBySchema(
  value: unknown,
  schema: Schema | undefined,
  spelling: Spelling = {},
  path: string[] = [],
): unknown {
  if (!schema || value === null) return value;
  const item = itemOf(schema);
  if (item) {
    return itemsIn(value, item)
      .map((inner, place) => typedBySchema(inner, item, spelling, [...path, String(place)]))
      .filter((inner) => inner !== undefined);
  }
  if (typeof value === "string") return typedText(value, schema, spelling, path);
  if (typeof value !== "object" || Array.isArray(value)) return value;
  const fields = fieldsOf(schema);
  return Object.fromEntries(
    Object.entries(value).flatMap(([name, inner]) => {
      const typed = typedBySchema(inner, fields.get(name), spelling, [...path, name]);
      return typed === undefined ? [] : [[name, typed]];
    }),
  );
}
