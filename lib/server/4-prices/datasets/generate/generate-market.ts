import type { Scenario } from "@/lib/contract/generated-datasets";
import type { InstrumentKind } from "@/lib/domain/prices/instrument";
import { Dice } from "../../invented/dice";
import { FUND, INDEX } from "../../invented/invented-companies";
import { companyMoves } from "./company-moves";
import { drawBars, type GeneratedDay, type Shares } from "./draw-bars";
import { DAYS, DAYS_PER_QUARTER, PAST_DAYS } from "./generated-days";
import { marketMoves } from "./market-moves";

const SPLITS = 3;
const SHARE_THAT_PAY_DIVIDENDS = 0.7;
const INDEX_SHARES: Shares = { firstPrice: 1000, quietVolume: 0 };
/** It pays nothing out, since the index counts its members' dividends as reinvested. */
const FUND_SHARES: Shares = { firstPrice: 100, quietVolume: 500_000 };

export interface GeneratedSeries {
  ticker: string;
  name: string;
  kind: InstrumentKind;
  days: GeneratedDay[];
}

/** A split is settled before any price is, so it says nothing of where the price is going. */
function drawShares(dice: Dice, willSplit: boolean): Shares {
  const firstPrice = willSplit ? dice.between(240, 480) : dice.between(20, 180);
  const quietVolume = dice.between(20e6, 200e6) / firstPrice;
  const firstDay = dice.whole(1, DAYS_PER_QUARTER - 1);
  const yieldPerYear = dice.between(0.01, 0.045);
  const pays = dice.between(0, 1) < SHARE_THAT_PAY_DIVIDENDS;
  const splitDay = dice.whole(PAST_DAYS, DAYS.length - 2);
  const day = splitDay % DAYS_PER_QUARTER === firstDay ? splitDay + 1 : splitDay;
  return {
    firstPrice,
    quietVolume,
    ...(pays && { dividends: { firstDay, yieldPerYear } }),
    ...(willSplit && { split: { day, newShares: dice.whole(2, 4), oldShares: 1 } }),
  };
}

/** All the prices of a generated dataset, which depend on nothing but these two. */
export function generateMarket(secret: Buffer, scenario: Scenario): GeneratedSeries[] {
  const market = marketMoves(secret, scenario);
  const companies = new Dice(secret, "splits").shuffled(companyMoves(secret, market));
  const stocks = companies.map(({ ticker, name, moves }, at): GeneratedSeries => {
    const dice = new Dice(secret, `shares ${ticker}`);
    const days = drawBars(moves, drawShares(dice, at < SPLITS), dice);
    return { ticker, name, kind: "STOCK", days };
  });
  // The same dice give the fund the highs and lows of its index.
  const following = (shares: Shares): GeneratedDay[] =>
    drawBars(market, shares, new Dice(secret, "index"));
  return [
    { ...INDEX, kind: "INDEX", days: following(INDEX_SHARES) },
    { ...FUND, kind: "FUND", days: following(FUND_SHARES) },
    ...stocks,
  ];
}
