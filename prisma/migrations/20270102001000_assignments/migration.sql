ALTER TABLE "Order" ADD COLUMN "createdAt" TIMESTAMPTZ(3);

CREATE OR REPLACE FUNCTION commit_portfolio_change(changes jsonb, waits boolean) RETURNS text[] LANGUAGE plpgsql
  -- The planner takes any JSON array for 100 rows, and would read whole tables for a single trade.
  SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_hashjoin = off
  SET enable_mergejoin = off SET enable_memoize = off SET jit = off
AS $$
DECLARE
  ids text[];
  owners text[];
  accepted jsonb[];
  has_orders boolean;
  has_transactions boolean;
  has_postings boolean;
  has_keys boolean;
  has_events boolean;
  emptied text[];
BEGIN
  WITH written AS (
    UPDATE "Portfolio" p
    SET version = p.version + 1,
        cash = p.cash + moved.cash,
        "realizedProfit" = p."realizedProfit" - moved.market,
        "settledAt" = (change->>'settledAt')::timestamptz,
        "dueAt" = (change->>'dueAt')::timestamptz,
        accruals = change->'accruals',
        "limitUse" = change->'limitUse',
        life = change->'life'
    FROM jsonb_array_elements(changes) change, LATERAL (
      SELECT coalesce(sum(amount) FILTER (WHERE account = 'CASH'), 0) AS cash,
             coalesce(sum(amount) FILTER (WHERE account = 'MARKET'), 0) AS market
      FROM jsonb_to_recordset(change->'entries') AS entry(account text, amount numeric)
    ) moved
    WHERE p.id = change->>'portfolioId' AND p.version = (change->>'version')::int
      AND (waits OR EXISTS (
        SELECT FROM "Portfolio" WHERE id = change->>'portfolioId' FOR NO KEY UPDATE SKIP LOCKED))
    RETURNING p.id, p."userId", change)
  SELECT array_agg(id), array_agg("userId"), array_agg(change),
    bool_or(change->'orders' <> '[]'), bool_or(change->'transactions' <> '[]'),
    bool_or(change->'postings' <> '[]'), bool_or(change ? 'idempotency'), bool_or(change ? 'events')
  INTO ids, owners, accepted, has_orders, has_transactions, has_postings, has_keys, has_events
  FROM written;

  IF has_orders THEN
    INSERT INTO "Order" (
      id, "portfolioId", type, kind, origin, "parentId", ticker, quantity, "limitPrice",
      "stopPrice", "trailPercent", "takeProfit", "stopLoss", "timeInForce", triggered,
      "reservedCash", status, "endReason", "quoteId", note, "placedAt", "expiresAt", "cancelAt",
      "endedAt", amount, "amendedAt", amendments, "userId", "createdAt")
    SELECT
      id, portfolio_id, type, kind, origin, "parentId", ticker, quantity, "limitPrice",
      "stopPrice", "trailPercent", "takeProfit", "stopLoss", "timeInForce", triggered,
      "reservedCash", status, "endReason", "quoteId", note, "placedAt", "expiresAt", "cancelAt",
      "endedAt", amount, "amendedAt", coalesce(amendments, '[]'), "userId", "createdAt"
    FROM unnest(ids, accepted) AS given(portfolio_id, change),
      jsonb_populate_recordset(NULL::"Order", change->'orders')
    ON CONFLICT (id) DO UPDATE SET
      quantity = excluded.quantity, "limitPrice" = excluded."limitPrice",
      "stopPrice" = excluded."stopPrice", "takeProfit" = excluded."takeProfit",
      "stopLoss" = excluded."stopLoss", triggered = excluded.triggered,
      "reservedCash" = excluded."reservedCash", status = excluded.status,
      "cancelAt" = excluded."cancelAt", "trailPercent" = excluded."trailPercent",
      amount = excluded.amount, "amendedAt" = excluded."amendedAt", amendments = excluded.amendments,
      "endReason" = excluded."endReason", "endedAt" = excluded."endedAt",
      "userId" = excluded."userId", note = excluded.note;
  END IF;

  IF has_transactions THEN
    INSERT INTO "Transaction" (
      id, "portfolioId", "userId", "orderId", type, ticker, quantity, price, "priceCurrency",
      "fxRate", fee, amount, "quoteId", "fillRule", basis, note, date, "createdAt")
    SELECT
      id, portfolio_id, coalesce("userId", owner_id), "orderId", type, ticker, quantity, price, "priceCurrency",
      "fxRate", fee, amount, "quoteId", "fillRule", basis, note, date, "createdAt"
    FROM unnest(ids, owners, accepted) AS given(portfolio_id, owner_id, change),
      jsonb_populate_recordset(NULL::"Transaction", change->'transactions');
  END IF;

  IF has_postings THEN
    INSERT INTO "Posting" (
      id, "portfolioId", kind, "eventKey", revision, ticker, detail, "cashAfter", date)
    SELECT id, portfolio_id, kind, "eventKey", revision, ticker, detail, "cashAfter", date
    FROM unnest(ids, accepted) AS given(portfolio_id, change),
      jsonb_populate_recordset(NULL::"Posting", change->'postings');

    INSERT INTO "LedgerEntry" ("postingId", account, amount, quantity)
    SELECT "postingId", account, amount, quantity
    FROM unnest(accepted) change, jsonb_populate_recordset(NULL::"LedgerEntry", change->'entries');

    WITH moved AS (
      INSERT INTO "Position" AS held ("portfolioId", ticker, quantity, cost)
      SELECT portfolio_id, ticker, sum(quantity), sum(amount)
      FROM unnest(ids, accepted) AS given(portfolio_id, change),
        jsonb_to_recordset(change->'entries')
          AS entry(account text, ticker text, amount numeric, quantity numeric)
      WHERE account = 'POSITION'
      GROUP BY portfolio_id, ticker
      ON CONFLICT ("portfolioId", ticker) DO UPDATE
        SET quantity = held.quantity + excluded.quantity, cost = held.cost + excluded.cost
      RETURNING "portfolioId", quantity, cost)
    SELECT array_agg("portfolioId") INTO emptied FROM moved WHERE quantity = 0 AND cost = 0;

    IF emptied IS NOT NULL THEN
      DELETE FROM "Position" WHERE "portfolioId" = ANY(emptied) AND quantity = 0 AND cost = 0;
    END IF;
  END IF;

  IF has_keys THEN
    INSERT INTO "IdempotencyKey" ("userId", key, fingerprint, outcome)
    SELECT kept->>'userId', kept->>'key', kept->>'fingerprint', kept->>'outcome'
    FROM (SELECT change->'idempotency' AS kept FROM unnest(accepted) change) keys
    WHERE kept IS NOT NULL;
  END IF;

  IF has_events THEN
    PERFORM pg_notify('paperstreet', event::text)
    FROM unnest(accepted) change, jsonb_array_elements(change->'events') event;
  END IF;
  RETURN coalesce(ids, '{}');
END $$;

CREATE TABLE "Assignment" (
  "id" TEXT PRIMARY KEY,
  "sequence" BIGSERIAL NOT NULL,
  "gameId" TEXT NOT NULL REFERENCES "Game"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "title" TEXT NOT NULL,
  "instructions" TEXT NOT NULL DEFAULT '',
  "opensAt" TIMESTAMPTZ(3),
  "dueAt" TIMESTAMPTZ(3),
  "acceptsLate" BOOLEAN NOT NULL DEFAULT false,
  "showKeys" BOOLEAN NOT NULL DEFAULT false
);
CREATE INDEX "Assignment_gameId_idx" ON "Assignment"("gameId");

CREATE TABLE "Task" (
  "id" TEXT PRIMARY KEY,
  "assignmentId" TEXT NOT NULL REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "place" INTEGER NOT NULL,
  "points" INTEGER NOT NULL,
  "terms" JSONB NOT NULL
);
CREATE INDEX "Task_assignmentId_idx" ON "Task"("assignmentId");

CREATE TABLE "Submission" (
  "assignmentId" TEXT NOT NULL REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "userId" TEXT NOT NULL REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "handedInAt" TIMESTAMPTZ(3),
  "excused" BOOLEAN NOT NULL DEFAULT false,
  "lateAccepted" BOOLEAN NOT NULL DEFAULT false,
  "overridePoints" DOUBLE PRECISION,
  "comment" TEXT NOT NULL DEFAULT '',
  PRIMARY KEY ("assignmentId", "userId")
);
CREATE INDEX "Submission_userId_idx" ON "Submission"("userId");

CREATE TYPE "Earned" AS ENUM ('ON_TIME', 'LATE');

CREATE TABLE "Work" (
  "taskId" TEXT NOT NULL REFERENCES "Task"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "userId" TEXT NOT NULL REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "earned" "Earned",
  "groundId" TEXT,
  "groundCorrections" INTEGER,
  "text" TEXT NOT NULL DEFAULT '',
  "choice" INTEGER,
  "revision" INTEGER NOT NULL DEFAULT 0,
  "answeredAt" TIMESTAMPTZ(3),
  "keyShown" BOOLEAN NOT NULL DEFAULT false,
  "points" DOUBLE PRECISION,
  "comment" TEXT NOT NULL DEFAULT '',
  PRIMARY KEY ("taskId", "userId")
);
CREATE INDEX "Work_userId_idx" ON "Work"("userId");

CREATE TABLE "TaskCheck" (
  "portfolioId" TEXT PRIMARY KEY REFERENCES "Portfolio"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "version" INTEGER NOT NULL,
  "tasksHash" TEXT NOT NULL,
  "dueAt" TIMESTAMPTZ(3)
);

CREATE TABLE "ClockStep" (
  "gameId" TEXT NOT NULL REFERENCES "Game"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "fromDate" DATE NOT NULL,
  "at" TIMESTAMPTZ(3) NOT NULL,
  PRIMARY KEY ("gameId", "fromDate")
);
CREATE INDEX "ClockStep_gameId_at_idx" ON "ClockStep"("gameId", "at");
