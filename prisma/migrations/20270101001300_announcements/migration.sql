ALTER TABLE "Game"
  ADD COLUMN "tradingPaused" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "announcementCount" INTEGER NOT NULL DEFAULT 0;

CREATE TYPE "AnnouncementKind" AS ENUM ('END_MOVED', 'TRADING_PAUSED', 'TRADING_RESUMED', 'PLAYER_RESET');

CREATE TABLE "Announcement" (
  "gameId" TEXT NOT NULL,
  "number" INTEGER NOT NULL,
  "kind" "AnnouncementKind" NOT NULL,
  "hostId" TEXT,
  "playerId" TEXT,
  "portfolioId" TEXT,
  "previousEndDate" DATE,
  "endDate" DATE,
  "date" TIMESTAMPTZ(3) NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL,

  CONSTRAINT "Announcement_pkey" PRIMARY KEY ("gameId", "number")
);

CREATE INDEX "Announcement_hostId_idx" ON "Announcement"("hostId");
CREATE INDEX "Announcement_playerId_idx" ON "Announcement"("playerId");

ALTER TABLE "Announcement" ADD CONSTRAINT "Announcement_gameId_fkey" FOREIGN KEY ("gameId")
  REFERENCES "Game"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Announcement" ADD CONSTRAINT "Announcement_hostId_fkey" FOREIGN KEY ("hostId")
  REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Announcement" ADD CONSTRAINT "Announcement_playerId_fkey" FOREIGN KEY ("playerId")
  REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
