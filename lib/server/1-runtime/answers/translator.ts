import { IntlMessageFormat } from "intl-messageformat";
import { localeOf, type Language } from "@/lib/contract/language";
import { minorUnitSuffix } from "@/lib/domain/money/currency";
import type { DecimalText } from "@/lib/domain/money/decimal";
import { momentText } from "@/lib/domain/time/time";
import { MESSAGES, type MessageKey } from "./messages";

/** Plain data, so that a refusal can be stored and later put into any language. */
export type MessageValue =
  | string
  | number
  | { decimal: DecimalText }
  | { money: DecimalText; currency: string }
  | { timeMs: number };
export type MessageValues = Readonly<Record<string, MessageValue>>;

export interface Translator {
  (key: MessageKey, values?: MessageValues): string;
  readonly language: Language;
  /** For a key made at run time; undefined if there is no such message. */
  find(key: string, values?: MessageValues): string | undefined;
}

function createTranslator(language: Language): Translator {
  const locale = localeOf(language);
  const compiled = new Map<string, IntlMessageFormat>();
  const currencies = new Map<string, Intl.NumberFormat>();
  const decimal = new Intl.NumberFormat(locale, { maximumFractionDigits: 12 });
  const day = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" });
  const instant = new Intl.DateTimeFormat(locale, {
    dateStyle: "medium",
    timeStyle: "long",
    timeZone: "UTC",
  });

  function format(value: MessageValue): string | number {
    if (typeof value !== "object") return value;
    if ("timeMs" in value) {
      return (momentText(value.timeMs).includes("T") ? instant : day).format(value.timeMs);
    }
    // Intl takes a numeric string as it is, without passing through a float.
    if ("decimal" in value) return decimal.format(value.decimal as `${number}`);
    const { money, currency } = value;
    const suffix = minorUnitSuffix(currency);
    if (suffix) return decimal.format(money as `${number}`) + suffix;
    const options = { style: "currency", currency, maximumFractionDigits: 6 } as const;
    const inCurrency = currencies.get(currency) ?? new Intl.NumberFormat(locale, options);
    currencies.set(currency, inCurrency);
    return inCurrency.format(money as `${number}`);
  }

  function find(key: string, values: MessageValues = {}): string | undefined {
    const source = MESSAGES[language].get(key);
    if (source === undefined) return undefined;
    const message = compiled.get(key) ?? new IntlMessageFormat(source, locale);
    compiled.set(key, message);
    const formatted = Object.entries(values).map(([name, value]) => [name, format(value)] as const);
    return String(message.format(Object.fromEntries(formatted)));
  }

  const translate = (key: MessageKey, values?: MessageValues): string => find(key, values) ?? key;
  return Object.assign(translate, { language, find });
}

const translators: Partial<Record<Language, Translator>> = {};

export function translatorFor(language: Language): Translator {
  return (translators[language] ??= createTranslator(language));
}
