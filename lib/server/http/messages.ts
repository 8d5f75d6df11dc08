import type { Language } from "@/lib/contract/language";
import deDatasets from "@/messages/de/api-datasets.json";
import deProvider from "@/messages/de/api-provider.json";
import deTrading from "@/messages/de/api-trading.json";
import deApi from "@/messages/de/api.json";
import deError from "@/messages/de/error.json";
import enDatasets from "@/messages/en/api-datasets.json";
import enProvider from "@/messages/en/api-provider.json";
import enTrading from "@/messages/en/api-trading.json";
import enApi from "@/messages/en/api.json";
import enError from "@/messages/en/error.json";
import esDatasets from "@/messages/es/api-datasets.json";
import esProvider from "@/messages/es/api-provider.json";
import esTrading from "@/messages/es/api-trading.json";
import esApi from "@/messages/es/api.json";
import esError from "@/messages/es/error.json";
import frDatasets from "@/messages/fr/api-datasets.json";
import frProvider from "@/messages/fr/api-provider.json";
import frTrading from "@/messages/fr/api-trading.json";
import frApi from "@/messages/fr/api.json";
import frError from "@/messages/fr/error.json";

/** The files whose names begin with "api" hold whole keys, and never reach the browser. */
export type MessageKey =
  keyof typeof enApi | keyof typeof enTrading | keyof typeof enDatasets | keyof typeof enProvider;

type Texts = Readonly<Record<string, string>>;

function gather(error: { field: Texts }, ...files: Texts[]): ReadonlyMap<string, string> {
  return new Map([
    ...Object.entries(error.field).map(([name, text]) => [`error.field.${name}`, text] as const),
    ...files.flatMap((file) => Object.entries(file)),
  ]);
}

export const MESSAGES: Readonly<Record<Language, ReadonlyMap<string, string>>> = {
  EN: gather(enError, enApi, enTrading, enDatasets, enProvider),
  FR: gather(frError, frApi, frTrading, frDatasets, frProvider),
  ES: gather(esError, esApi, esTrading, esDatasets, esProvider),
  DE: gather(deError, deApi, deTrading, deDatasets, deProvider),
};
