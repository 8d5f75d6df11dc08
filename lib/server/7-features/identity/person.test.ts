import { expect, it } from "vitest";
import { readSettings } from "@/lib/server/1-runtime/process/settings";
import { admittedPerson } from "./person";

const GOOGLE = "https://accounts.google.com";
const MICROSOFT = "https://login.microsoftonline.com/11111111-2222-3333-4444-555555555555/v2.0";
const OTHER = "https://id.school.example/realms/pupils";
const email = "pupil@school.example";

const providerOf = (OIDC_ISSUER, more = {}) =>
  readSettings({ OIDC_ISSUER, OIDC_CLIENT_ID: "id", OIDC_CLIENT_SECRET: "secret", ...more })
    .identity;

it.each([
  [true, GOOGLE, { email, email_verified: true, hd: "school.example" }],
  [false, GOOGLE, { email, email_verified: true }],
  [false, GOOGLE, { email, email_verified: true, hd: "other.example" }],
  [true, MICROSOFT, { email, xms_edov: true }],
  [true, MICROSOFT, { email, xms_edov: "1" }],
  [false, MICROSOFT, { email, xms_edov: "0" }],
  [false, MICROSOFT, { email }],
  [true, MICROSOFT, { preferred_username: email }],
  [true, MICROSOFT, { upn: email, preferred_username: "+44 20 7946 0000" }],
  [true, MICROSOFT, { upn: email, tid: "1", idp: "https://sts.windows.net/1/" }],
  [false, MICROSOFT, { upn: email, tid: "1", idp: "https://sts.windows.net/2/" }],
  [false, MICROSOFT, { preferred_username: email, idp: "live.com" }],
  [false, MICROSOFT, { preferred_username: email, acct: 1 }],
  [false, MICROSOFT, { upn: "guest_other.example#EXT#@school.example" }],
  [false, MICROSOFT, { preferred_username: "pupil@other.example", email }],
  [false, OTHER, { preferred_username: email, upn: email }],
  [true, OTHER, { email: "Pupil@SCHOOL.example", email_verified: true }],
  [false, OTHER, { email, email_verified: "false", hd: "school.example" }],
  [false, OTHER, { email: "pupil@notschool.example", email_verified: true }],
  [false, OTHER, { email: "pupil@a.school.example", email_verified: true }],
  [false, OTHER, {}],
])("with allowed domains, admission is %s at %s for %j", (isAdmitted, issuer, claims) => {
  const provider = providerOf(issuer, { OIDC_ALLOWED_DOMAINS: "club.example, School.example" });
  const admit = () => admittedPerson({ sub: "7", ...claims }, provider);
  if (isAdmitted) expect(admit().subject).toBe("7");
  else expect(admit).toThrow("outsider");
});

it("never takes an Entra sign-in name for a person or an address", () => {
  const claims = { sub: "7", preferred_username: email, xms_edov: "1" };
  const provider = providerOf(MICROSOFT, { OIDC_ALLOWED_DOMAINS: "school.example" });
  expect(admittedPerson(claims, provider)).toMatchObject({ subject: "7", email: null });
});

it("drops a name and an address that a form would refuse", () => {
  const person = admittedPerson({ sub: "7", name: "a\0b", email: 5 }, providerOf(OTHER));
  expect(person).toMatchObject({ fullName: null, email: null });
});

it.each([
  [false, GOOGLE, {}],
  [true, GOOGLE, { OIDC_ALLOWED_DOMAINS: "school.example" }],
  [true, MICROSOFT, {}],
  [false, MICROSOFT, { OIDC_MEMBERS_ONLY: "off" }],
  [false, OTHER, {}],
  [true, OTHER, { OIDC_MEMBERS_ONLY: "on" }],
])("members only is %s for %s with %j", (membersOnly, issuer, more) => {
  expect(providerOf(issuer, more).membersOnly).toBe(membersOnly);
});

it.each([
  ["http://id.school.example", {}, "OIDC_ISSUER must be an issuer's https"],
  ["http://127.0.0.1.school.example", {}, "OIDC_ISSUER must be an issuer's https"],
  ["school", {}, "OIDC_ISSUER must be an issuer's https"],
  [`${OTHER}/.well-known/openid-configuration`, {}, "OIDC_ISSUER must be an issuer's https"],
  ["https://login.microsoftonline.com/common/v2.0", {}, "your own tenant's"],
  [OTHER, { OIDC_CLIENT_SECRET: "" }, "must be set together"],
  [OTHER, { OIDC_ALLOWED_DOMAINS: "@school.example" }, "OIDC_ALLOWED_DOMAINS must be domains"],
  [GOOGLE, { OIDC_MEMBERS_ONLY: "on" }, "must be off for Google"],
])("refuses to start with %s and %j", (issuer, more, sentence) => {
  expect(() => providerOf(issuer, more)).toThrow(sentence);
});
