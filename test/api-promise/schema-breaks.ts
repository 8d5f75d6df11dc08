import { isDeepStrictEqual } from "node:util";
import { resolved, tagOf, typeFits, valuesOf, variantsOf } from "./schema-variants";

export interface Comparison {
  /** The two documents. */
  old: object;
  now: object;
  /** An input must take all that it took. An answer must give all that it gave, in the same form. */
  side: "input" | "answer";
  /** The pairs of `$ref`s that are being compared further up, as a schema may hold itself. */
  within?: readonly string[];
}

const LOWER_LIMITS = ["minimum", "exclusiveMinimum", "minLength", "minItems"];
const UPPER_LIMITS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems"];
const SPELLINGS = ["format", "pattern"];
const INNER_SCHEMAS = { items: "[]", additionalProperties: ".*", propertyNames: " (its names)" };
const UNDERSTOOD = new Set([
  ...["type", "enum", "const", "default", "properties", "required"],
  ...[...LOWER_LIMITS, ...UPPER_LIMITS, ...SPELLINGS, ...Object.keys(INNER_SCHEMAS)],
  ...["$defs", "deprecated", "description", "examples", "readOnly", "title", "xml"],
]);

const nameOf = ({ type }) => type ?? "any type";
const fewest = (lists: string[][]) => lists.toSorted((a, b) => a.length - b.length)[0];

function valueBreaks({ side }: Comparison, old, now, at): string[] {
  const [oldValues, values] = [valuesOf(old), valuesOf(now)];
  if (!values) return [];
  if (!oldValues) return side === "input" ? [`${at} takes only listed values`] : [];
  const lost = oldValues.filter((value) => !values.includes(value));
  return lost.map((value) => `${at} lost the value ${value}`);
}

function keywordBreaks({ side }: Comparison, old, now, at): string[] {
  const isBreak = (keyword) => {
    // A rule that this comparison cannot judge must stay as it is.
    if (!UNDERSTOOD.has(keyword)) return true;
    if (side === "answer") return SPELLINGS.includes(keyword) && keyword in old;
    if (LOWER_LIMITS.includes(keyword)) return now[keyword] > (old[keyword] ?? -Infinity);
    if (UPPER_LIMITS.includes(keyword)) return now[keyword] < (old[keyword] ?? Infinity);
    return SPELLINGS.includes(keyword) && keyword in now;
  };
  return Object.keys({ ...old, ...now })
    .filter((keyword) => !isDeepStrictEqual(old[keyword], now[keyword]) && isBreak(keyword))
    .map((keyword) => `${at} has another ${keyword}`);
}

function fieldBreaks(comparison: Comparison, old, now, at): string[] {
  const [oldRequired, required] = [old.required ?? [], now.required ?? []];
  const kept = Object.entries<{ readOnly }>(old.properties ?? {}).flatMap(([name, field]) => {
    if (!now.properties?.[name]) return `${at}.${name} is gone`;
    // It was ignored, so it may gain a meaning.
    if (field.readOnly) return [];
    if (now.properties[name].readOnly) return `${at}.${name} is now ignored`;
    if (comparison.side === "answer" && oldRequired.includes(name) && !required.includes(name))
      return `${at}.${name} is now optional`;
    return schemaBreaks(comparison, field, now.properties[name], `${at}.${name}`);
  });
  if (comparison.side === "answer") return kept;
  const added = required.filter((name) => !oldRequired.includes(name));
  return [...kept, ...added.map((name) => `${at}.${name} is now required`)];
}

function innerBreaks(comparison: Comparison, old, now, at): string[] {
  return Object.entries(INNER_SCHEMAS).flatMap(([keyword, suffix]) => {
    const [oldInner = {}, inner = {}] = [old[keyword], now[keyword]];
    if (oldInner === false || !(keyword in old || keyword in now)) return [];
    if (inner === false) return comparison.side === "input" ? `${at}${suffix} is refused` : [];
    return schemaBreaks(comparison, oldInner, inner, at + suffix);
  });
}

function variantBreaks(comparison: Comparison, old, now, at): string[] {
  return [valueBreaks, keywordBreaks, fieldBreaks, innerBreaks].flatMap((find) =>
    find(comparison, old, now, at),
  );
}

function inputBreaks(comparison: Comparison, olds, variants, at): string[] {
  return olds.flatMap((old) => {
    const heirs = variants.filter((now) => typeFits(old, now));
    const breaks = fewest(heirs.map((now) => variantBreaks(comparison, old, now, at)));
    return breaks ?? `${at} no longer takes ${nameOf(old)}`;
  });
}

/** An object with a new tag is an addition, like a new value of an enum. */
function answerBreaks(comparison: Comparison, olds, variants, at): string[] {
  const isUnion = Math.max(olds.length, variants.length) > 1;
  const isAlike = (old, now) => typeFits(now, old) && (!isUnion || tagOf(old) === tagOf(now));
  const unexpected = variants.flatMap((now) => {
    const models = olds.filter((old) => isAlike(old, now));
    const isNewKind = tagOf(now) !== "" && olds.some((old) => tagOf(old) !== "");
    const breaks = fewest(models.map((old) => variantBreaks(comparison, old, now, at)));
    return breaks ?? (isNewKind ? [] : `${at} may now be ${nameOf(now)}`);
  });
  if (!isUnion) return unexpected;
  const lost = olds
    .filter(({ type }) => type === "object")
    .flatMap((old) => {
      const heirs = variants.filter((now) => isAlike(old, now));
      const breaks = fewest(heirs.map((now) => variantBreaks(comparison, old, now, at)));
      return breaks ?? `${at} lost the variant ${tagOf(old) || "object"}`;
    });
  return [...unexpected, ...lost];
}

/** How a schema, found `at` some place, fails a program that was written for the old one. */
export function schemaBreaks(comparison: Comparison, old, now, at: string): string[] {
  const { side, within = [] } = comparison;
  const pair = old.$ref && now.$ref ? `${old.$ref} ${now.$ref}` : undefined;
  if (pair && within.includes(pair)) return [];
  const breaks = (side === "input" ? inputBreaks : answerBreaks)(
    { ...comparison, within: pair ? [...within, pair] : within },
    variantsOf(comparison.old, old),
    variantsOf(comparison.now, now),
    at,
  );
  const oldDefault = resolved(comparison.old, old).default;
  const keepsDefault =
    oldDefault === undefined ||
    isDeepStrictEqual(oldDefault, resolved(comparison.now, now).default);
  return side === "answer" || keepsDefault ? breaks : [...breaks, `${at} has another default`];
}
