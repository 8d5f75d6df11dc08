CREATE TYPE "BarPeriod" AS ENUM ('DAY', 'WEEK', 'MONTH');
CREATE TYPE "DoubtDecision" AS ENUM ('ACCEPT', 'REPAIR', 'LEAVE_OUT');

ALTER TABLE "DatasetInstrument"
  ADD COLUMN "period" "BarPeriod" NOT NULL DEFAULT 'DAY',
  ADD COLUMN "checked" BOOLEAN NOT NULL DEFAULT false;
UPDATE "DatasetInstrument" SET "checked" = true
  WHERE "datasetId" IN (SELECT "id" FROM "Dataset" WHERE "generated");

ALTER TABLE "DatasetAction" ADD COLUMN "withheld" BOOLEAN NOT NULL DEFAULT false;

-- Existing games get true without an update of their rows.
ALTER TABLE "Game" ADD COLUMN "paysDoubtfulDividends" BOOLEAN NOT NULL DEFAULT true;
ALTER TABLE "Game" ALTER COLUMN "paysDoubtfulDividends" SET DEFAULT false;

CREATE TABLE "DatasetOriginal" (
  "instrumentKey" INTEGER NOT NULL,
  "date" DATE NOT NULL,
  "figures" JSONB NOT NULL,

  CONSTRAINT "DatasetOriginal_pkey" PRIMARY KEY ("instrumentKey", "date")
);

CREATE TABLE "DatasetDoubt" (
  "id" TEXT NOT NULL,
  "instrumentKey" INTEGER NOT NULL,
  "kind" TEXT NOT NULL,
  "date" DATE NOT NULL,
  "lastDate" DATE NOT NULL,
  "decision" "DoubtDecision",
  "detail" JSONB NOT NULL,

  CONSTRAINT "DatasetDoubt_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "DatasetDoubt_instrumentKey_date_idx" ON "DatasetDoubt"("instrumentKey", "date");

ALTER TABLE "DatasetOriginal" ADD CONSTRAINT "DatasetOriginal_instrumentKey_fkey" FOREIGN KEY ("instrumentKey")
  REFERENCES "DatasetInstrument"("key") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "DatasetDoubt" ADD CONSTRAINT "DatasetDoubt_instrumentKey_fkey" FOREIGN KEY ("instrumentKey")
  REFERENCES "DatasetInstrument"("key") ON DELETE CASCADE ON UPDATE CASCADE;
