CREATE TABLE "ServiceFailure" (
    "service" TEXT NOT NULL,
    "fault" TEXT NOT NULL,
    "failedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "ServiceFailure_pkey" PRIMARY KEY ("service")
);
