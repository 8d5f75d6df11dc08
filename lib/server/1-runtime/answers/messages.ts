import type { Language } from "@/lib/contract/language";
import deAbout from "@/messages/de/api-about.json";
import deCoursework from "@/messages/de/api-coursework.json";
import deDatasets from "@/messages/de/api-datasets.json";
import deDoubts from "@/messages/de/api-doubts.json";
import deForecasts from "@/messages/de/api-forecasts.json";
import deHistory from "@/messages/de/api-history.json";
import deLife from "@/messages/de/api-life.json";
import deNetwork from "@/messages/de/api-network.json";
import deNews from "@/messages/de/api-news.json";
import deProposals from "@/messages/de/api-proposals.json";
import deProvider from "@/messages/de/api-provider.json";
import deTeams from "@/messages/de/api-teams.json";
import deTrading from "@/messages/de/api-trading.json";
import deApi from "@/messages/de/api.json";
import deContracts from "@/messages/de/contracts.json";
import deError from "@/messages/de/error.json";
import deMarkets from "@/messages/de/markets.json";
import enAbout from "@/messages/en/api-about.json";
import enCoursework from "@/messages/en/api-coursework.json";
import enDatasets from "@/messages/en/api-datasets.json";
import enDoubts from "@/messages/en/api-doubts.json";
import enForecasts from "@/messages/en/api-forecasts.json";
import enHistory from "@/messages/en/api-history.json";
import enLife from "@/messages/en/api-life.json";
import enNetwork from "@/messages/en/api-network.json";
import enNews from "@/messages/en/api-news.json";
import enProposals from "@/messages/en/api-proposals.json";
import enProvider from "@/messages/en/api-provider.json";
import enTeams from "@/messages/en/api-teams.json";
import enTrading from "@/messages/en/api-trading.json";
import enApi from "@/messages/en/api.json";
import enContracts from "@/messages/en/contracts.json";
import enError from "@/messages/en/error.json";
import enMarkets from "@/messages/en/markets.json";
import esAbout from "@/messages/es/api-about.json";
import esCoursework from "@/messages/es/api-coursework.json";
import esDatasets from "@/messages/es/api-datasets.json";
import esDoubts from "@/messages/es/api-doubts.json";
import esForecasts from "@/messages/es/api-forecasts.json";
import esHistory from "@/messages/es/api-history.json";
import esLife from "@/messages/es/api-life.json";
import esNetwork from "@/messages/es/api-network.json";
import esNews from "@/messages/es/api-news.json";
import esProposals from "@/messages/es/api-proposals.json";
import esProvider from "@/messages/es/api-provider.json";
import esTeams from "@/messages/es/api-teams.json";
import esTrading from "@/messages/es/api-trading.json";
import esApi from "@/messages/es/api.json";
import esContracts from "@/messages/es/contracts.json";
import esError from "@/messages/es/error.json";
import esMarkets from "@/messages/es/markets.json";
import frAbout from "@/messages/fr/api-about.json";
import frCoursework from "@/messages/fr/api-coursework.json";
import frDatasets from "@/messages/fr/api-datasets.json";
import frDoubts from "@/messages/fr/api-doubts.json";
import frForecasts from "@/messages/fr/api-forecasts.json";
import frHistory from "@/messages/fr/api-history.json";
import frLife from "@/messages/fr/api-life.json";
import frNetwork from "@/messages/fr/api-network.json";
import frNews from "@/messages/fr/api-news.json";
import frProposals from "@/messages/fr/api-proposals.json";
import frProvider from "@/messages/fr/api-provider.json";
import frTeams from "@/messages/fr/api-teams.json";
import frTrading from "@/messages/fr/api-trading.json";
import frApi from "@/messages/fr/api.json";
import frContracts from "@/messages/fr/contracts.json";
import frError from "@/messages/fr/error.json";
import frMarkets from "@/messages/fr/markets.json";

/** The files whose names begin with "api" never reach the browser. All but the news hold whole keys. */
export type MessageKey =
  | keyof typeof enAbout
  | keyof typeof enApi
  | keyof typeof enTrading
  | keyof typeof enTeams
  | keyof typeof enLife
  | keyof typeof enCoursework
  | keyof typeof enDatasets
  | keyof typeof enDoubts
  | keyof typeof enForecasts
  | keyof typeof enHistory
  | keyof typeof enProposals
  | keyof typeof enProvider
  | `news.pundit.${keyof typeof enNews.pundit}`
  | `contracts.name.${keyof typeof enContracts.name}`
  | `market.${keyof typeof enMarkets.market}`
  | `industry.${keyof typeof enMarkets.industry}`;

type Texts = Readonly<Record<string, string>>;

/** A list's entries are named by their places, from 0. */
function under(prefix: string, texts: object): [string, string][] {
  return Object.entries(texts).flatMap(([name, text]: [string, string | object]) =>
    typeof text === "string" ? [[`${prefix}.${name}`, text]] : under(`${prefix}.${name}`, text),
  );
}

/** Violations and the names of markets, industries and contracts are the same as the screens show. */
function gather(
  error: { field: Texts },
  names: { market: Texts; industry: Texts },
  contracts: { name: Texts },
  news: object,
  ...files: Texts[]
): ReadonlyMap<string, string> {
  return new Map([
    ...under("error.field", error.field),
    ...under("market", names.market),
    ...under("industry", names.industry),
    ...under("contracts.name", contracts.name),
    ...under("news", news),
    ...files.flatMap((file) => Object.entries(file)),
  ]);
}

export const MESSAGES: Readonly<Record<Language, ReadonlyMap<string, string>>> = {
  EN: gather(
    enError,
    enMarkets,
    enContracts,
    enNews,
    enApi,
    enTrading,
    enTeams,
    enLife,
    enCoursework,
    enDatasets,
    enDoubts,
    enForecasts,
    enHistory,
    enNetwork,
    enProposals,
    enProvider,
    enAbout,
  ),
  FR: gather(
    frError,
    frMarkets,
    frContracts,
    frNews,
    frApi,
    frTrading,
    frTeams,
    frLife,
    frCoursework,
    frDatasets,
    frDoubts,
    frForecasts,
    frHistory,
    frNetwork,
    frProposals,
    frProvider,
    frAbout,
  ),
  ES: gather(
    esError,
    esMarkets,
    esContracts,
    esNews,
    esApi,
    esTrading,
    esTeams,
    esLife,
    esCoursework,
    esDatasets,
    esDoubts,
    esForecasts,
    esHistory,
    esNetwork,
    esProposals,
    esProvider,
    esAbout,
  ),
  DE: gather(
    deError,
    deMarkets,
    deContracts,
    deNews,
    deApi,
    deTrading,
    deTeams,
    deLife,
    deCoursework,
    deDatasets,
    deDoubts,
    deForecasts,
    deHistory,
    deNetwork,
    deProposals,
    deProvider,
    deAbout,
  ),
};
