import type { LifeMonth } from "@/lib/contract/life";
import type { PostingDetail } from "@/lib/domain/ledger/ledger";
import type { Life } from "@/lib/domain/life/life";
import { Decimal, ZERO } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { run } from "@/lib/server/1-runtime/database/database";
import { paidInto, type Portfolio } from "@/lib/server/5-trading/portfolio";

interface Row {
  kind: "DEPOSIT" | "PAY" | "BILL" | "WINDFALL";
  detail: PostingDetail;
  deposit: string | null;
}

const READ_MONTHS = {
  name: "read-life-months",
  text: `SELECT kind, detail,
           CASE WHEN kind = 'DEPOSIT' THEN
             (SELECT amount::text FROM "LedgerEntry" WHERE "postingId" = p.id AND account = 'CASH')
           END AS deposit
         FROM "Posting" p
         WHERE "portfolioId" = $1 AND kind IN ('DEPOSIT', 'PAY', 'BILL', 'WINDFALL')
         ORDER BY sequence`,
};

/** Every payday so far, from the postings of pay alone: no trade is read and no price is needed. */
export async function readMonths(
  { id, startingCash, book }: Portfolio,
  life: Life,
): Promise<LifeMonth[]> {
  const money = (amount: Decimal): string => cashText(amount, book.currency);
  const start = money(startingCash);
  const months: LifeMonth[] = [{ month: 0, wealth: start, paidIn: start, event: null }];
  let deposited = ZERO;
  for (const { kind, detail, deposit } of await run<Row>(READ_MONTHS, [id])) {
    const { lifeMonth: month = 0, wealth = 0, netIncome = 0 } = detail;
    // The clock may have stepped since the portfolio was read.
    if (month > life.month) break;
    const latest = months.at(-1);
    if (kind === "DEPOSIT") deposited = deposited.plus(deposit ?? 0);
    else if (kind === "PAY") {
      const paidIn = money(deposited.plus(netIncome));
      months.push({ month, wealth: money(new Decimal(wealth)), paidIn, event: null });
    } else if (latest) latest.event = kind;
  }
  return months;
}

/** The last of `readMonths`, with no read. It is right on its payday, before a host adds any cash. */
export function newestMonth(portfolio: Portfolio, { month, wealth, lastEvent }: Life): LifeMonth {
  const { currency } = portfolio.book;
  const isBill = lastEvent?.amount.startsWith("-");
  return {
    month,
    wealth: cashText(new Decimal(wealth), currency),
    paidIn: cashText(paidInto(portfolio), currency),
    event: lastEvent?.month === month ? (isBill ? "BILL" : "WINDFALL") : null,
  };
}
