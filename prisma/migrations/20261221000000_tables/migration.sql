-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "public";

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('USER', 'TEACHER', 'ADMIN');

-- CreateEnum
CREATE TYPE "Language" AS ENUM ('EN', 'FR', 'ES', 'DE');

-- CreateEnum
CREATE TYPE "Currency" AS ENUM ('USD', 'EUR', 'GBP', 'JPY', 'CHF', 'CAD', 'AUD', 'INR', 'SGD', 'CNY', 'HKD');

-- CreateEnum
CREATE TYPE "InstrumentKind" AS ENUM ('STOCK', 'FUND', 'INDEX');

-- CreateEnum
CREATE TYPE "FeedKind" AS ENUM ('SIMULATED', 'REPLAY', 'LIVE');

-- CreateEnum
CREATE TYPE "Execution" AS ENUM ('IMMEDIATE', 'NEXT_PRICE');

-- CreateEnum
CREATE TYPE "TradeType" AS ENUM ('BUY', 'SELL', 'SHORT', 'COVER');

-- CreateEnum
CREATE TYPE "OrderKind" AS ENUM ('MARKET', 'LIMIT', 'STOP', 'STOP_LIMIT', 'TRAILING_STOP');

-- CreateEnum
CREATE TYPE "OrderStatus" AS ENUM ('OPEN', 'FILLED', 'CANCELLED', 'EXPIRED', 'REJECTED');

-- CreateEnum
CREATE TYPE "OrderOrigin" AS ENUM ('PLAYER', 'TAKE_PROFIT', 'STOP_LOSS', 'FORCED_COVER');

-- CreateEnum
CREATE TYPE "TimeInForce" AS ENUM ('DAY', 'GTC');

-- CreateEnum
CREATE TYPE "PostingKind" AS ENUM ('DEPOSIT', 'TRADE', 'SPLIT', 'DIVIDEND', 'SERIES_END');

-- CreateEnum
CREATE TYPE "LedgerAccount" AS ENUM ('CASH', 'POSITION', 'MARKET', 'DIVIDENDS', 'CAPITAL');

-- CreateTable
CREATE TABLE "Install" (
    "id" INTEGER NOT NULL,
    "marketSecret" BYTEA NOT NULL,
    "generatorVersion" INTEGER NOT NULL,
    "quoteIdKey" BYTEA NOT NULL,
    "setupToken" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Install_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "User" (
    "id" TEXT NOT NULL,
    "lowerId" TEXT NOT NULL,
    "email" TEXT,
    "lowerEmail" TEXT,
    "fullName" TEXT,
    "passwordHash" TEXT NOT NULL,
    "language" "Language" NOT NULL,
    "currency" "Currency" NOT NULL,
    "role" "Role" NOT NULL DEFAULT 'USER',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Session" (
    "tokenHash" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Session_pkey" PRIMARY KEY ("tokenHash")
);

-- CreateTable
CREATE TABLE "Guess" (
    "key" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "blockedUntil" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Guess_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "Picture" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "webp" BYTEA NOT NULL,

    CONSTRAINT "Picture_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuditRecord" (
    "id" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "actorId" TEXT,
    "subjectId" TEXT,
    "reason" TEXT,
    "detail" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "AuditRecord_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Dataset" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "ownerId" TEXT,
    "published" BOOLEAN NOT NULL DEFAULT false,
    "generated" BOOLEAN NOT NULL DEFAULT false,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Dataset_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DatasetInstrument" (
    "key" SERIAL NOT NULL,
    "datasetId" TEXT NOT NULL,
    "ticker" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "kind" "InstrumentKind" NOT NULL,
    "currency" TEXT NOT NULL,
    "firstDate" DATE NOT NULL,
    "lastDate" DATE NOT NULL,
    "barCount" INTEGER NOT NULL,

    CONSTRAINT "DatasetInstrument_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "DatasetBar" (
    "instrumentKey" INTEGER NOT NULL,
    "date" DATE NOT NULL,
    "open" DECIMAL NOT NULL,
    "high" DECIMAL NOT NULL,
    "low" DECIMAL NOT NULL,
    "close" DECIMAL NOT NULL,
    "volume" DECIMAL NOT NULL,

    CONSTRAINT "DatasetBar_pkey" PRIMARY KEY ("instrumentKey","date")
);

-- CreateTable
CREATE TABLE "DatasetAction" (
    "instrumentKey" INTEGER NOT NULL,
    "date" DATE NOT NULL,
    "dividend" DECIMAL,
    "splitNewShares" INTEGER,
    "splitOldShares" INTEGER,

    CONSTRAINT "DatasetAction_pkey" PRIMARY KEY ("instrumentKey","date")
);

-- CreateTable
CREATE TABLE "DatasetRate" (
    "datasetId" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "perEuro" DECIMAL NOT NULL,

    CONSTRAINT "DatasetRate_pkey" PRIMARY KEY ("datasetId","currency","date")
);

-- CreateTable
CREATE TABLE "DatasetDownload" (
    "id" TEXT NOT NULL,
    "datasetId" TEXT NOT NULL,
    "fromDate" DATE NOT NULL,
    "toDate" DATE NOT NULL,
    "items" JSONB NOT NULL,
    "dueAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "DatasetDownload_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ProviderState" (
    "id" INTEGER NOT NULL,
    "chosen" TEXT,
    "windowStart" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "windowCount" INTEGER NOT NULL DEFAULT 0,
    "blockedUntil" TIMESTAMPTZ(3),
    "failuresInARow" INTEGER NOT NULL DEFAULT 0,
    "lastFailure" TEXT,
    "lastFailureAt" TIMESTAMPTZ(3),
    "lastSuccessAt" TIMESTAMPTZ(3),

    CONSTRAINT "ProviderState_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "LiveLog" (
    "id" INTEGER NOT NULL,
    "writtenUntil" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "LiveLog_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "LiveTicker" (
    "ticker" TEXT NOT NULL,
    "state" JSONB,
    "failure" TEXT,
    "missingSince" TIMESTAMPTZ(3),
    "nextPollAt" TIMESTAMPTZ(3) NOT NULL,
    "wantedUntil" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "LiveTicker_pkey" PRIMARY KEY ("ticker")
);

-- CreateTable
CREATE TABLE "LiveEvent" (
    "knownAt" TIMESTAMPTZ(3) NOT NULL,
    "ticker" TEXT NOT NULL,
    "isAction" BOOLEAN NOT NULL,
    "event" JSONB NOT NULL,

    CONSTRAINT "LiveEvent_pkey" PRIMARY KEY ("knownAt")
);

-- CreateTable
CREATE TABLE "LiveHistory" (
    "ticker" TEXT NOT NULL,
    "interval" TEXT NOT NULL,
    "series" JSONB,
    "nextFetchAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "LiveHistory_pkey" PRIMARY KEY ("ticker","interval")
);

-- CreateTable
CREATE TABLE "Game" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "feed" "FeedKind" NOT NULL,
    "hostId" TEXT,
    "datasetId" TEXT,
    "joinCode" TEXT,
    "currency" "Currency",
    "startingCash" DECIMAL,
    "startDate" DATE,
    "endDate" DATE,
    "clockDate" DATE,
    "ended" BOOLEAN NOT NULL DEFAULT false,
    "landing" BOOLEAN NOT NULL DEFAULT false,
    "commission" DECIMAL NOT NULL DEFAULT 0,
    "commissionPercent" DECIMAL NOT NULL DEFAULT 0,
    "execution" "Execution" NOT NULL DEFAULT 'IMMEDIATE',
    "allowShort" BOOLEAN NOT NULL DEFAULT false,
    "allowFractions" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Game_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Portfolio" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "gameId" TEXT NOT NULL,
    "resetCount" INTEGER NOT NULL DEFAULT 0,
    "currency" "Currency" NOT NULL,
    "startingCash" DECIMAL NOT NULL,
    "cash" DECIMAL NOT NULL DEFAULT 0,
    "realizedProfit" DECIMAL NOT NULL DEFAULT 0,
    "version" INTEGER NOT NULL DEFAULT 0,
    "openedAt" TIMESTAMPTZ(3) NOT NULL,
    "settledAt" TIMESTAMPTZ(3) NOT NULL,
    "dueAt" TIMESTAMPTZ(3),
    "closedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Portfolio_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Position" (
    "portfolioId" TEXT NOT NULL,
    "ticker" TEXT NOT NULL,
    "quantity" DECIMAL NOT NULL,
    "cost" DECIMAL NOT NULL,

    CONSTRAINT "Position_pkey" PRIMARY KEY ("portfolioId","ticker")
);

-- CreateTable
CREATE TABLE "Order" (
    "id" TEXT NOT NULL,
    "sequence" BIGSERIAL NOT NULL,
    "portfolioId" TEXT NOT NULL,
    "type" "TradeType" NOT NULL,
    "kind" "OrderKind" NOT NULL,
    "origin" "OrderOrigin" NOT NULL,
    "parentId" TEXT,
    "ticker" TEXT NOT NULL,
    "quantity" DECIMAL NOT NULL,
    "limitPrice" DECIMAL,
    "stopPrice" DECIMAL,
    "trailPercent" DECIMAL,
    "takeProfit" DECIMAL,
    "stopLoss" DECIMAL,
    "timeInForce" "TimeInForce" NOT NULL,
    "triggered" BOOLEAN NOT NULL,
    "reservedCash" DECIMAL NOT NULL,
    "status" "OrderStatus" NOT NULL,
    "endReason" TEXT,
    "quoteId" TEXT,
    "note" TEXT,
    "placedAt" TIMESTAMPTZ(3) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3),
    "cancelAt" TIMESTAMPTZ(3),
    "endedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Order_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Transaction" (
    "id" TEXT NOT NULL,
    "sequence" BIGSERIAL NOT NULL,
    "portfolioId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "orderId" TEXT NOT NULL,
    "type" "TradeType" NOT NULL,
    "ticker" TEXT NOT NULL,
    "quantity" DECIMAL NOT NULL,
    "price" DECIMAL NOT NULL,
    "priceCurrency" TEXT NOT NULL,
    "fxRate" DECIMAL NOT NULL,
    "fee" DECIMAL NOT NULL,
    "amount" DECIMAL NOT NULL,
    "quoteId" TEXT,
    "fillRule" TEXT NOT NULL,
    "basis" JSONB NOT NULL,
    "note" TEXT,
    "date" TIMESTAMPTZ(3) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Transaction_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Posting" (
    "id" TEXT NOT NULL,
    "sequence" BIGSERIAL NOT NULL,
    "portfolioId" TEXT NOT NULL,
    "kind" "PostingKind" NOT NULL,
    "eventKey" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "ticker" TEXT,
    "detail" JSONB NOT NULL,
    "cashAfter" DECIMAL NOT NULL,
    "date" TIMESTAMPTZ(3) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Posting_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "LedgerEntry" (
    "postingId" TEXT NOT NULL,
    "account" "LedgerAccount" NOT NULL,
    "amount" DECIMAL NOT NULL,
    "quantity" DECIMAL NOT NULL,

    CONSTRAINT "LedgerEntry_pkey" PRIMARY KEY ("postingId","account")
);

-- CreateTable
CREATE TABLE "IdempotencyKey" (
    "userId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "outcome" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "IdempotencyKey_pkey" PRIMARY KEY ("userId","key")
);

-- CreateIndex
CREATE UNIQUE INDEX "User_lowerId_key" ON "User"("lowerId");

-- CreateIndex
CREATE UNIQUE INDEX "User_lowerEmail_key" ON "User"("lowerEmail");

-- CreateIndex
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Picture_userId_key" ON "Picture"("userId");

-- CreateIndex
CREATE INDEX "AuditRecord_createdAt_idx" ON "AuditRecord"("createdAt");

-- CreateIndex
CREATE INDEX "Dataset_ownerId_idx" ON "Dataset"("ownerId");

-- CreateIndex
CREATE UNIQUE INDEX "DatasetInstrument_datasetId_ticker_key" ON "DatasetInstrument"("datasetId", "ticker");

-- CreateIndex
CREATE INDEX "DatasetDownload_datasetId_idx" ON "DatasetDownload"("datasetId");

-- CreateIndex
CREATE INDEX "DatasetDownload_dueAt_idx" ON "DatasetDownload"("dueAt");

-- CreateIndex
CREATE INDEX "LiveEvent_ticker_isAction_knownAt_idx" ON "LiveEvent"("ticker", "isAction", "knownAt");

-- CreateIndex
CREATE UNIQUE INDEX "Game_joinCode_key" ON "Game"("joinCode");

-- CreateIndex
CREATE INDEX "Game_hostId_idx" ON "Game"("hostId");

-- CreateIndex
CREATE INDEX "Game_datasetId_idx" ON "Game"("datasetId");

-- CreateIndex
CREATE INDEX "Portfolio_gameId_idx" ON "Portfolio"("gameId");

-- CreateIndex
CREATE INDEX "Portfolio_dueAt_idx" ON "Portfolio"("dueAt");

-- CreateIndex
CREATE UNIQUE INDEX "Portfolio_userId_gameId_resetCount_key" ON "Portfolio"("userId", "gameId", "resetCount");

-- CreateIndex
CREATE INDEX "Order_portfolioId_status_sequence_idx" ON "Order"("portfolioId", "status", "sequence");

-- CreateIndex
CREATE UNIQUE INDEX "Order_portfolioId_quoteId_key" ON "Order"("portfolioId", "quoteId");

-- CreateIndex
CREATE UNIQUE INDEX "Transaction_sequence_key" ON "Transaction"("sequence");

-- CreateIndex
CREATE UNIQUE INDEX "Transaction_orderId_key" ON "Transaction"("orderId");

-- CreateIndex
CREATE INDEX "Transaction_userId_sequence_idx" ON "Transaction"("userId", "sequence");

-- CreateIndex
CREATE INDEX "Transaction_portfolioId_sequence_idx" ON "Transaction"("portfolioId", "sequence");

-- CreateIndex
CREATE INDEX "Posting_portfolioId_sequence_idx" ON "Posting"("portfolioId", "sequence");

-- CreateIndex
CREATE UNIQUE INDEX "Posting_portfolioId_eventKey_revision_key" ON "Posting"("portfolioId", "eventKey", "revision");

-- CreateIndex
CREATE INDEX "IdempotencyKey_createdAt_idx" ON "IdempotencyKey"("createdAt");

-- AddForeignKey
ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Picture" ADD CONSTRAINT "Picture_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AuditRecord" ADD CONSTRAINT "AuditRecord_actorId_fkey" FOREIGN KEY ("actorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AuditRecord" ADD CONSTRAINT "AuditRecord_subjectId_fkey" FOREIGN KEY ("subjectId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Dataset" ADD CONSTRAINT "Dataset_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DatasetInstrument" ADD CONSTRAINT "DatasetInstrument_datasetId_fkey" FOREIGN KEY ("datasetId") REFERENCES "Dataset"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DatasetBar" ADD CONSTRAINT "DatasetBar_instrumentKey_fkey" FOREIGN KEY ("instrumentKey") REFERENCES "DatasetInstrument"("key") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DatasetAction" ADD CONSTRAINT "DatasetAction_instrumentKey_fkey" FOREIGN KEY ("instrumentKey") REFERENCES "DatasetInstrument"("key") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DatasetRate" ADD CONSTRAINT "DatasetRate_datasetId_fkey" FOREIGN KEY ("datasetId") REFERENCES "Dataset"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DatasetDownload" ADD CONSTRAINT "DatasetDownload_datasetId_fkey" FOREIGN KEY ("datasetId") REFERENCES "Dataset"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Game" ADD CONSTRAINT "Game_hostId_fkey" FOREIGN KEY ("hostId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Game" ADD CONSTRAINT "Game_datasetId_fkey" FOREIGN KEY ("datasetId") REFERENCES "Dataset"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Portfolio" ADD CONSTRAINT "Portfolio_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Portfolio" ADD CONSTRAINT "Portfolio_gameId_fkey" FOREIGN KEY ("gameId") REFERENCES "Game"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Position" ADD CONSTRAINT "Position_portfolioId_fkey" FOREIGN KEY ("portfolioId") REFERENCES "Portfolio"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Order" ADD CONSTRAINT "Order_portfolioId_fkey" FOREIGN KEY ("portfolioId") REFERENCES "Portfolio"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Transaction" ADD CONSTRAINT "Transaction_portfolioId_fkey" FOREIGN KEY ("portfolioId") REFERENCES "Portfolio"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Transaction" ADD CONSTRAINT "Transaction_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Posting" ADD CONSTRAINT "Posting_portfolioId_fkey" FOREIGN KEY ("portfolioId") REFERENCES "Portfolio"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LedgerEntry" ADD CONSTRAINT "LedgerEntry_postingId_fkey" FOREIGN KEY ("postingId") REFERENCES "Posting"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "IdempotencyKey" ADD CONSTRAINT "IdempotencyKey_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
