import type { RateName } from "@/components/margin/rates";
import type { PauseSettings } from "@/lib/contract/clock";
import type { FeedKind } from "@/lib/contract/feed-kind";
import type { RankBy } from "@/lib/contract/games";

type InterestValues = Record<RateName, string> & Record<"allowMargin" | "floatingRates", boolean>;

/** A new game as it is typed. */
export type GameValues = Record<
  | "name"
  | "datasetId"
  | "benchmarkTicker"
  | "startDate"
  | "endDate"
  | "currency"
  | "startingCash"
  | "income"
  | "commission"
  | "commissionPercent"
  | "maxPositionPercent"
  | "maxTrades"
  | "minPrice"
  | "maxVolumePercent"
  | "allowedTickers"
  | "execution",
  string
> &
  Record<
    | "allowShort"
    | "allowFractions"
    | "requireNote"
    | "capExemptsFunds"
    | "blind"
    | keyof PauseSettings
    | "lifeEvents"
    | "rivals"
    | "public"
    | "allowLateJoin"
    | "showHoldings"
    | "allowComments"
    | "landing"
    | "hostPlays",
    boolean
  > & { feed: FeedKind; rankBy: RankBy } & InterestValues;
