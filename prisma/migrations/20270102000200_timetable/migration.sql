ALTER TABLE "Game"
  ADD COLUMN "timetable" JSONB,
  ADD COLUMN "nextStepAt" TIMESTAMPTZ(3);

CREATE INDEX "Game_nextStepAt_idx" ON "Game"("nextStepAt");
