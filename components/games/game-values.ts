import type { RateName } from "@/components/margin/rates";
import type { PauseSettings } from "@/lib/contract/clock";
import type { FeedKind } from "@/lib/contract/feed-kind";
import type { RankBy } from "@/lib/contract/games";
import type { TeamDecision, TeamFormation } from "@/lib/contract/team-rules";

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
  | "teamSize"
  | "maxTrades"
  | "minPrice"
  | "maxVolumePercent"
  | "allowedTickers"
  | "execution",
  string
> &
  Record<
    | "allowShort"
    | "allowBonds"
    | "allowOptions"
    | "allowFractions"
    | "requireNote"
    | "capExemptsFunds"
    | "blind"
    | keyof PauseSettings
    | "lifeEvents"
    | "rivals"
    | "hasTeams"
    | "membersMayCancel"
    | "public"
    | "allowLateJoin"
    | "showHoldings"
    | "allowComments"
    | "landing"
    | "hostPlays",
    boolean
  > & {
    /** Of the ten-week course. Null in any other game. */
    firstWeek: string | null;
    feed: FeedKind;
    rankBy: RankBy;
    teamDecision: TeamDecision;
    teamFormation: TeamFormation;
  } & InterestValues;
