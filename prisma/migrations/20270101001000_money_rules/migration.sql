ALTER TABLE "Game"
  ADD COLUMN "cashRatePercent" DECIMAL NOT NULL DEFAULT 0,
  ADD COLUMN "loanRatePercent" DECIMAL NOT NULL DEFAULT 0,
  ADD COLUMN "borrowFeePercent" DECIMAL NOT NULL DEFAULT 0,
  ADD COLUMN "floatingRates" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "allowMargin" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "allowBonds" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "allowOptions" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "capExemptsFunds" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "benchmarkTicker" TEXT,
  ADD COLUMN "maxTrades" INTEGER,
  ADD COLUMN "minPrice" DECIMAL,
  ADD COLUMN "maxVolumePercent" DECIMAL,
  ADD COLUMN "allowedTickers" TEXT[] DEFAULT ARRAY[]::TEXT[];

ALTER TABLE "Portfolio" ADD COLUMN "accruals" JSONB;

ALTER TYPE "RankBy" RENAME TO "RankBy_old";
CREATE TYPE "RankBy" AS ENUM ('RETURN', 'SHARPE', 'RISK_ADJUSTED', 'WEALTH');
ALTER TABLE "Game"
  ALTER COLUMN "rankBy" DROP DEFAULT,
  ALTER COLUMN "rankBy" TYPE "RankBy" USING "rankBy"::text::"RankBy",
  ALTER COLUMN "rankBy" SET DEFAULT 'RETURN';
DROP TYPE "RankBy_old";

ALTER TYPE "OrderOrigin" RENAME TO "OrderOrigin_old";
CREATE TYPE "OrderOrigin" AS ENUM ('PLAYER', 'TAKE_PROFIT', 'STOP_LOSS', 'FORCED_COVER', 'MARGIN_CALL', 'PLAN', 'BILL', 'CALL_PAYMENT');
ALTER TABLE "Order"
  ALTER COLUMN "origin" TYPE "OrderOrigin" USING "origin"::text::"OrderOrigin";
DROP TYPE "OrderOrigin_old";

ALTER TYPE "PostingKind" RENAME TO "PostingKind_old";
CREATE TYPE "PostingKind" AS ENUM ('DEPOSIT', 'TRADE', 'SPLIT', 'DIVIDEND', 'SERIES_END', 'INTEREST', 'PAY', 'BILL', 'WINDFALL', 'COUPON');
ALTER TABLE "Posting"
  ALTER COLUMN "kind" TYPE "PostingKind" USING "kind"::text::"PostingKind";
DROP TYPE "PostingKind_old";

ALTER TYPE "LedgerAccount" RENAME TO "LedgerAccount_old";
CREATE TYPE "LedgerAccount" AS ENUM ('CASH', 'POSITION', 'MARKET', 'DIVIDENDS', 'CAPITAL', 'INTEREST');
ALTER TABLE "LedgerEntry"
  ALTER COLUMN "account" TYPE "LedgerAccount" USING "account"::text::"LedgerAccount";
DROP TYPE "LedgerAccount_old";
