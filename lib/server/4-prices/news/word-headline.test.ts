import { describe, expect, test } from "vitest";
import { NEWS_TRAITS } from "@/lib/domain/economy/news";
import { INDUSTRY_OF_TRADE } from "@/lib/domain/economy/trade";
import { MESSAGES } from "@/lib/server/1-runtime/answers/messages";
import { translatorFor } from "@/lib/server/1-runtime/answers/translator";
import { worldOf } from "@/test/economy-worlds";
import { punditName, wordHeadline } from "./word-headline";

/** Each trade has one company, whose ticker is the trade. */
const feed = {
  instruments: { get: () => ({ name: "Acme", currency: "EUR" }) },
  economy: { facts: (trade) => ({ kind: "COMPANY", trade }) },
};
/** Enough for every wording of a kind to meet every cause. */
const VARIANTS = Array.from({ length: 18 }, (_, variant) => variant);

function itemsOf(kind, { about, figure }) {
  return Object.entries(INDUSTRY_OF_TRADE).flatMap(([trade, industryId]) =>
    VARIANTS.map((variant) => ({
      kind,
      variant,
      ...(["COMPANY", "TIP"].includes(about) && { ticker: trade }),
      ...(about === "INDUSTRY" && { industryId }),
      ...(["TIP", "FORECAST"].includes(about) && { pundit: "OWL" }),
      ...(figure && { figure: 7 }),
    })),
  );
}

describe.each(["EN", "DE", "ES", "FR"])("in %s", (language) => {
  const t = translatorFor(language);

  test("every headline names its subject and its figure, and no other number", () => {
    const faults = Object.entries(NEWS_TRAITS).flatMap(([kind, traits]) =>
      itemsOf(kind, traits).flatMap((item) => {
        const text = wordHeadline(item, feed, t);
        const names = [
          item.ticker && "Acme",
          item.industryId && t(`industry.${item.industryId}`),
          item.pundit && punditName(item.pundit, t),
        ].filter(Boolean);
        const numbers = (text.match(/\d+([.,]00)?/g) ?? []).map((digits) => parseInt(digits));
        const isSound =
          names.every((name) => text.includes(name)) &&
          numbers.join() === (traits.figure ? "7" : "") &&
          text.includes("%") === (traits.figure === "PERCENT") &&
          text.includes("€") === (traits.figure === "PRICE") &&
          // A gap where a detail is missing, or a slip in a message's braces.
          !/^[\s:.,!]|: [.,]|[{}]| {2}/.test(text) &&
          text.length <= 190;
        return isSound ? [] : `${kind}: ${text}`;
      }),
    );
    expect(faults).toEqual([]);
  });

  test("every trade's and industry's detail is used", () => {
    const texts = Object.entries(NEWS_TRAITS).flatMap(([kind, traits]) =>
      itemsOf(kind, traits).map((item) => wordHeadline(item, feed, t).toLowerCase()),
    );
    const all = [...new Set(texts)].join("\n");
    const details = [...MESSAGES[language]].filter(([key]) =>
      /^news\.(trade|industry)\./.test(key),
    );
    // Nine for each of 40 trades, and three good and three bad causes for each of 11 industries.
    expect(details).toHaveLength(9 * 40 + 6 * 11);
    expect(details.filter(([, text]) => !all.includes(text.toLowerCase()))).toEqual([]);
  });
});

test("figures are written as the language writes them", () => {
  const word = (language, item) =>
    wordHeadline({ ticker: "BAKERIES", variant: 0, ...item }, feed, translatorFor(language));
  expect(word("EN", { kind: "REPORT_BEAT", variant: 1, figure: 12 })).toBe(
    "The dough is rising: earnings at Acme come in 12% above estimates.",
  );
  expect(word("DE", { kind: "RATE_CUT", figure: 2.25 })).toContain("auf 2,25\u00a0%");
  expect(word("FR", { kind: "TAKEOVER", figure: 41.5 })).toContain("41,50\u00a0€");
});

test("hardly a headline of a year is there twice", () => {
  const { news, byTicker, closes, start } = worldOf(1, { years: 1, period: "DAY" });
  const world = {
    instruments: { get: (ticker) => ({ name: ticker, currency: "USD" }) },
    economy: { facts: (ticker) => byTicker[ticker].facts },
  };
  const year = news.filter(({ timeMs }) => timeMs > closes[start]);
  const texts = new Set(year.map((item) => wordHeadline(item, world, translatorFor("EN"))));
  expect(year.length).toBeGreaterThan(300);
  expect(texts.size / year.length).toBeGreaterThan(0.95);
});
