ALTER TABLE "User" ADD COLUMN "hasSignedIn" BOOLEAN NOT NULL DEFAULT false;

-- Past sign-ins were not kept, so this goes by the traces that they leave.
UPDATE "User" SET "hasSignedIn" = true
WHERE NOT pupil OR id IN (SELECT "userId" FROM "Session") OR id IN (SELECT "userId" FROM "Transaction");
