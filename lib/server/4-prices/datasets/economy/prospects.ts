import { sumOf } from "./chance";
import { sizeOf, type Company } from "./company";

/** The share of a mispricing that goes in a year, so that it halves in two. */
const FADING = 0.35;

/** What is known of a company at the start of a step. */
export interface Prospect {
  company: Company;
  /** Its share of the market. */
  weight: number;
  /** Scaled so that the whole market's is 1. */
  sensitivity: number;
  /** What its mispricing is expected to add to its return in a year. */
  edge: number;
  /** The part of its mispricing that ends in a year because its value comes to its price. */
  catchUp: number;
}

export interface Prospects {
  prospects: Prospect[];
  /** The log of how dear the whole market is. That is the market's mood, and nobody's edge. */
  mood: number;
}

/** Edges add up to nothing both by size and by count: neither the index nor a dart has one. */
export function prospectsOf(companies: readonly Company[]): Prospects {
  const total = sumOf(companies, sizeOf);
  const weightOf = (company: Company): number => sizeOf(company) / total;
  const dearness = (company: Company): number => Math.log(sizeOf(company) / company.value);
  const scale = sumOf(companies, (company) => weightOf(company) * company.character.sensitivity);
  const mood = sumOf(companies, (company) => weightOf(company) * dearness(company));
  const prospects = companies.map((company) => {
    const sensitivity = company.character.sensitivity / scale;
    const edge = -FADING * (dearness(company) - sensitivity * mood);
    return { company, weight: weightOf(company), sensitivity, edge, catchUp: 0 };
  });
  // What is left of a regression on size.
  const offset = ({ weight }: Prospect): number => weight - 1 / prospects.length;
  const mean = sumOf(prospects, ({ edge }) => edge) / prospects.length;
  const spread = sumOf(prospects, (prospect) => offset(prospect) ** 2);
  const slope = sumOf(prospects, (prospect) => offset(prospect) * prospect.edge) / spread;
  for (const prospect of prospects) {
    prospect.catchUp = -(mean + slope * offset(prospect));
    prospect.edge += prospect.catchUp;
  }
  return { prospects, mood };
}
