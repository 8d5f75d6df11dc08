import type { PauseReasons, PauseSettings } from "@/lib/contract/clock";
import type { FeedKind } from "@/lib/contract/feed-kind";
import { OPEN_GAME_ID, type RankBy } from "@/lib/contract/games";
import type { TeamDecision, TeamFormation } from "@/lib/contract/team-rules";
import type { InterestRules, TradeLimits, TradingRules } from "@/lib/domain/ledger/book";
import type { CrashWatch } from "@/lib/domain/life/crash-watch";
import type { LifeRules } from "@/lib/domain/life/life";
import type { Currency } from "@/lib/domain/money/currency";
import { Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import { endOfDay, type Day } from "@/lib/domain/time/time";
import type { Timetable } from "@/lib/domain/time/timetable";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { ANY_KEY } from "@/lib/server/1-runtime/database/batch-loader";
import { run, type Db } from "@/lib/server/1-runtime/database/database";
import type { FinalPrices } from "./final-prices";

export interface Game extends PauseSettings {
  id: string;
  name: string;
  feed: FeedKind;
  hostId: string | null;
  coHostIds: string[];
  dataset: {
    id: string;
    revision: number;
    generated: boolean;
    temporary: boolean;
    paysDoubtfulDividends: boolean;
  } | null;
  joinCode: string | null;
  currency: Currency | null;
  startingCash: DecimalText | null;
  /** In a blind game this and every other game time is the shifted one that players see. */
  startDate: Day | null;
  endDate: Day | null;
  /** Null where the game follows the wall clock. */
  clockDate: Day | null;
  dayLengthMs: number;
  /** When a running clock next steps, or a game on the wall clock ends. */
  dueAt: string | null;
  timetable: Timetable | null;
  /** The timetable's first step that is not yet made. */
  nextStepAt: string | null;
  /** Why the clock paused by itself, while it stands. */
  pausedFor: PauseReasons | null;
  crashWatch: CrashWatch | null;
  /** On the wall clock: players can place, amend and cancel no order. */
  tradingPaused: boolean;
  announcementCount: number;
  ended: boolean;
  /** When a game on the wall clock ended. */
  endedAt: string | null;
  finalPrices: FinalPrices | null;
  landing: boolean;
  /** Its host plays alone, and has no power of a host but over its clock. */
  practice: boolean;
  commission: DecimalText;
  commissionPercent: DecimalText;
  execution: TradingRules["execution"];
  allowShort: boolean;
  allowFractions: boolean;
  maxPositionPercent: DecimalText | null;
  capExemptsFunds: boolean;
  cashRatePercent: DecimalText;
  loanRatePercent: DecimalText;
  borrowFeePercent: DecimalText;
  floatingRates: boolean;
  allowMargin: boolean;
  allowBonds: boolean;
  allowOptions: boolean;
  maxTrades: number | null;
  minPrice: DecimalText | null;
  maxVolumePercent: DecimalText | null;
  allowedTickers: string[] | null;
  benchmarkTicker: string | null;
  /** A month's pay, in the money of the first day. */
  income: DecimalText | null;
  lifeEvents: boolean;
  /** Bills and windfalls are drawn from it. Never shown. */
  lifeSeed: string | null;
  rivals: boolean;
  /** The most members of a team. Null where each player has a portfolio of their own. */
  teamSize: number | null;
  teamDecision: TeamDecision;
  teamFormation: TeamFormation;
  membersMayCancel: boolean;
  forecastCount: number;
  /** Game time. No question takes answers after it. */
  forecastsCloseAt: string | null;
  requireNote: boolean;
  rankBy: RankBy;
  public: boolean;
  allowLateJoin: boolean;
  showHoldings: boolean;
  allowComments: boolean;
  blind: boolean;
  /** A real day plus this many days is the day that players see. Never shown before the end. */
  dayShift: number;
  /** How its era of real history was picked, if it was made with one. */
  era: "CHOSEN" | "DRAWN" | null;
  createdAt: string;
}

/**
 * The row `g` as a Game. Decimals are repeated as text, because a JSON number would become a float;
 * of two equal keys, JSON.parse keeps the later.
 */
export const GAME_JSON = `(SELECT row_to_json(game) FROM (
  SELECT g.*, g."startingCash"::text, g.commission::text, g."commissionPercent"::text,
    g."maxPositionPercent"::text, g."cashRatePercent"::text, g."loanRatePercent"::text,
    g."borrowFeePercent"::text, g."minPrice"::text, g."maxVolumePercent"::text, g.income::text,
    nullif(g."allowedTickers", '{}') AS "allowedTickers",
    ARRAY(SELECT "userId" FROM "CoHost" WHERE "gameId" = g.id ORDER BY 1) AS "coHostIds",
    (SELECT json_build_object('id', d.id, 'revision', d.revision, 'generated', d.generated,
       'temporary', d.temporary, 'paysDoubtfulDividends', g."paysDoubtfulDividends")
     FROM "Dataset" d WHERE d.id = g."datasetId") AS dataset) game)`;

const FIND_GAMES = {
  name: "find-games",
  text: `SELECT ${GAME_JSON} AS game,
           EXISTS (SELECT FROM "Membership"
                   WHERE "userId" = $2 AND "gameId" = g.id AND "leftAt" IS NULL) AS plays
         FROM "Game" g WHERE g.id = ${ANY_KEY}`,
};

export function gameNotFound(): ApiError {
  return new ApiError(404, "game.not.found");
}

/** Each with whether the user plays in it. */
export function getGamesFor(
  userId: string,
  ids: readonly string[],
): Promise<{ game: Game; plays: boolean }[]> {
  return run(FIND_GAMES, [ids, userId]);
}

/** For a caller whose right to them is already settled. */
export async function getGames(ids: readonly string[], tx?: Db): Promise<Game[]> {
  return (await run<{ game: Game }>(FIND_GAMES, [ids, ""], tx)).map(({ game }) => game);
}

export async function getGame(id: string, tx?: Db): Promise<Game> {
  const [game] = await getGames([id], tx);
  if (!game) throw gameNotFound();
  return game;
}

/** Work for a whole game waits in a line of its host's, apart from what the host asks for alone. */
export function sharedLineOf({ id, hostId }: Pick<Game, "id" | "hostId">): string {
  return `games of ${hostId ?? id}`;
}

/** Of a hosted game. In the open game each player's own currency decides both. */
export function cashOf({ currency, startingCash }: Game): {
  currency: Currency;
  startingCash: DecimalText;
} {
  if (currency === null || startingCash === null)
    throw new Error("A hosted game sets its own cash");
  return { currency, startingCash };
}

function interestOf(game: Game): InterestRules | null {
  const rates = {
    cashPercent: new Decimal(game.cashRatePercent),
    loanPercent: new Decimal(game.loanRatePercent),
    borrowPercent: new Decimal(game.borrowFeePercent),
  };
  const bearsAny = game.floatingRates || Object.values(rates).some((rate) => !rate.isZero());
  return bearsAny ? { ...rates, floating: game.floatingRates } : null;
}

export function limitsOf(game: Game): TradeLimits | null {
  const limits = {
    maxTrades: game.maxTrades,
    minPrice: game.minPrice ? new Decimal(game.minPrice) : null,
    maxVolumePercent: game.maxVolumePercent ? new Decimal(game.maxVolumePercent) : null,
    allowedTickers: game.allowedTickers && new Set(game.allowedTickers),
  };
  return Object.values(limits).some((limit) => limit !== null) ? limits : null;
}

function lifeOf({ income, startDate, lifeEvents, lifeSeed }: Game): LifeRules | null {
  if (income === null || startDate === null) return null;
  const eventSeed = lifeEvents ? lifeSeed : null;
  return { income: new Decimal(income), startMs: endOfDay(startDate), eventSeed };
}

export function rulesOf(game: Game): TradingRules {
  const { execution, allowShort, allowFractions, allowMargin, allowOptions } = game;
  return {
    allowMargin,
    allowOptions,
    interest: interestOf(game),
    life: lifeOf(game),
    execution,
    allowShort,
    allowFractions,
    maxPositionPercent: game.maxPositionPercent ? new Decimal(game.maxPositionPercent) : null,
    capExemptsFunds: game.capExemptsFunds,
    limits: limitsOf(game),
    commission: new Decimal(game.commission),
    commissionPercent: new Decimal(game.commissionPercent),
  };
}

export function hasSimulatedPrices(game: {
  feed: FeedKind;
  dataset: { generated: boolean } | null;
}): boolean {
  return game.dataset?.generated ?? game.feed === "SIMULATED";
}

export function gameNameOf({ id, name }: Pick<Game, "id" | "name">, t: Translator): string {
  return id === OPEN_GAME_ID ? t("game.open") : name;
}
