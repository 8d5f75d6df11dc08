import { INDUSTRIES } from "@/lib/domain/prices/instrument";
import { Dice } from "../../invented/dice";
import { COMPANIES, type Company } from "../../invented/invented-companies";
import { combined, dailyDeviation, moveOn, randomMoves, scaled, type Move } from "./moves";

const INDUSTRY_VOLATILITY = 0.16;

export interface MovingCompany extends Company {
  moves: Move[];
}

/** Every trait is drawn from the secret, so a name or an industry says nothing of what is to come. */
function freeMoves(secret: Buffer, market: readonly Move[]): MovingCompany[] {
  const dice = new Dice(secret, "traits");
  return INDUSTRIES.flatMap((industryId) => {
    const industry = randomMoves(secret, `industry ${industryId}`);
    const industryBeta = dice.between(0.65, 1.35);
    return COMPANIES.filter((company) => company.industryId === industryId).map((company) => {
      const beta = industryBeta * dice.between(0.85, 1.15);
      const deviation = dailyDeviation(dice.between(0.14, 0.3));
      const moves = randomMoves(secret, `company ${company.ticker}`).map((own, day) =>
        combined(
          scaled(moveOn(market, day), beta),
          scaled(moveOn(industry, day), dailyDeviation(INDUSTRY_VOLATILITY)),
          scaled(own, deviation),
        ),
      );
      return { ...company, moves };
    });
  });
}

/** All are shifted alike, so that on each day the mean of their returns is the index's. */
export function companyMoves(secret: Buffer, market: readonly Move[]): MovingCompany[] {
  const companies = freeMoves(secret, market);
  const shifts = market.map((index, day): Move => {
    const shift = (to: "toOpen" | "toClose"): number => {
      const sum = companies.reduce((all, { moves }) => all + Math.exp(moveOn(moves, day)[to]), 0);
      return index[to] - Math.log(sum / companies.length);
    };
    return { toOpen: shift("toOpen"), toClose: shift("toClose"), deviation: 0 };
  });
  return companies.map((company) => ({
    ...company,
    moves: company.moves.map((move, day) => combined(move, moveOn(shifts, day))),
  }));
}
