CREATE TABLE "DatasetHistory" (
    "datasetId" TEXT NOT NULL,
    "months" JSON NOT NULL,

    CONSTRAINT "DatasetHistory_pkey" PRIMARY KEY ("datasetId"),
    CONSTRAINT "DatasetHistory_datasetId_fkey" FOREIGN KEY ("datasetId") REFERENCES "Dataset"("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TYPE "EraPick" AS ENUM ('CHOSEN', 'DRAWN');

ALTER TABLE "Game" ADD COLUMN "era" "EraPick";
