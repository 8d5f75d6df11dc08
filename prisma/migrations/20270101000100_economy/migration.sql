CREATE TABLE "DatasetEconomy" (
    "datasetId" TEXT NOT NULL,
    "months" JSON NOT NULL,
    "news" JSON NOT NULL,
    "yields" JSON NOT NULL,

    CONSTRAINT "DatasetEconomy_pkey" PRIMARY KEY ("datasetId"),
    CONSTRAINT "DatasetEconomy_datasetId_fkey" FOREIGN KEY ("datasetId") REFERENCES "Dataset"("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "DatasetFacts" (
    "instrumentKey" INTEGER NOT NULL,
    "facts" JSON NOT NULL,
    "hindsight" JSON NOT NULL,

    CONSTRAINT "DatasetFacts_pkey" PRIMARY KEY ("instrumentKey"),
    CONSTRAINT "DatasetFacts_instrumentKey_fkey" FOREIGN KEY ("instrumentKey") REFERENCES "DatasetInstrument"("key") ON DELETE CASCADE ON UPDATE CASCADE
);
