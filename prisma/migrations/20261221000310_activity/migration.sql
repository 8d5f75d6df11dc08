-- The database makes the feed's items, so that none can be missing or made up. An item's id keeps the
-- time that its subject's id begins with, and tells nothing of the rest.
CREATE FUNCTION activity_id(subject_id text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN left(subject_id, 8) || left(md5(subject_id), 16);

-- A trade made while its owner shares none stays out for good.
CREATE FUNCTION tell_of_trade() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "Activity" (id, "userId", "gameId", "portfolioId", "transactionId")
  SELECT activity_id(NEW.id), u.id, p."gameId", p.id, NEW.id
  FROM "Portfolio" p JOIN "User" u ON u.id = p."userId"
  WHERE p.id = NEW."portfolioId" AND u."shareTrades";
  RETURN NULL;
END $$;

CREATE TRIGGER told AFTER INSERT ON "Transaction" FOR EACH ROW EXECUTE FUNCTION tell_of_trade();

CREATE FUNCTION tell_of_join() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "Activity" (id, "userId", "gameId", "portfolioId")
  VALUES (activity_id(NEW.id), NEW."userId", NEW."gameId", NEW.id);
  RETURN NULL;
END $$;

-- Starting afresh in the open game is no joining.
CREATE TRIGGER told AFTER INSERT ON "Portfolio" FOR EACH ROW
  WHEN (NEW."resetCount" = 0 OR NEW."gameId" <> 'open') EXECUTE FUNCTION tell_of_join();
