import { sum, ZERO, type Fraction } from "./fraction";
import { cashPlaces, DAY_MS, type World } from "./world";

const atLeastZero = (value: Fraction): Fraction => (value.below(0) ? ZERO : value);

/** Interest, counted one calendar day at a time. */
export class Interest {
  /** What is not yet posted, unrounded, by month. */
  private readonly months = new Map<string, Fraction>();

  constructor(
    private readonly world: World,
    private readonly seen: Set<string>,
  ) {}

  /** Counts a trading day's closing balances, for it and for each day until the next. */
  count(day: number, cash: Fraction, shorts: Fraction): void {
    const { dates, rules, shortRates } = this.world;
    if (!rules.cashRatePercent) return;
    const base = rules.floatingRates ? shortRates[day] : ZERO;
    const parts = {
      "cash earned": atLeastZero(cash.minus(shorts)).times(
        atLeastZero(base.plus(rules.cashRatePercent)),
      ),
      "loan cost": atLeastZero(cash.times(-1)).times(base.plus(rules.loanRatePercent)).times(-1),
      "short cost": shorts.times(rules.borrowFeePercent).times(-1),
    };
    for (const [part, amount] of Object.entries(parts)) if (amount.sign) this.seen.add(part);
    const daily = sum(Object.values(parts)).over(36_500);
    const fromMs = Date.parse(dates[day]);
    const untilMs = dates[day + 1] ? Date.parse(dates[day + 1]) : fromMs + DAY_MS;
    for (let ms = fromMs; ms < untilMs; ms += DAY_MS) {
      const month = new Date(ms).toJSON().slice(0, 7);
      this.months.set(month, daily.plus(this.months.get(month) ?? 0));
    }
  }

  /** Takes out the months before that of `date`, or else all, and answers what they come to. */
  post(date?: string): Fraction {
    const due = [...this.months].filter(([month]) => !date || month < date.slice(0, 7));
    const amounts = due.map(([month, unrounded]) => {
      this.months.delete(month);
      const amount = unrounded.round(cashPlaces(this.world), "down");
      const when = date ? "after a month" : "at the end";
      if (amount.sign) this.seen.add(`interest ${amount.above(0) ? "paid" : "charged"} ${when}`);
      return amount;
    });
    return sum(amounts);
  }
}
