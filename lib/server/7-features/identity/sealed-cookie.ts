import { createHmac } from "node:crypto";
import { parse, serialize } from "cookie";
import { EncryptJWT, jwtDecrypt } from "jose";
import { installSecrets } from "@/lib/server/1-runtime/database/install";

const LIFE_SECONDS = 15 * 60;

export interface SealedCookie<Content> {
  /** Returns the cookie to set. */
  seal(content: Content): Promise<string>;
  /** Null if it is missing, altered or too old. */
  open(headers: Headers): Promise<Content | null>;
  /** Returns the cookie that clears the browser's. */
  clear(): Promise<string>;
}

/** A step of signing in, kept by the browser in a form that only this install's servers can read. */
export function sealedCookie<Content>(purpose: string): SealedCookie<Content> {
  async function nameAndKey(): Promise<{ name: string; key: Buffer }> {
    const { market, quoteIdKey } = await installSecrets();
    return {
      // Browsers share cookies between ports, and so between installs on one machine.
      name: `ps_${purpose}_${market.createdMs.toString(36)}`,
      key: createHmac("sha256", quoteIdKey).update(`sealed cookie ${purpose}`).digest(),
    };
  }
  const cookie = (name: string, value: string, maxAge: number): string =>
    serialize(name, value, {
      path: "/api/identity",
      httpOnly: true,
      sameSite: "lax",
      maxAge,
    });
  return {
    async seal(content) {
      const { name, key } = await nameAndKey();
      const sealed = await new EncryptJWT({ content })
        .setProtectedHeader({ alg: "dir", enc: "A256GCM" })
        .setExpirationTime(`${String(LIFE_SECONDS)}s`)
        .encrypt(key);
      return cookie(name, sealed, LIFE_SECONDS);
    },
    async open(headers) {
      const { name, key } = await nameAndKey();
      const sealed = parse(headers.get("cookie") ?? "")[name] ?? "";
      return jwtDecrypt<{ content: Content }>(sealed, key, {
        keyManagementAlgorithms: ["dir"],
      }).then(
        ({ payload }) => payload.content,
        () => null,
      );
    },
    clear: async () => cookie((await nameAndKey()).name, "", 0),
  };
}
