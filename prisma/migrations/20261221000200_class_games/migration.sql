-- CreateEnum
CREATE TYPE "RankBy" AS ENUM ('RETURN', 'SHARPE');

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "createdById" TEXT,
ADD COLUMN     "pupil" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Game" ADD COLUMN     "allowLateJoin" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "blind" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "dayLengthMs" INTEGER NOT NULL DEFAULT 2000,
ADD COLUMN     "dayShift" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "dueAt" TIMESTAMPTZ(3),
ADD COLUMN     "endedAt" TIMESTAMPTZ(3),
ADD COLUMN     "finalPrices" JSONB,
ADD COLUMN     "maxPositionPercent" DECIMAL,
ADD COLUMN     "public" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "rankBy" "RankBy" NOT NULL DEFAULT 'RETURN',
ADD COLUMN     "requireNote" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "showHoldings" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Portfolio" ADD COLUMN     "adjustedCash" DECIMAL NOT NULL DEFAULT 0,
ADD COLUMN     "returnBase" DECIMAL;

-- CreateTable
CREATE TABLE "CoHost" (
    "gameId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,

    CONSTRAINT "CoHost_pkey" PRIMARY KEY ("gameId","userId")
);

-- CreateTable
CREATE TABLE "Disguise" (
    "gameId" TEXT NOT NULL,
    "masks" JSONB NOT NULL,

    CONSTRAINT "Disguise_pkey" PRIMARY KEY ("gameId")
);

-- CreateIndex
CREATE INDEX "CoHost_userId_idx" ON "CoHost"("userId");

-- CreateIndex
CREATE INDEX "User_createdById_idx" ON "User"("createdById");

-- CreateIndex
CREATE INDEX "Game_dueAt_idx" ON "Game"("dueAt");

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_createdById_fkey" FOREIGN KEY ("createdById") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CoHost" ADD CONSTRAINT "CoHost_gameId_fkey" FOREIGN KEY ("gameId") REFERENCES "Game"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CoHost" ADD CONSTRAINT "CoHost_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Disguise" ADD CONSTRAINT "Disguise_gameId_fkey" FOREIGN KEY ("gameId") REFERENCES "Game"("id") ON DELETE CASCADE ON UPDATE CASCADE;
