import { hash, verify } from "@node-rs/argon2";

/** Argon2id at the library's defaults. NFKC makes "é" the same whichever way a keyboard sends it. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize("NFKC"));
}

/** With no hash it works as long and fails, so that time does not tell which names exist. */
export async function isPassword(
  password: string,
  passwordHash: string | null | undefined,
): Promise<boolean> {
  if (passwordHash) return verify(passwordHash, password.normalize("NFKC"));
  await hashPassword(password);
  return false;
}
