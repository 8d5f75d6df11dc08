import type { StatementLine, StatementQuery } from "@/lib/contract/portfolios";
import { Decimal } from "@/lib/domain/decimal";
import { cashText } from "@/lib/domain/money";
import { momentText } from "@/lib/domain/time";
import type { Caller } from "../accounts/caller";
import { rowsOfPage, type Slice } from "../http/paging";
import type { Translator } from "../http/translator";
import { db } from "../runtime/database";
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
    };
  });
  return { items, total };
}
