export interface LedgerCheck {
  name: string;
  /** Selects a row for each difference: its `portfolio`, and `what` differs, in words. */
  query: string;
}

/** What each posting moves, from its entries alone. */
const MOVED = `
  SELECT p.id, p."portfolioId" AS portfolio, p.sequence, p.kind, p."eventKey", p.ticker, p."cashAfter",
    coalesce(e.cash, 0) AS cash, coalesce(e.quantity, 0) AS quantity
  FROM "Posting" p LEFT JOIN (
    SELECT "postingId", sum(amount) FILTER (WHERE account = 'CASH') AS cash,
      sum(quantity) FILTER (WHERE account = 'POSITION') AS quantity
    FROM "LedgerEntry" GROUP BY 1
  ) e ON e."postingId" = p.id`;

const POSTINGS = `
  SELECT p."portfolioId" AS portfolio, CASE
    WHEN p.id IS NULL THEN format('there are entries of a missing posting %s', e."postingId")
    ELSE format('the entries of posting %s add up to %s in money and %s in shares, not to zero',
      p.id, e.amount, e.quantity) END AS what
  FROM (
    SELECT "postingId", sum(amount) AS amount, sum(quantity) AS quantity FROM "LedgerEntry" GROUP BY 1
  ) e LEFT JOIN "Posting" p ON p.id = e."postingId"
  WHERE p.id IS NULL OR e.amount <> 0 OR e.quantity <> 0`;

const BALANCES = `
  SELECT coalesce(kept.id, rebuilt.portfolio) AS portfolio,
    format('%s is %s, and the ledger gives %s', name, coalesce(stored::text, 'missing'), given) AS what
  FROM "Portfolio" kept FULL JOIN (
    SELECT p."portfolioId" AS portfolio,
      sum(amount) FILTER (WHERE account = 'CASH') AS cash,
      -sum(amount) FILTER (WHERE account = 'MARKET') AS profit,
      -sum(amount) FILTER (WHERE account = 'CAPITAL' AND "eventKey" = 'opening') AS opening,
      -sum(amount) FILTER (WHERE account = 'CAPITAL' AND "eventKey" <> 'opening' AND kind = 'DEPOSIT') AS adjusted,
      -sum(amount) FILTER (WHERE account = 'CAPITAL' AND kind <> 'DEPOSIT') AS income
    FROM "Posting" p JOIN "LedgerEntry" e ON e."postingId" = p.id GROUP BY 1
  ) rebuilt ON rebuilt.portfolio = kept.id,
  LATERAL (VALUES
    ('the cash', kept.cash, coalesce(rebuilt.cash, 0)),
    ('the realised profit', kept."realizedProfit", coalesce(profit, 0)),
    ('the starting cash', kept."startingCash", coalesce(opening, 0)),
    ('the adjusted cash', kept."adjustedCash", coalesce(adjusted, 0)),
    ('the net income', coalesce((kept.life->>'netIncome')::numeric, 0), coalesce(income, 0)),
    -- After an adjustment the base depends on that moment's prices, which the ledger does not hold.
    ('the base of the return', coalesce(kept."returnBase", opening),
      CASE WHEN adjusted IS NULL THEN opening END)
  ) figure (name, stored, given)
  WHERE given IS NOT NULL AND stored IS DISTINCT FROM given`;

const POSITIONS = `
  SELECT "portfolioId" AS portfolio,
    format('the %s of %s is %s, and the ledger gives %s', name, ticker, stored, given) AS what
  FROM "Position" kept FULL JOIN (
    SELECT p."portfolioId", p.ticker, sum(e.quantity) AS quantity, sum(e.amount) AS cost
    FROM "Posting" p JOIN "LedgerEntry" e ON e."postingId" = p.id AND e.account = 'POSITION'
    GROUP BY 1, 2
  ) rebuilt USING ("portfolioId", ticker),
  LATERAL (VALUES
    ('quantity', coalesce(kept.quantity, 0), coalesce(rebuilt.quantity, 0)),
    ('cost', coalesce(kept.cost, 0), coalesce(rebuilt.cost, 0))
  ) figure (name, stored, given)
  WHERE stored <> given`;

const RUNNING_BALANCES = `
  SELECT portfolio,
    format('the balance after posting %s is %s, and the ledger gives %s', id, "cashAfter", given) AS what
  FROM (
    SELECT id, portfolio, "cashAfter", sum(cash) OVER (PARTITION BY portfolio ORDER BY sequence) AS given
    FROM (${MOVED}) moved
  ) running
  WHERE "cashAfter" <> given`;

/** A deleted transaction leaves postings that cancel out. */
const TRANSACTIONS = `
  SELECT coalesce(kept.portfolio, posted.portfolio) AS portfolio, CASE
    WHEN posted.portfolio IS NULL THEN format('transaction %s has no posting', kept.id)
    WHEN kept.id IS NULL THEN format('the posting "%s" has no transaction', posted."eventKey")
    ELSE format('transaction %s moves %s %s for %s, and the ledger gives %s %s for %s', kept.id,
      kept.quantity, kept.ticker, kept.amount, posted.quantity, posted.ticker, posted.cash) END AS what
  FROM (
    SELECT id, "portfolioId" AS portfolio, ticker, amount,
      CASE WHEN type IN ('BUY', 'COVER') THEN quantity ELSE -quantity END AS quantity
    FROM "Transaction"
  ) kept FULL JOIN (
    SELECT portfolio, "eventKey", min(ticker) AS ticker, sum(cash) AS cash, sum(quantity) AS quantity
    FROM (${MOVED}) moved WHERE kind = 'TRADE' GROUP BY 1, 2
  ) posted ON posted.portfolio = kept.portfolio AND posted."eventKey" = 'trade:' || kept.id
  WHERE CASE WHEN kept.id IS NULL THEN posted.cash <> 0 OR posted.quantity <> 0
    ELSE (kept.ticker, kept.amount, kept.quantity)
      IS DISTINCT FROM (posted.ticker, posted.cash, posted.quantity) END`;

const ORDERS = `
  SELECT o."portfolioId" AS portfolio, CASE
    WHEN t.id IS NULL THEN format('order %s is filled, and has no transaction', o.id)
    ELSE format('order %s is %s, and has the transaction %s', o.id, lower(o.status::text), t.id)
    END AS what
  FROM "Order" o LEFT JOIN "Transaction" t ON t."orderId" = o.id
  WHERE (o.status = 'FILLED') <> (t.id IS NOT NULL)`;

export const LEDGER_CHECKS: readonly LedgerCheck[] = [
  { name: "postings", query: POSTINGS },
  { name: "balances", query: BALANCES },
  { name: "positions", query: POSITIONS },
  { name: "running balances", query: RUNNING_BALANCES },
  { name: "transactions", query: TRANSACTIONS },
  { name: "orders", query: ORDERS },
];
