import type { StatementLine, StatementQuery } from "@/lib/contract/portfolios";
import { Decimal } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { momentText } from "@/lib/domain/time/time";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import { readSettled } from "./change-portfolio";
import { describePosting } from "./describe-posting";
import { getVisiblePortfolio } from "./portfolio-access";
import { toPosting, withEntries } from "./read-ledger";

/** In the order written, so that each line's balance follows from the line before. */
export async function readStatement(
  caller: Caller,
  id: string,
  query: StatementQuery,
  t: Translator,
): Promise<Slice<StatementLine>> {
  const { currency } = (await readSettled(() => getVisiblePortfolio(caller, id))).portfolio.book;
  const where = { portfolioId: id };
  const [rows, total] = await Promise.all([
    db().posting.findMany({
      where,
      orderBy: { sequence: query.sort.direction },
      include: withEntries,
      ...rowsOfPage(query),
    }),
    db().posting.count({ where }),
  ]);
  const items = rows.map((row): StatementLine => {
    const posting = toPosting(row);
    const { kind, correction, ticker, detail } = posting;
    return {
      id: row.id,
      kind,
      correction,
      date: momentText(posting.timeMs),
      ticker,
      type: detail.type ?? null,
      transactionId: detail.transactionId ?? null,
      description: describePosting(posting, t),
      quantity: posting.quantity.toString(),
      amount: cashText(posting.cash, currency),
      balance: cashText(new Decimal(row.cashAfter.toFixed()), currency),
      seriesEndReason: detail.seriesEndReason ?? null,
    };
  });
  return { items, total };
}
