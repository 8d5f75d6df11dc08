-- In lower case and without accents. The unaccent extension is not on every PostgreSQL.
CREATE FUNCTION plain_text(typed text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN replace(replace(replace(
  translate(lower(regexp_replace(normalize(typed, NFKD), '[\u0300-\u036f]', '', 'g')), 'łøđı', 'lodi'),
  'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe');

ALTER TABLE "User" ADD COLUMN "plainName" TEXT;
UPDATE "User" SET "plainName" = plain_text("fullName");

CREATE FUNCTION set_plain_name() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  NEW."plainName" := plain_text(NEW."fullName");
  RETURN NEW;
END $$;

CREATE TRIGGER set_plain_name BEFORE INSERT OR UPDATE OF "fullName" ON "User"
FOR EACH ROW EXECUTE FUNCTION set_plain_name();
