import { getGameContract } from "@/lib/contract/games";
import {
  getClassLifeDebriefContract,
  getLifeDebriefContract,
  type ClassLifeDebriefResource,
  type LifeDebriefRow,
} from "@/lib/contract/life-debrief";
import { hrefOf } from "@/lib/contract/route-contract";
import { averageMix, type Mix } from "@/lib/domain/debrief/mix-and-fees";
import type { Currency } from "@/lib/domain/money/currency";
import { Decimal, sum, ZERO } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { heavyWork } from "@/lib/server/1-runtime/limits/heavy-work";
import type { Caller } from "@/lib/server/2-callers/caller";
import { cashOf, sharedLineOf } from "@/lib/server/3-games/game";
import { getVisibleGame } from "@/lib/server/3-games/game-access";
import { getSectionFilter } from "@/lib/server/3-games/section-filter";
import type { Portfolio } from "@/lib/server/5-trading/portfolio";
import { debriefEach, type PlayerName } from "../debrief/debriefed-players";
import { keptForClass } from "../debrief/kept-for-class";
import type { Standings } from "../standings/compute-standings";
import { seesRowsInFull } from "../standings/result-team";
import { describeSharedLife } from "../standings/shared-life-resource";
import { compareWorlds, withEra, type KeptWorlds } from "./compare-worlds";
import { gameFiguresOf, lifeFiguresOf, toMixResource } from "./life-figures";
import { livedMonthsOf, requireIncome } from "./lived-months";
import { stickingTo } from "./what-ifs";

type Row = Omit<LifeDebriefRow, keyof PlayerName | "rank" | "mix" | "links"> & { mix: Mix };

interface Worked extends Omit<ClassLifeDebriefResource, "worlds" | "rivals" | "players" | "links"> {
  worlds: KeptWorlds | null;
  players: (Row & PlayerName & { rank: number })[];
}

async function rowOf(portfolio: Portfolio, askedBy: string): Promise<Row> {
  const figures = await lifeFiguresOf(portfolio, askedBy);
  const { portfolioId, nominal, real, mix, fees, changes } = figures;
  return { portfolioId, nominal, real, mix, fees, changes };
}

function spreadOf({ rows }: Standings, currency: Currency): Worked["spread"] {
  if (rows.length === 0) return null;
  const sorted = rows.map(({ equity }) => new Decimal(equity)).sort((a, b) => a.comparedTo(b));
  const last = sorted.length - 1;
  const at = (place: number): string =>
    cashText(
      sum([Math.floor(place), Math.ceil(place)].map((one) => sorted[one] ?? ZERO)).div(2),
      currency,
    );
  return { lowest: at(0), median: at(last / 2), highest: at(last) };
}

function totalsOf(rows: readonly Row[], currency: Currency): Pick<Worked, "fees" | "changes"> {
  const total = (amountOf: (row: Row) => string): string =>
    cashText(sum(rows.map((row) => new Decimal(amountOf(row)))), currency);
  const gains = rows.flatMap(({ changes: { planChanges, ticketTrades, gain } }) =>
    planChanges + ticketTrades > 0 ? Number(gain) : [],
  );
  return {
    fees: {
      paid: total(({ fees }) => fees.paid),
      grown: total(({ fees }) => fees.grown),
      commissions: total(({ fees }) => fees.commissions),
    },
    changes: {
      playerCount: gains.length,
      helped: gains.filter((gain) => gain > 0).length,
      hurt: gains.filter((gain) => gain < 0).length,
      gain: total(({ changes }) => changes.gain),
    },
  };
}

async function workOut(standings: Standings): Promise<Worked> {
  const { game, feed } = standings;
  const { currency, startingCash } = cashOf(game);
  const players = await debriefEach(standings, rowOf);
  const mix = averageMix(players.map((player) => player.mix));
  return heavyWork(sharedLineOf(game), async () => {
    const lived = await livedMonthsOf(game, feed);
    const { book, equity } = await stickingTo(lived, null);
    return {
      ...(await gameFiguresOf(lived)),
      playerCount: standings.rows.length,
      debriefedCount: players.length,
      paidIn: cashText(new Decimal(startingCash).plus(book.life?.netIncome ?? 0), currency),
      savingsOnly: cashText(equity, currency),
      spread: spreadOf(standings, currency),
      mix: toMixResource(mix),
      ...totalsOf(players, currency),
      worlds: (await compareWorlds(lived, mix))?.worlds ?? null,
      players,
    };
  });
}

const workedOf = keptForClass(workOut);

export async function readClassLifeDebrief(
  caller: Caller,
  id: string,
  section: string | undefined,
  t: Translator,
): Promise<ClassLifeDebriefResource> {
  const game = await getVisibleGame(caller, id);
  requireIncome(game);
  const filter = await getSectionFilter(caller, game, section);
  const { standings, latest, worked } = await workedOf(game, filter);
  const own = latest.byUserId.get(caller.id);
  const seesInFull = seesRowsInFull(caller, game, own);
  const seesAll = game.showHoldings && own !== undefined;
  return {
    ...worked,
    rivals: describeSharedLife(standings, t).rivals,
    worlds: withEra(worked.worlds, game, t),
    players: worked.players.flatMap((row) => {
      const inFull = seesInFull(row);
      if (!inFull && !seesAll) return [];
      return {
        ...row,
        mix: toMixResource(row.mix),
        links: inFull ? linksOf(hrefOf(getLifeDebriefContract, { id: row.portfolioId }), {}) : [],
      };
    }),
    links: linksOf(hrefOf(getClassLifeDebriefContract, { id }, { section }), {
      game: hrefOf(getGameContract, { id }),
    }),
  };
}
