import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { selfSigned } from "@/test/certificate";
import { PROXY_PASSWORD, startForwardProxy } from "@/test/forward-proxy";
import { startLiveInstall } from "@/test/live-install";
import { startMailServer } from "@/test/mail-server";
import { roundTrip, startOutsideServices } from "@/test/outside-services";
import { admin, signUp, succeeded, visitor } from "@/test/player";
import { scratchFolder } from "@/test/scratch-folder";
import { startInstall } from "@/test/start-install";
import { startYahooStandIn } from "@/test/yahoo-stand-in";

const SOON = { timeout: 30_000, interval: 200 };

test("behind a proxy, admins learn why a service fails, until it works", async () => {
  const [proxy, yahoo] = [await startForwardProxy(), await startYahooStandIn()];
  const outside = await startOutsideServices(yahoo);
  const relay = await startMailServer(selfSigned("relay.test"));
  const folder = scratchFolder();
  writeFileSync(path.join(folder, "school.pem"), outside.cert);
  writeFileSync(
    path.join(folder, "settings.txt"),
    `HTTPS_PROXY=${proxy.url}\nNODE_EXTRA_CA_CERTS=school.pem`,
  );
  const live = await startLiveInstall(startInstall, {
    ...outside.env,
    PAPERSTREET_SETTINGS_FILE: path.join(folder, "settings.txt"),
    NODE_EXTRA_CA_CERTS: "",
    PUBLIC_URL: "http://stocks.test",
    SMTP_URL: relay.url,
    MAIL_FROM: "stocks@example.org",
  });
  const { url, output } = live.install;
  const running = [live.install, live.yahoo, yahoo, outside, relay, proxy];
  onTestFinished(async () => void (await Promise.all(running.map((part) => part.stop()))));
  const boss = await admin(url);
  const failures = async (query = "") =>
    succeeded(await boss.get(`/service-failures${query}`)).failures;
  const lastFailure = async () => succeeded(await boss.get("/provider")).health.lastFailure;
  yahoo.trade("AAPL", Date.now() - 60_000, 50);
  const game = await live.host();

  proxy.refusal = 407;
  expect((await visitor(url).post("/identity/sign-in", {})).status).toBe(503);
  expect(await failures("?lang=de")).toMatchObject([
    { service: "IDENTITY", reasonCode: "PROXY_LOGIN", reason: expect.stringMatching(/^Der Proxy/) },
  ]);
  await game.stock("AAPL");
  expect(await lastFailure()).toMatchObject({
    reasonCode: "PROXY_LOGIN",
    reason: expect.stringContaining("Set HTTPS_PROXY"),
  });

  proxy.refusal = undefined;
  await expect.poll(() => game.stock("AAPL").then(() => yahoo.requests), SOON).not.toEqual([]);
  expect(await roundTrip(visitor(url), url, "invalid_client")).toContain("identity=refused");
  expect(await failures()).toMatchObject([{ reasonCode: "CLIENT_REFUSED" }]);
  expect(await roundTrip(visitor(url), url)).toContain("/sign-up/finish");
  // Anybody can come back with a wrong code.
  expect(await roundTrip(visitor(url), url, "invalid_grant")).toContain("identity=refused");
  expect(await failures()).toEqual([]);

  const { id } = await signUp({}, url);
  succeeded(await visitor(url).post("/password-resets", { email: `${id}@example.org` }));
  await expect
    .poll(failures, SOON)
    .toMatchObject([
      { service: "MAIL", reason: expect.stringMatching(/mail server.*NODE_EXTRA_CA_CERTS/) },
    ]);

  expect(output()).toContain(`use the proxy ${proxy.host}`);
  for (const secret of [PROXY_PASSWORD, encodeURIComponent(PROXY_PASSWORD)])
    expect(output()).not.toContain(secret);
});
