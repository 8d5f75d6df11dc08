ALTER TYPE "AnnouncementKind" RENAME TO "OldAnnouncementKind";
CREATE TYPE "AnnouncementKind" AS ENUM (
  'END_MOVED', 'TRADING_PAUSED', 'TRADING_RESUMED', 'PLAYER_RESET', 'MESSAGE', 'STEPS_MISSED');

ALTER TABLE "Announcement"
  ALTER COLUMN "kind" TYPE "AnnouncementKind" USING "kind"::text::"AnnouncementKind",
  ADD COLUMN "text" TEXT,
  ADD COLUMN "section" TEXT,
  ADD COLUMN "missedCount" INTEGER,
  ADD COLUMN "firstMissedAt" TIMESTAMPTZ(3),
  ADD COLUMN "lastMissedAt" TIMESTAMPTZ(3);

DROP TYPE "OldAnnouncementKind";

CREATE TABLE "AnnouncementReader" (
  "gameId" TEXT NOT NULL REFERENCES "Game"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "userId" TEXT NOT NULL REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "number" INTEGER NOT NULL,

  CONSTRAINT "AnnouncementReader_pkey" PRIMARY KEY ("gameId", "userId")
);

CREATE INDEX "AnnouncementReader_userId_idx" ON "AnnouncementReader"("userId");
