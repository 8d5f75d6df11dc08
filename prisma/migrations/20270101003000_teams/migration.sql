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
