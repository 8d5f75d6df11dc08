ALTER TABLE "Portfolio" ADD COLUMN "limitUse" JSONB;
