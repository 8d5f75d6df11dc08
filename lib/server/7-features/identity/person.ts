import { signUpSchema } from "@/lib/contract/users";
import type { IdentitySettings } from "@/lib/server/1-runtime/process/identity-settings";
import { FlowFailure } from "./failure";

/** Someone whom the provider vouches for. Only the issuer and the subject say who they are. */
export interface Person {
  issuer: string;
  subject: string;
  fullName: string | null;
  email: string | null;
  isEmailVerified: boolean;
}

type Claims = Readonly<Record<string, unknown>> & { sub: string };

/** Providers differ in how they write it; Entra sends "1". */
const YES: readonly unknown[] = [true, "true", 1, "1"];

/**
 * The name that a member of the Entra tenant signs in with. The tenant's admins set it, at a domain
 * that they have proved is theirs. A guest's comes from elsewhere, which `idp` then names.
 */
function memberName({ idp, iss, tid, acct, upn, preferred_username }: Claims): string | undefined {
  const tenant = [undefined, iss, `https://sts.windows.net/${String(tid)}/`];
  if (!tenant.includes(idp) || YES.includes(acct)) return undefined;
  const name = upn ?? preferred_username;
  return typeof name === "string" && /^[^@#]+@[^@]+$/.test(name) ? name : undefined;
}

function domainOf(person: Person, claims: Claims, { vendor }: IdentitySettings): unknown {
  // A private Google account can have a verified address at any domain; only `hd` shows membership.
  if (vendor === "google") return claims.hd;
  const verifiedEmail = person.isEmailVerified ? person.email : null;
  // Pupils often have no mailbox. Their sign-in name admits them, and is never taken for an address.
  const name = verifiedEmail ?? (vendor === "microsoft" ? memberName(claims) : undefined);
  return name?.split("@").at(-1);
}

/** Refuses someone from outside the allowed domains. Drops details that a form would refuse. */
export function admittedPerson(claims: Claims, provider: IdentitySettings): Person {
  const { fullName, email } = signUpSchema.shape;
  // Microsoft sends no `email_verified`, and `xms_edov` only where it is asked to.
  const verified = provider.vendor === "microsoft" ? claims.xms_edov : claims.email_verified;
  const person = {
    issuer: provider.issuer,
    subject: claims.sub,
    fullName: fullName.safeParse(claims.name).data ?? null,
    email: email.safeParse(claims.email).data ?? null,
    isEmailVerified: YES.includes(verified),
  };
  const { allowedDomains } = provider;
  const domain = domainOf(person, claims, provider);
  const isAllowed = typeof domain === "string" && allowedDomains.includes(domain.toLowerCase());
  if (allowedDomains.length > 0 && !isAllowed) throw new FlowFailure("outsider");
  return person;
}
