ALTER TABLE "Game"
  ADD COLUMN "forecastCount" INTEGER NOT NULL DEFAULT 0,
  ADD COLUMN "forecastsCloseAt" TIMESTAMPTZ(3);

CREATE TYPE "ForecastKind" AS ENUM ('BEATS_INDEX', 'RISES', 'FALLS');
CREATE TYPE "ForecastHorizon" AS ENUM ('WEEK', 'MONTH', 'QUARTER', 'YEAR');
CREATE TYPE "ForecastEndReason" AS ENUM ('TAKEOVER', 'BANKRUPTCY', 'UNKNOWN');

CREATE TABLE "Forecast" (
  "id" TEXT PRIMARY KEY,
  "sequence" BIGSERIAL NOT NULL,
  "gameId" TEXT NOT NULL REFERENCES "Game"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "kind" "ForecastKind" NOT NULL,
  "ticker" TEXT NOT NULL,
  "indexTicker" TEXT,
  "fallPercent" INTEGER,
  "horizon" "ForecastHorizon" NOT NULL,
  "withDividends" BOOLEAN NOT NULL,
  "startAt" TIMESTAMPTZ(3) NOT NULL,
  "resolvedAt" TIMESTAMPTZ(3),
  "outcome" BOOLEAN,
  "returnPercent" DECIMAL,
  "indexPercent" DECIMAL,
  "endReason" "ForecastEndReason"
);
CREATE INDEX "Forecast_gameId_sequence_idx" ON "Forecast"("gameId", "sequence");

CREATE TABLE "ForecastAnswer" (
  "forecastId" TEXT NOT NULL REFERENCES "Forecast"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "userId" TEXT NOT NULL REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "probabilityPercent" INTEGER NOT NULL CHECK ("probabilityPercent" BETWEEN 0 AND 100),
  "answeredAt" TIMESTAMPTZ(3) NOT NULL,
  PRIMARY KEY ("forecastId", "userId")
);
CREATE INDEX "ForecastAnswer_userId_idx" ON "ForecastAnswer"("userId");
