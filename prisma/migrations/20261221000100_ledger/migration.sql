-- NUMERIC admits NaN and infinities, which compare above every number; "< 'Infinity'" bars both.
ALTER TABLE "Install" ADD CONSTRAINT "Install_single_row" CHECK (id = 1);
ALTER TABLE "Order" ADD CONSTRAINT "Order_positive" CHECK (quantity > 0 AND "reservedCash" >= 0);
ALTER TABLE "Transaction" ADD CONSTRAINT "Transaction_positive"
  CHECK (quantity > 0 AND price > 0 AND "fxRate" > 0 AND fee >= 0);
ALTER TABLE "LedgerEntry" ADD CONSTRAINT "LedgerEntry_finite"
  CHECK (abs(amount) < 'Infinity' AND abs(quantity) < 'Infinity');

-- Each statement must balance by itself, so the ledger as a whole always does.
CREATE FUNCTION refuse_unbalanced_entries() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (
    SELECT FROM added GROUP BY "postingId" HAVING sum(amount) <> 0 OR sum(quantity) <> 0
  ) THEN
    RAISE EXCEPTION 'ledger entries must balance' USING ERRCODE = 'check_violation';
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER balanced AFTER INSERT ON "LedgerEntry" REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_unbalanced_entries();

-- A cascade removes the parent first, so a row may go only when its whole portfolio does.
CREATE FUNCTION refuse_ledger_edit() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' THEN
    IF TG_TABLE_NAME = 'Posting' THEN
      PERFORM FROM "Portfolio" WHERE id = OLD."portfolioId";
    ELSE
      PERFORM FROM "Posting" WHERE id = OLD."postingId";
    END IF;
    IF NOT FOUND THEN
      RETURN OLD;
    END IF;
  END IF;
  RAISE EXCEPTION 'the ledger is append-only' USING ERRCODE = 'check_violation';
END $$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON "Posting"
  FOR EACH ROW EXECUTE FUNCTION refuse_ledger_edit();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON "LedgerEntry"
  FOR EACH ROW EXECUTE FUNCTION refuse_ledger_edit();
CREATE TRIGGER never_truncated BEFORE TRUNCATE ON "Posting"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_ledger_edit();
CREATE TRIGGER never_truncated BEFORE TRUNCATE ON "LedgerEntry"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_ledger_edit();

-- The one writer of the ledger. It stores everything that happened to a portfolio, all or nothing,
-- in one round trip. Cash and positions move by the entries alone, so they cannot drift from them.
-- It answers false, and writes nothing, if the portfolio has changed since the caller read it.
CREATE FUNCTION commit_portfolio_change(change jsonb) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  portfolio_id text := change->>'portfolioId';
  owner_id text;
BEGIN
  UPDATE "Portfolio" p
  SET version = p.version + 1,
      cash = p.cash + moved.cash,
      "realizedProfit" = p."realizedProfit" - moved.market,
      "settledAt" = (change->>'settledAt')::timestamptz,
      "dueAt" = (change->>'dueAt')::timestamptz
  FROM (
    SELECT coalesce(sum(amount) FILTER (WHERE account = 'CASH'), 0) AS cash,
           coalesce(sum(amount) FILTER (WHERE account = 'MARKET'), 0) AS market
    FROM jsonb_populate_recordset(NULL::"LedgerEntry", change->'entries')
  ) moved
  WHERE p.id = portfolio_id AND p.version = (change->>'version')::int
  RETURNING p."userId" INTO owner_id;
  IF NOT FOUND THEN
    RETURN false;
  END IF;

  IF jsonb_array_length(change->'orders') > 0 THEN
    INSERT INTO "Order" (
      id, "portfolioId", type, kind, origin, "parentId", ticker, quantity, "limitPrice",
      "stopPrice", "trailPercent", "takeProfit", "stopLoss", "timeInForce", triggered,
      "reservedCash", status, "endReason", "quoteId", note, "placedAt", "expiresAt", "cancelAt",
      "endedAt")
    SELECT
      id, portfolio_id, type, kind, origin, "parentId", ticker, quantity, "limitPrice",
      "stopPrice", "trailPercent", "takeProfit", "stopLoss", "timeInForce", triggered,
      "reservedCash", status, "endReason", "quoteId", note, "placedAt", "expiresAt", "cancelAt",
      "endedAt"
    FROM jsonb_populate_recordset(NULL::"Order", change->'orders')
    ON CONFLICT (id) DO UPDATE SET
      quantity = excluded.quantity, "limitPrice" = excluded."limitPrice",
      "stopPrice" = excluded."stopPrice", "takeProfit" = excluded."takeProfit",
      "stopLoss" = excluded."stopLoss", triggered = excluded.triggered,
      "reservedCash" = excluded."reservedCash", status = excluded.status,
      "cancelAt" = excluded."cancelAt",
      "endReason" = excluded."endReason", "endedAt" = excluded."endedAt";
  END IF;

  IF jsonb_array_length(change->'transactions') > 0 THEN
    INSERT INTO "Transaction" (
      id, "portfolioId", "userId", "orderId", type, ticker, quantity, price, "priceCurrency",
      "fxRate", fee, amount, "quoteId", "fillRule", basis, note, date, "createdAt")
    SELECT
      id, portfolio_id, owner_id, "orderId", type, ticker, quantity, price, "priceCurrency",
      "fxRate", fee, amount, "quoteId", "fillRule", basis, note, date, "createdAt"
    FROM jsonb_populate_recordset(NULL::"Transaction", change->'transactions');
  END IF;

  IF jsonb_array_length(change->'postings') > 0 THEN
    INSERT INTO "Posting" (
      id, "portfolioId", kind, "eventKey", revision, ticker, detail, "cashAfter", date)
    SELECT id, portfolio_id, kind, "eventKey", revision, ticker, detail, "cashAfter", date
    FROM jsonb_populate_recordset(NULL::"Posting", change->'postings');

    INSERT INTO "LedgerEntry" ("postingId", account, amount, quantity)
    SELECT "postingId", account, amount, quantity
    FROM jsonb_populate_recordset(NULL::"LedgerEntry", change->'entries');

    INSERT INTO "Position" AS held ("portfolioId", ticker, quantity, cost)
    SELECT portfolio_id, ticker, sum(quantity), sum(amount)
    FROM jsonb_to_recordset(change->'entries')
      AS entry(account text, ticker text, amount numeric, quantity numeric)
    WHERE account = 'POSITION'
    GROUP BY ticker
    ON CONFLICT ("portfolioId", ticker) DO UPDATE
      SET quantity = held.quantity + excluded.quantity, cost = held.cost + excluded.cost;

    DELETE FROM "Position" WHERE "portfolioId" = portfolio_id AND quantity = 0 AND cost = 0;
  END IF;

  IF change ? 'idempotency' THEN
    INSERT INTO "IdempotencyKey" ("userId", key, fingerprint, outcome)
    SELECT owner_id, key, fingerprint, outcome
    FROM jsonb_populate_record(NULL::"IdempotencyKey", change->'idempotency');
  END IF;

  IF change ? 'events' THEN
    PERFORM pg_notify('paperstreet', event::text) FROM jsonb_array_elements(change->'events') event;
  END IF;
  RETURN true;
END $$;
