-- In two steps, so that older orders keep a null.
ALTER TABLE "Order" ADD COLUMN "createdAt" TIMESTAMPTZ(3);
ALTER TABLE "Order" ALTER COLUMN "createdAt" SET DEFAULT CURRENT_TIMESTAMP;

CREATE TABLE "Assignment" (
  "id" TEXT PRIMARY KEY,
  "sequence" BIGSERIAL NOT NULL,
  "gameId" TEXT NOT NULL REFERENCES "Game"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "title" TEXT NOT NULL,
  "instructions" TEXT NOT NULL DEFAULT '',
  "opensAt" TIMESTAMPTZ(3),
  "dueAt" TIMESTAMPTZ(3),
  "openedOn" DATE,
  "dueOn" DATE,
  "acceptsLate" BOOLEAN NOT NULL DEFAULT false,
  "showKeys" BOOLEAN NOT NULL DEFAULT false
);
CREATE INDEX "Assignment_gameId_idx" ON "Assignment"("gameId");

CREATE TABLE "Task" (
  "id" TEXT PRIMARY KEY,
  "assignmentId" TEXT NOT NULL REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "place" INTEGER NOT NULL,
  "points" INTEGER NOT NULL,
  "terms" JSONB NOT NULL
);
CREATE INDEX "Task_assignmentId_idx" ON "Task"("assignmentId");

CREATE TABLE "Submission" (
  "assignmentId" TEXT NOT NULL REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "userId" TEXT NOT NULL REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "handedInAt" TIMESTAMPTZ(3),
  "excused" BOOLEAN NOT NULL DEFAULT false,
  "lateAccepted" BOOLEAN NOT NULL DEFAULT false,
  "overridePoints" DOUBLE PRECISION,
  "comment" TEXT NOT NULL DEFAULT '',
  PRIMARY KEY ("assignmentId", "userId")
);
CREATE INDEX "Submission_userId_idx" ON "Submission"("userId");

CREATE TYPE "Earned" AS ENUM ('ON_TIME', 'LATE');

CREATE TABLE "Work" (
  "taskId" TEXT NOT NULL REFERENCES "Task"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "userId" TEXT NOT NULL REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "earned" "Earned",
  "groundId" TEXT,
  "groundCorrections" INTEGER,
  "text" TEXT NOT NULL DEFAULT '',
  "choice" INTEGER,
  "revision" INTEGER NOT NULL DEFAULT 0,
  "answeredAt" TIMESTAMPTZ(3),
  "keyShown" BOOLEAN NOT NULL DEFAULT false,
  "points" DOUBLE PRECISION,
  "comment" TEXT NOT NULL DEFAULT '',
  PRIMARY KEY ("taskId", "userId")
);
CREATE INDEX "Work_userId_idx" ON "Work"("userId");

CREATE TABLE "TaskCheck" (
  "portfolioId" TEXT PRIMARY KEY REFERENCES "Portfolio"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "version" INTEGER NOT NULL,
  "tasksHash" TEXT NOT NULL,
  "dueAt" TIMESTAMPTZ(3)
);
