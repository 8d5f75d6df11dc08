-- A reset link stands for one password at one address, whichever code changes them.
CREATE FUNCTION withdraw_reset_links() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM "PasswordReset" WHERE "userId" = NEW.id;
  RETURN NULL;
END $$;

CREATE TRIGGER withdraw_reset_links AFTER UPDATE OF "passwordHash", "lowerEmail", disabled ON "User"
FOR EACH ROW
WHEN ((OLD."passwordHash", OLD."lowerEmail", OLD.disabled)
  IS DISTINCT FROM (NEW."passwordHash", NEW."lowerEmail", NEW.disabled))
EXECUTE FUNCTION withdraw_reset_links();
