ALTER TABLE "User" ADD COLUMN "listedName" TEXT, ADD COLUMN "schoolId" TEXT, ADD COLUMN "schoolEmail" TEXT;
UPDATE "User" SET "listedName" = "fullName" WHERE "pupil";

CREATE TABLE "PlayerSection" (
  "gameId" TEXT NOT NULL,
  "userId" TEXT NOT NULL,
  "section" TEXT NOT NULL,

  CONSTRAINT "PlayerSection_pkey" PRIMARY KEY ("gameId", "userId")
);

CREATE INDEX "PlayerSection_userId_idx" ON "PlayerSection"("userId");

ALTER TABLE "PlayerSection" ADD CONSTRAINT "PlayerSection_gameId_fkey" FOREIGN KEY ("gameId")
  REFERENCES "Game"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "PlayerSection" ADD CONSTRAINT "PlayerSection_userId_fkey" FOREIGN KEY ("userId")
  REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
