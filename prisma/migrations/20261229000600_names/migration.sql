ALTER TABLE "User" ADD COLUMN "formerName" TEXT, ADD COLUMN "nameLocked" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "CoHost" ADD COLUMN "chosen" BOOLEAN NOT NULL DEFAULT true;

-- What is left of a plain name without spaces, punctuation and invisible characters. It is cut to
-- fit an index.
CREATE FUNCTION name_key(plain text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN left(regexp_replace(plain,
  '[\s.,''_\u00ad\u200b-\u2019\u202a-\u202e\u2060-\u2069\ufe00-\ufe0f\ufeff-]', '', 'g'), 200);

-- Whether another player or host of the game goes by the user's name.
CREATE FUNCTION has_namesake(user_id text, game_id text) RETURNS boolean LANGUAGE sql STABLE
RETURN EXISTS (
  SELECT FROM "User" u JOIN "User" other ON other.id <> u.id
    AND name_key(coalesce(other."plainName", other."lowerId")) = name_key(coalesce(u."plainName", u."lowerId"))
  WHERE u.id = user_id AND (
    EXISTS (SELECT FROM "Portfolio" WHERE "userId" = other.id AND "gameId" = game_id AND "closedAt" IS NULL)
    OR EXISTS (SELECT FROM "Game" WHERE id = game_id AND "hostId" = other.id)
    OR EXISTS (SELECT FROM "CoHost" WHERE "gameId" = game_id AND "userId" = other.id)));

CREATE INDEX "User_name_key" ON "User" (name_key(coalesce("plainName", "lowerId")));
