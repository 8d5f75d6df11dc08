-- Teammates see each other's trades, even those of one who shares none with others.
CREATE OR REPLACE FUNCTION tell_of_trades() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "Activity" (id, "userId", "gameId", "portfolioId", "transactionId")
  SELECT activity_id(t.id), u.id, p."gameId", p.id, t.id
  FROM added t JOIN "Portfolio" p ON p.id = t."portfolioId" JOIN "User" u ON u.id = t."userId"
  WHERE (u."shareTrades" OR p."teamId" IS NOT NULL)
    AND (p.life IS NULL OR (SELECT origin NOT IN ('PLAN', 'BILL') FROM "Order" WHERE id = t."orderId"))
  ORDER BY t.sequence;
  RETURN NULL;
END $$;
