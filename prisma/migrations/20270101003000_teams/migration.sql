CREATE TYPE "TeamDecision" AS ENUM ('ANY_MEMBER', 'MAJORITY');
CREATE TYPE "TeamFormation" AS ENUM ('HOST', 'PLAYERS', 'ONE_TEAM');

ALTER TABLE "Game"
  ADD COLUMN "teamSize" INTEGER,
  ADD COLUMN "teamDecision" "TeamDecision" NOT NULL DEFAULT 'ANY_MEMBER',
  ADD COLUMN "teamFormation" "TeamFormation" NOT NULL DEFAULT 'HOST',
  ADD COLUMN "membersMayCancel" BOOLEAN NOT NULL DEFAULT false;

CREATE TABLE "Team" (
  "id" TEXT PRIMARY KEY,
  "gameId" TEXT NOT NULL REFERENCES "Game"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "name" TEXT NOT NULL,
  "captainId" TEXT REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE
);
CREATE INDEX "Team_gameId_idx" ON "Team"("gameId");
CREATE INDEX "Team_captainId_idx" ON "Team"("captainId");

CREATE TABLE "Membership" (
  "userId" TEXT NOT NULL REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "gameId" TEXT NOT NULL REFERENCES "Game"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "sequence" BIGSERIAL NOT NULL,
  "teamId" TEXT REFERENCES "Team"("id") ON DELETE SET NULL ON UPDATE CASCADE,
  "joinedAt" TIMESTAMPTZ(3) NOT NULL,
  "leftAt" TIMESTAMPTZ(3),
  PRIMARY KEY ("userId", "gameId")
);
CREATE INDEX "Membership_gameId_idx" ON "Membership"("gameId");
CREATE INDEX "Membership_teamId_idx" ON "Membership"("teamId");

-- A player's latest portfolio tells whether they still play. Its id begins with the time it was made.
INSERT INTO "Membership" ("userId", "gameId", "joinedAt", "leftAt")
SELECT "userId", "gameId", "openedAt", "closedAt"
FROM (SELECT DISTINCT ON ("userId", "gameId") * FROM "Portfolio"
      ORDER BY "userId", "gameId", "resetCount" DESC) latest
ORDER BY id;

ALTER TABLE "Portfolio"
  ALTER COLUMN "userId" DROP NOT NULL,
  ADD COLUMN "teamId" TEXT REFERENCES "Team"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  ADD CONSTRAINT "Portfolio_one_owner" CHECK (("userId" IS NULL) <> ("teamId" IS NULL));
CREATE UNIQUE INDEX "Portfolio_teamId_resetCount_key" ON "Portfolio"("teamId", "resetCount");

ALTER TABLE "Order" ADD COLUMN "userId" TEXT;
ALTER TABLE "Transaction" ALTER COLUMN "userId" DROP NOT NULL;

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
      "endedAt", amount, "amendedAt", amendments, "userId")
    SELECT
      id, portfolio_id, type, kind, origin, "parentId", ticker, quantity, "limitPrice",
      "stopPrice", "trailPercent", "takeProfit", "stopLoss", "timeInForce", triggered,
      "reservedCash", status, "endReason", "quoteId", note, "placedAt", "expiresAt", "cancelAt",
      "endedAt", amount, "amendedAt", coalesce(amendments, '[]'), "userId"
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

CREATE OR REPLACE FUNCTION tell_of_trades() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "Activity" (id, "userId", "gameId", "portfolioId", "transactionId")
  SELECT activity_id(t.id), u.id, p."gameId", p.id, t.id
  FROM added t JOIN "Portfolio" p ON p.id = t."portfolioId" JOIN "User" u ON u.id = t."userId"
  WHERE u."shareTrades"
    AND (p.life IS NULL OR (SELECT origin NOT IN ('PLAN', 'BILL') FROM "Order" WHERE id = t."orderId"))
  ORDER BY t.sequence;
  RETURN NULL;
END $$;

DROP TRIGGER told ON "Portfolio";
CREATE TRIGGER told AFTER INSERT ON "Portfolio" FOR EACH ROW
  WHEN (NEW."userId" IS NOT NULL AND (NEW."resetCount" = 0 OR NEW."gameId" <> 'open'))
  EXECUTE FUNCTION tell_of_join();

CREATE OR REPLACE FUNCTION has_namesake(user_id text, game_id text) RETURNS boolean LANGUAGE sql STABLE
RETURN EXISTS (
  SELECT FROM "User" u JOIN "User" other ON other.id <> u.id
    AND name_key(coalesce(other."plainName", other."lowerId")) = name_key(coalesce(u."plainName", u."lowerId"))
  WHERE u.id = user_id AND (
    EXISTS (SELECT FROM "Membership" WHERE "userId" = other.id AND "gameId" = game_id AND "leftAt" IS NULL)
    OR EXISTS (SELECT FROM "Game" WHERE id = game_id AND "hostId" = other.id)
    OR EXISTS (SELECT FROM "CoHost" WHERE "gameId" = game_id AND "userId" = other.id)));
