import { STEPS_PER_YEAR } from "./calendar";
import { sumOf } from "./chance";
import type { Climate } from "./climate";
import { closeStep } from "./close-step";
import { foundCompany, sizeOf, type Company } from "./company";
import { FOUNDERS, successorNamer, type Identity } from "./identities";
import { publishProspectus, reportsOn } from "./reports";
import type { World } from "./world";

const FIRST_SIZE = 12e9;
/** A newcomer's size beside the average company's. */
const NEWCOMER_SIZE = 0.5;
const YEARS_TO_SUCCESSOR = [0.1, 0.6] as const;
const STILL = { shock: { factor: 1, cause: null }, jump: 1, deviation: 0.01, factor: 1 };

/** Who is on the market. A company that leaves is followed by another in its trade. */
export class Listings {
  readonly all: Company[] = [];
  private waiting: { identity: Identity; steps: number }[] = [];
  private trading: Company[] = [];
  private readonly nameSuccessor: ReturnType<typeof successorNamer>;

  constructor(
    private readonly secret: Buffer,
    private readonly world: World,
    first: Climate,
  ) {
    this.nameSuccessor = successorNamer(secret);
    for (const identity of FOUNDERS) this.list(foundCompany(secret, identity, FIRST_SIZE), first);
  }

  get listed(): readonly Company[] {
    return this.trading;
  }

  /** At the close of a step. */
  turnOver(climate: Climate): void {
    const { dice, calendar, newsroom } = this.world;
    for (const { end, track, trade } of this.trading) {
      const identity = end && this.nameSuccessor({ name: track.name, trade });
      if (!identity) continue;
      const steps = Math.ceil(
        dice.between(...YEARS_TO_SUCCESSOR) * STEPS_PER_YEAR[calendar.period],
      );
      this.waiting.push({ identity, steps });
    }
    this.trading = this.trading.filter(({ end }) => !end);
    for (const { identity } of this.waiting.filter((entry) => entry.steps-- === 0)) {
      const size = (NEWCOMER_SIZE * sumOf(this.trading, sizeOf)) / this.trading.length;
      const company = foundCompany(this.secret, identity, size);
      publishProspectus(company, climate, calendar.period);
      this.list(company, climate);
      newsroom.report({
        kind: "LISTING",
        ticker: identity.ticker,
        figure: company.price,
        weight: 15,
      });
    }
    this.waiting = this.waiting.filter(({ steps }) => steps >= 0);
  }

  private list(company: Company, climate: Climate): void {
    // A founder whose day this is reports on it, so that each has two full years of reports.
    const reports =
      company.reports.length === 0 && reportsOn(company, climate, this.world.calendar.period);
    closeStep(
      this.world,
      company,
      climate,
      reports ? { ...STILL, shock: { factor: 1, cause: "REPORT" } } : STILL,
    );
    this.all.push(company);
    this.trading.push(company);
  }
}
