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

function domainOf(person: Person, claims: Claims, { vendor }: IdentitySettings): unknown {
  // A private Google account can have a verified address at any domain; only `hd` shows membership.
  if (vendor === "google") return claims.hd;
  return person.isEmailVerified ? person.email?.split("@").at(-1) : undefined;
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
    isEmailVerified: verified === true || verified === "true",
  };
  const { allowedDomains } = provider;
  const domain = domainOf(person, claims, provider);
  const isAllowed = typeof domain === "string" && allowedDomains.includes(domain.toLowerCase());
  if (allowedDomains.length > 0 && !isAllowed) throw new FlowFailure("outsider");
  return person;
}
