ALTER TABLE "PriceAlert" ADD COLUMN "setAt" TIMESTAMPTZ(3) NOT NULL;

CREATE INDEX "PriceAlert_triggeredAt_checkedAt_idx" ON "PriceAlert"("triggeredAt", "checkedAt");
