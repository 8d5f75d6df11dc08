-- Every function and trigger of the database as it is today. Only migrations are ever applied: to
-- change one, edit it here and copy it into a new migration. A test holds the two equal.

-- The ledger

-- The one writer of the ledger. It takes an array of changes, at most one a portfolio, and stores
-- each all or nothing. Cash and positions move by the entries alone, so they cannot drift from them.
-- It answers the ids of the portfolios written. It leaves out those that have changed since they were
-- read and, unless it `waits`, those that are locked.
-- Starting a statement costs more than writing a row, so each table is written once for all changes.
CREATE FUNCTION commit_portfolio_change(changes jsonb, waits boolean) RETURNS text[] LANGUAGE plpgsql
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

-- The activity feed

-- The database makes the feed's items, so that none can be missing or made up. An item's id keeps the
-- time that its subject's id begins with, and tells nothing of the rest.
CREATE FUNCTION activity_id(subject_id text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN left(subject_id, 8) || left(md5(subject_id), 16);

-- A trade made while its maker shares none stays out for good. So do a plan's, and sales for bills.
CREATE FUNCTION tell_of_trades() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "Activity" (id, "userId", "gameId", "portfolioId", "transactionId")
  SELECT activity_id(t.id), u.id, p."gameId", p.id, t.id
  FROM added t JOIN "Portfolio" p ON p.id = t."portfolioId" JOIN "User" u ON u.id = t."userId"
  WHERE (u."shareTrades" OR p."teamId" IS NOT NULL)
    AND (p.life IS NULL OR (SELECT origin NOT IN ('PLAN', 'BILL') FROM "Order" WHERE id = t."orderId"))
  ORDER BY t.sequence;
  RETURN NULL;
END $$;

CREATE TRIGGER told AFTER INSERT ON "Transaction" REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT EXECUTE FUNCTION tell_of_trades();

CREATE FUNCTION tell_of_join() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "Activity" (id, "userId", "gameId", "portfolioId")
  VALUES (activity_id(NEW.id), NEW."userId", NEW."gameId", NEW.id);
  RETURN NULL;
END $$;

-- Starting afresh in the open game is no joining.
CREATE TRIGGER told AFTER INSERT ON "Portfolio" FOR EACH ROW
  WHEN (NEW."userId" IS NOT NULL AND (NEW."resetCount" = 0 OR NEW."gameId" <> 'open'))
  EXECUTE FUNCTION tell_of_join();

-- Accounts

-- In lower case and without accents. The unaccent extension is not on every PostgreSQL.
CREATE FUNCTION plain_text(typed text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN replace(replace(replace(
  translate(lower(regexp_replace(normalize(typed, NFKD), '[\u0300-\u036f]', '', 'g')), 'łøđı', 'lodi'),
  'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe');

CREATE FUNCTION set_plain_name() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  NEW."plainName" := plain_text(NEW."fullName");
  RETURN NEW;
END $$;

CREATE TRIGGER set_plain_name BEFORE INSERT OR UPDATE OF "fullName" ON "User"
FOR EACH ROW EXECUTE FUNCTION set_plain_name();

-- What is left of a plain name without spaces, punctuation and invisible characters. It is cut to
-- fit an index.
CREATE FUNCTION name_key(plain text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN left(regexp_replace(plain,
  '[\s.,''_\u00ad\u200b-\u2019\u202a-\u202e\u2060-\u2069\ufe00-\ufe0f\ufeff-]', '', 'g'), 200);

-- Whether another player or host of the game goes by the user's name.
CREATE FUNCTION has_namesake(user_id text, game_id text) RETURNS boolean LANGUAGE sql STABLE
RETURN EXISTS (
  SELECT FROM "User" u JOIN "User" other ON other.id <> u.id
    AND name_key(coalesce(other."plainName", other."lowerId")) = name_key(coalesce(u."plainName", u."lowerId"))
  WHERE u.id = user_id AND (
    EXISTS (SELECT FROM "Membership" WHERE "userId" = other.id AND "gameId" = game_id AND "leftAt" IS NULL)
    OR EXISTS (SELECT FROM "Game" WHERE id = game_id AND "hostId" = other.id)
    OR EXISTS (SELECT FROM "CoHost" WHERE "gameId" = game_id AND "userId" = other.id)));

-- A reset link stands for one password at one address, whichever code changes them.
CREATE FUNCTION withdraw_reset_links() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM "PasswordReset" WHERE "userId" = NEW.id;
  RETURN NULL;
END $$;

CREATE TRIGGER withdraw_reset_links AFTER UPDATE OF "passwordHash", "lowerEmail", disabled ON "User"
FOR EACH ROW
WHEN ((OLD."passwordHash", OLD."lowerEmail", OLD.disabled)
  IS DISTINCT FROM (NEW."passwordHash", NEW."lowerEmail", NEW.disabled))
EXECUTE FUNCTION withdraw_reset_links();
