import { expect, test } from "vitest";
import { readSettings } from "@/lib/server/1-runtime/process/settings";
import { networkNotices } from "./network-notices";

const GOOGLE = "https://accounts.google.com";
const MICROSOFT = "https://login.microsoftonline.com/11111111-2222-3333-4444-555555555555/v2.0";

const noticesOf = (env) => networkNotices(readSettings(env), env);

test.each([
  [GOOGLE, { HOST: "0.0.0.0" }, "Google"],
  [MICROSOFT, { PUBLIC_URL: "http://stocks.school.example" }, "Microsoft"],
  [GOOGLE, {}, undefined],
  [GOOGLE, { HOST: "0.0.0.0", PUBLIC_URL: "https://stocks.school.example" }, undefined],
  [GOOGLE, { HOST: "0.0.0.0", PUBLIC_URL: "http://localhost:3000" }, undefined],
  ["https://id.school.example", { HOST: "0.0.0.0" }, undefined],
])("%s with %j is warned of as %s", (OIDC_ISSUER, more, vendor) => {
  const notices = noticesOf({ OIDC_ISSUER, OIDC_CLIENT_ID: "a", OIDC_CLIENT_SECRET: "b", ...more });
  expect(notices).toEqual(vendor ? [expect.stringContaining(`${vendor} will fail`)] : []);
});

test("a proxy is named once, and never with its password", () => {
  expect(noticesOf({ http_proxy: "http://ada:secret@proxy:8080" })).toEqual([
    "Requests to other servers use the proxy proxy:8080 (http_proxy).",
  ]);
  const [notice] = noticesOf({ HTTPS_PROXY: "http://ada:se/cret@proxy:8080" });
  expect(notice).toContain("HTTPS_PROXY must be");
  expect(notice).not.toContain("cret");
});
