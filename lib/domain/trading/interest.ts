import { post, type Accrual, type Book, type InterestRules } from "../ledger/book";
import { shortedTickers, sizeOfShorts } from "../ledger/valuation";
import { Decimal, sum, ZERO } from "../money/decimal";
import { roundAgainstTrader, roundCash } from "../money/money";
import type { MarketView } from "../prices/market-view";
import { DAY_MS, dayOf } from "../time/time";

/** An accrual sums balances times yearly percentages, so that it is exact until it is posted. */
export const PERCENT_DAYS = 100 * 365;

export type InterestRates = Omit<InterestRules, "floating">;

/** The percentages a year that hold at a time. */
export function interestRatesAt(
  { floating, ...rates }: InterestRules,
  market: Pick<MarketView, "shortRatePercent">,
  atMs: number,
): InterestRates {
  if (!floating) return rates;
  const over = (spread: Decimal): Decimal =>
    Decimal.max(spread.plus(market.shortRatePercent(atMs) ?? 0), 0);
  return { ...rates, cashPercent: over(rates.cashPercent), loanPercent: over(rates.loanPercent) };
}

/** What one day's closing balances earn and cost. Cash up to the size of the shorts earns nothing. */
export function accrualOfDay(
  rates: InterestRates,
  cash: Decimal,
  shorts: Decimal,
): Omit<Accrual, "month"> {
  return {
    earned: Decimal.max(cash.minus(shorts), 0).times(rates.cashPercent),
    loan: Decimal.max(cash.neg(), 0).times(rates.loanPercent),
    borrowFee: shorts.times(rates.borrowPercent),
  };
}

function netOf({ earned, loan, borrowFee }: Omit<Accrual, "month">): Decimal {
  return earned.minus(loan).minus(borrowFee).div(PERCENT_DAYS);
}

/** What a loan and shorts of these sizes cost in a twelfth of a year. */
export function monthlyCostOf(rates: InterestRates, loan: Decimal, shorts: Decimal): Decimal {
  const day = accrualOfDay(rates, loan.neg(), shorts);
  return day.loan.plus(day.borrowFee).div(100 * 12);
}

/** What has been earned, less what is owed, and is yet to be posted. */
export function accruedInterest({ accruals, currency }: Book): Decimal {
  return sum(accruals.map((accrual) => roundAgainstTrader(netOf(accrual), currency)));
}

function monthOf(timeMs: number): string {
  return dayOf(timeMs).slice(0, 7);
}

/** Counts `days` that are all like the one that ends at `closeMs`. */
function countDays(
  book: Book,
  rules: InterestRules,
  market: MarketView,
  closeMs: number,
  days = 1,
): void {
  const day = accrualOfDay(
    interestRatesAt(rules, market, closeMs),
    book.cash,
    sizeOfShorts(book, market, closeMs),
  );
  const month = monthOf(closeMs);
  const soFar = book.accruals.find((accrual) => accrual.month === month);
  const added = (part: keyof typeof day): Decimal => day[part].times(days).plus(soFar?.[part] ?? 0);
  book.accruals = [
    ...book.accruals.filter((accrual) => accrual !== soFar),
    { month, earned: added("earned"), loan: added("loan"), borrowFee: added("borrowFee") },
  ];
}

function postAccruals(book: Book, timeMs: number, isDue: (accrual: Accrual) => boolean): void {
  const charged = (part: Decimal): string =>
    roundCash(part.div(PERCENT_DAYS), book.currency).toString();
  for (const accrual of book.accruals.filter(isDue)) {
    const { month, loan, borrowFee } = accrual;
    post(book, {
      kind: "INTEREST",
      eventKey: `interest:${month}`,
      correction: false,
      ticker: null,
      timeMs,
      detail: { month, loanInterest: charged(loan), borrowFee: charged(borrowFee) },
      cash: roundAgainstTrader(netOf(accrual), book.currency),
      quantity: ZERO,
      cost: ZERO,
    });
  }
  book.accruals = book.accruals.filter((accrual) => !isDue(accrual));
}

/**
 * Lives a book through the midnights after `afterMs`, up to `untilMs`, in which time nothing else happens
 * to it. Each counts a day's closing balances, and the first trading day after a month posts that month.
 */
export function accrue(
  book: Book,
  marketAt: (closeMs: number) => MarketView,
  afterMs: number,
  untilMs: number,
): void {
  const rules = book.rules.interest;
  if (!rules) return;
  const hasShorts = shortedTickers(book).length > 0;
  let days = 0;
  for (let dayMs = (Math.floor(afterMs / DAY_MS) + 1) * DAY_MS; dayMs <= untilMs; dayMs += DAY_MS) {
    const [closeMs, nextCloseMs] = [dayMs - 1, dayMs + DAY_MS - 1];
    const market = marketAt(closeMs);
    const thisMonth = monthOf(dayMs);
    const posts =
      (book.accruals[0]?.month ?? monthOf(closeMs)) !== thisMonth && market.isTradingDay(dayMs);
    days++;
    // Days that are alike are counted together, as a monthly step has thirty of them.
    const isNextAlike =
      !posts &&
      !hasShorts &&
      nextCloseMs < untilMs &&
      monthOf(closeMs) === thisMonth &&
      market.shortRatePercent(closeMs) === market.shortRatePercent(nextCloseMs);
    if (isNextAlike) continue;
    countDays(book, rules, market, closeMs, days);
    days = 0;
    if (posts) postAccruals(book, dayMs, ({ month }) => month < thisMonth);
  }
}

/** Posts all that has accrued, when play is over. A day that ends at this moment counts. */
export function settleInterest(book: Book, market: MarketView, atMs: number): void {
  const rules = book.rules.interest;
  if (!rules) return;
  if ((atMs + 1) % DAY_MS === 0) countDays(book, rules, market, atMs);
  postAccruals(book, atMs, () => true);
}
