ALTER TABLE "Game"
  ADD COLUMN "pauseEveryFiveYears" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "pauseAfterCrash" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "pausedFor" JSONB,
  ADD COLUMN "crashWatch" JSONB;

UPDATE "Game" SET "pausedFor" = '{"news": true}' WHERE "pausedForNews";

ALTER TABLE "Game" DROP COLUMN "pausedForNews";
