CREATE TYPE "ProposalStatus" AS ENUM ('OPEN', 'PASSED', 'FAILED', 'REJECTED', 'EXPIRED', 'WITHDRAWN');
CREATE TYPE "Vote" AS ENUM ('FOR', 'AGAINST');

CREATE TABLE "Proposal" (
  "id" TEXT PRIMARY KEY,
  "sequence" BIGSERIAL NOT NULL,
  "portfolioId" TEXT NOT NULL REFERENCES "Portfolio"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "userId" TEXT REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE,
  "note" TEXT,
  "cancels" JSONB NOT NULL DEFAULT '[]',
  "plan" JSONB,
  "status" "ProposalStatus" NOT NULL,
  "cause" JSONB,
  "votesFor" INTEGER NOT NULL,
  "votesAgainst" INTEGER NOT NULL,
  "memberCount" INTEGER NOT NULL,
  "recount" BOOLEAN NOT NULL DEFAULT false,
  "proposedAt" TIMESTAMPTZ(3) NOT NULL,
  "decidedAt" TIMESTAMPTZ(3),
  "expiresAt" TIMESTAMPTZ(3) NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL
);
CREATE INDEX "Proposal_portfolioId_sequence_idx" ON "Proposal"("portfolioId", "sequence");
CREATE INDEX "Proposal_status_idx" ON "Proposal"("status");
CREATE INDEX "Proposal_userId_idx" ON "Proposal"("userId");

CREATE TABLE "ProposedOrder" (
  "proposalId" TEXT NOT NULL REFERENCES "Proposal"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "place" INTEGER NOT NULL,
  "type" "TradeType" NOT NULL,
  "ticker" TEXT NOT NULL,
  "quantity" DECIMAL NOT NULL,
  "terms" JSONB NOT NULL,
  "priceCurrency" TEXT NOT NULL,
  "proposedPrice" DECIMAL NOT NULL,
  "decidedPrice" DECIMAL,
  "orderId" TEXT,
  PRIMARY KEY ("proposalId", "place")
);

CREATE TABLE "ProposalVote" (
  "proposalId" TEXT NOT NULL REFERENCES "Proposal"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "userId" TEXT NOT NULL REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "vote" "Vote" NOT NULL,
  "castAt" TIMESTAMPTZ(3) NOT NULL,
  PRIMARY KEY ("proposalId", "userId")
);
CREATE INDEX "ProposalVote_userId_idx" ON "ProposalVote"("userId");
