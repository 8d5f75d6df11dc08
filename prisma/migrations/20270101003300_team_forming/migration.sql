ALTER TABLE "Team" ADD COLUMN "joinCode" TEXT;

ALTER TABLE "Announcement"
  ADD COLUMN "teamId" TEXT REFERENCES "Team"("id") ON DELETE CASCADE ON UPDATE CASCADE;
CREATE INDEX "Announcement_teamId_idx" ON "Announcement"("teamId");
