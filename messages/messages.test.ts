import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { IntlMessageFormat } from "intl-messageformat";
import { describe, expect, test } from "vitest";
import { compileMessages } from "@/app/_bundling/compile-messages";
import formatMessage from "@/app/_bundling/format-message";

const ROOT = path.join(import.meta.dirname, "..");

function flatten(messages, prefix) {
  return Object.entries(messages).flatMap(([key, value]) =>
    typeof value === "string" ? [[`${prefix}.${key}`, value]] : flatten(value, `${prefix}.${key}`),
  );
}

function messagesOf(locale) {
  const folder = path.join(import.meta.dirname, locale);
  return new Map<string, string>(
    readdirSync(folder).flatMap((file) =>
      flatten(
        JSON.parse(readFileSync(path.join(folder, file), "utf8")),
        path.basename(file, ".json"),
      ),
    ),
  );
}

/** The names of the values and tags that a message uses. */
function namesIn(elements) {
  const [LITERAL, POUND] = [0, 7];
  return elements.flatMap((element) => [
    ...([LITERAL, POUND].includes(element.type) ? [] : [element.value]),
    ...namesIn(element.children ?? []),
    ...Object.values(element.options ?? {}).flatMap((option) => namesIn(option.value)),
  ]);
}

function argumentsOf(message, locale) {
  return [...new Set(namesIn(new IntlMessageFormat(message, locale).getAst()))].sort();
}

const english = messagesOf("en");

describe.each(["fr", "es", "de"])("%s", (locale) => {
  const translated = messagesOf(locale);

  test("has exactly the keys that English has", () => {
    expect([...translated.keys()].sort()).toEqual([...english.keys()].sort());
  });

  test("has no empty message, and uses the same values as English in each", () => {
    for (const [key, message] of translated) {
      expect(message.trim(), key).not.toBe("");
      expect(argumentsOf(message, locale), key).toEqual(argumentsOf(english.get(key), "en"));
    }
  });
});

test.each(["en", "fr", "es", "de"])("%s reads the same precompiled as parsed", (locale) => {
  const formatters = {
    getNumberFormat: (...options) => new Intl.NumberFormat(...options),
    getPluralRules: (...options) => new Intl.PluralRules(...options),
  };
  const messages = messagesOf(locale);
  const compiled = compileMessages(Object.fromEntries(messages));
  for (const [key, message] of messages) {
    const parsed = new IntlMessageFormat(message, locale);
    const names = namesIn(parsed.getAst());
    const tag = (parts) => `[${parts.join("")}]`;
    for (const number of [0, 1, 2, 1234.5678]) {
      const values = Object.fromEntries(
        names.map((name) => [name, message.includes(`<${name}>`) ? tag : number]),
      );
      const text = formatMessage(key, compiled[key], values, { locale, formatters });
      expect(text, key).toBe(parsed.format(values));
    }
  }
});

test("a reworded message replaces one that exists, and needs no further values", () => {
  const reworded = [...english].filter(([key]) => key.startsWith("reworded."));
  expect(reworded.length).toBeGreaterThan(40);
  for (const [key, message] of reworded) {
    const usual = english.get(key.split(".").slice(2).join("."));
    expect(usual, key).toBeDefined();
    expect(argumentsOf(usual, "en"), key).toEqual(
      expect.arrayContaining(argumentsOf(message, "en")),
    );
  }
});

test("every violation that the code names has a message", () => {
  const source = readdirSync(path.join(ROOT, "lib"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts") && !file.includes(".test."))
    .map((file) => readFileSync(path.join(ROOT, "lib", file), "utf8"))
    .join("\n");
  const naming = /(?:violation\(\s*"|(?:violationAt|refuse)\([^,()]+,\s*"|"error\.field\.)(\w+)"/g;
  const named = [...source.matchAll(naming)].map(([, name]) => `error.field.${name}`);
  expect(named.length).toBeGreaterThan(40);
  expect(named.filter((key) => !english.has(key))).toEqual([]);
});
