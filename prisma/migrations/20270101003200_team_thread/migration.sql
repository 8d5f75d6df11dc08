CREATE TABLE "TeamMessage" (
  "id" TEXT PRIMARY KEY,
  "sequence" BIGSERIAL NOT NULL,
  "teamId" TEXT NOT NULL REFERENCES "Team"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "userId" TEXT NOT NULL REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "text" TEXT NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX "TeamMessage_teamId_sequence_idx" ON "TeamMessage"("teamId", "sequence");
CREATE INDEX "TeamMessage_userId_idx" ON "TeamMessage"("userId");
