import fc from "fast-check";
import * as z from "zod";
import { alternativesOf, fieldsOf } from "@/lib/server/8-wire/http/formats/schema-parts";
import { DAYS, JSON_PATHS, MISFITS, NUMBERS, TEXTS } from "./edge-values";

const SORTS = ["date", "createdAt", "name", "id", "ticker", "rank"];

/** A sort's fields are named only in its refusal. */
function sortsOf(schema): string[] {
  const options = schema.safeParse("?").error?.issues[0].params?.options?.split(", ") ?? SORTS;
  return options.flatMap((field) => [field, `${field},desc`]);
}

/** What the schema itself names: its choices, its bounds and texts of its greatest length. */
function edgesOf(schema): unknown[] {
  return alternativesOf(schema).flatMap((option) => {
    if (option instanceof z.ZodPipe) return [...edgesOf(option.in), ...edgesOf(option.out)];
    if (option instanceof z.ZodEnum) return option.options;
    if (option instanceof z.ZodLiteral) return [...option.values];
    if (option instanceof z.ZodNumber) return [option.minValue, option.maxValue];
    if (!(option instanceof z.ZodString) || option.maxLength === null) return [];
    return ["W", "ﬃ", "😀"].map((letter) => letter.repeat(option.maxLength / letter.length));
  });
}

/** Values that a field's schema accepts. `known` are ids and names that exist. */
export function validValues(schema, known: string[]): fc.Arbitrary<unknown> {
  const accepts = (value) => schema.safeParse(value).success;
  const composites = alternativesOf(schema).flatMap((option) => {
    const inner = option instanceof z.ZodPipe ? option.in : option;
    if (inner instanceof z.ZodArray)
      return [fc.array(validValues(inner.element, known), { maxLength: 3 })];
    if (!(inner instanceof z.ZodObject)) return [];
    const fields = [...fieldsOf(inner)].map(([name, field]) => [name, validValues(field, known)]);
    return [fc.record(Object.fromEntries(fields))];
  });
  if (composites.length > 0) return fc.oneof(...composites);

  const isFreeText = accepts("any text");
  const pools = isFreeText
    ? [edgesOf(schema), TEXTS, known, [undefined, null, "1", "2020-01-01"]]
    : [
        edgesOf(schema),
        TEXTS,
        known,
        [...NUMBERS, ...NUMBERS.map(String)],
        DAYS,
        sortsOf(schema),
        [undefined, null, true, false],
      ];
  const choices = pools
    .map((pool) => pool.filter(accepts))
    .filter((pool) => pool.length > 0)
    .map((pool) => fc.constantFrom(...pool));
  if (isFreeText) choices.push(fc.string({ unit: "binary", minLength: 1 }));
  return choices.length > 0 ? fc.oneof(...choices) : anyValues(known);
}

export function anyValues(known: string[]): fc.Arbitrary<unknown> {
  const pools = [MISFITS, MISFITS, TEXTS, NUMBERS, DAYS, known];
  return fc.oneof(...pools.map((pool) => fc.constantFrom(...pool)), fc.jsonValue({ maxDepth: 3 }));
}

/** `start` with up to `maxChanges` fields changed, as long as the schema accepts the whole. */
export function validObjects(schema, start, known: string[], maxChanges = 4) {
  const changes = [...fieldsOf(schema)].map(([name, field]) =>
    fc.tuple(
      fc.constant(name),
      name === "like" ? fc.constantFrom(...JSON_PATHS) : validValues(field, known),
    ),
  );
  if (changes.length === 0) return fc.constant(start);
  const accepts = (value) => schema.safeParse(value).success;
  return fc
    .array(fc.oneof(...changes), { minLength: 1, maxLength: maxChanges, size: "max" })
    .map((entries) => {
      // Some fields are valid only together, or only in place of another.
      const together = Object.fromEntries(entries);
      const whole = [{ ...start, ...together }, Object.fromEntries(entries.slice(0, 1))];
      if (accepts(whole[0])) return whole[0];
      const stepwise = entries.reduce((kept, [name, value]) => {
        const changed = { ...kept, [name]: value };
        return accepts(changed) ? changed : kept;
      }, start);
      return stepwise === start && accepts(whole[1]) ? whole[1] : stepwise;
    });
}

/** `value` with something else in one place, at any depth. */
function alteredWithin(value, known: string[]): fc.Arbitrary<unknown> {
  const keys = typeof value === "object" && value !== null ? Object.keys(value) : [];
  if (keys.length === 0) return anyValues(known);
  return fc
    .constantFrom(...keys)
    .chain((key) =>
      alteredWithin(value[key], known).map((inner) =>
        Object.assign(structuredClone(value), { [key]: inner }),
      ),
    );
}

/** `start` with a field that is missing, unknown or of any value. */
export function brokenObjects(schema, start, known: string[]) {
  const own = [...fieldsOf(schema).keys()];
  const foreign = fc.constantFrom("links", "id", "", "a.b", "0", ...TEXTS.slice(0, 5));
  const names =
    own.length > 0 ? fc.oneof({ arbitrary: fc.constantFrom(...own), weight: 4 }, foreign) : foreign;
  const broken = fc
    .tuple(names, fc.option(anyValues(known), { nil: undefined }))
    .map(([name, value]) => ({ ...start, [name]: value }));
  return Object.keys(start ?? {}).length > 0
    ? fc.oneof(broken, alteredWithin(start, known))
    : broken;
}
