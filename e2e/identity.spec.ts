import { expect } from "@playwright/test";
import { freePort, LOOPBACK } from "@/bin/process/ports";
import { ADMIN_ENV } from "@/test/admin-account";
import { admin, succeeded } from "@/test/player";
import { schoolProvider } from "@/test/school-provider";
import { sql } from "@/test/sql";
import { startInstall } from "@/test/start-install";
import { flowVisitor } from "./fixtures/identity";
import { openPage } from "./fixtures/pages";
import { screenFaults } from "./fixtures/screen-faults";
import { test } from "./fixtures/test";
import { PASSWORD } from "./fixtures/users";

const FINISH = "/sign-up/finish?next=%2F";
const LINK = ["link", { currentPassword: PASSWORD }] as const;

test.describe.configure({ mode: "serial" });
let school, install;
test.beforeAll(async () => {
  const PORT = String(await freePort());
  school = await schoolProvider(`http://${LOOPBACK}:${PORT}/api/identity/callback`);
  install = await startInstall({ env: { PORT, ...ADMIN_ENV, ...school.env } });
});
test.afterAll(() => Promise.all([school?.stop(), install?.stop()]));

const visitor = () => flowVisitor(install.url);
const change = (statement) => sql(statement, [], install.databaseUrl);

async function withPassword(id) {
  const user = await visitor();
  await expect(
    await user.post("/users", { id, email: `${id}@school.example`, password: PASSWORD }),
  ).toBeOK();
  return user;
}

async function fromProvider(id) {
  const user = await visitor();
  expect(await user.travel(`${id}@school.example`)).toBe(FINISH);
  await expect(await user.post("/identity/sign-up", { id })).toBeOK();
  return user;
}

async function logInAtSchool(page, button, email) {
  await page.getByRole("button", { name: button }).click();
  await page.getByLabel("School address").fill(email);
  await page.getByRole("button", { name: "Log in" }).click();
}

test("a provider that is down is named, and passwords still work", async ({ page }) => {
  await openPage(page, `${install.url}/sign-in`);
  await page.getByRole("button", { name: "Continue with School ID" }).click();
  await expect(page.getByText("School ID cannot be reached just now.")).toBeVisible();
  expect(await (await withPassword("early")).isSignedIn()).toBe(true);
  const boss = await admin(install.url);
  const [name, value] = boss.cookie().split("=");
  await page.context().addCookies([{ name, value, url: install.url }]);
  await openPage(page, `${install.url}/admin`);
  await expect(page.getByText("The connection was refused")).toBeVisible();
  expect(await screenFaults(page)).toEqual([]);
  await school.start();
});

test("the first sign-in asks three things, and the second nothing", async ({ page, context }) => {
  await openPage(page, `${install.url}/sign-up?next=/account`);
  await logInAtSchool(page, "Continue with School ID", "first@school.example");
  await page.getByLabel("Username").fill("early");
  await page.getByLabel("Language", { exact: true }).selectOption("EN");
  await page.getByLabel("Currency").selectOption("CHF");
  await page.getByRole("button", { name: "Create my account" }).click();
  await expect(page.getByLabel("Username")).toHaveAttribute("aria-invalid", "true");
  expect(await screenFaults(page)).toEqual([]);
  await page.getByLabel("Username").fill("first");
  await page.getByRole("button", { name: "Create my account" }).click();
  await expect(page.getByText("Linked. You can sign in with School ID.")).toBeVisible();
  const me = async () => (await page.request.get(`${install.url}/api/users/me`)).json();
  const account = await me();
  expect(account).toMatchObject({
    id: "first",
    fullName: "Pupil first",
    email: "first@school.example",
    currency: "CHF",
    portfolioId: expect.any(String),
  });

  await context.clearCookies();
  await openPage(page, `${install.url}/sign-in?next=/account`);
  await logInAtSchool(page, "Continue with School ID", "first@school.example");
  await expect(page.getByText("To unlink it, first set a password below.")).toBeVisible();
  expect(await me()).toEqual(account);

  await page.getByLabel("New password").fill(PASSWORD);
  await page.getByRole("button", { name: "Set password" }).click();
  await page.getByRole("button", { name: "Unlink" }).click();
  await expect(page.getByRole("button", { name: "Link School ID" })).toBeVisible();
});

test("an account with the same address is linked only by its signed-in owner", async ({ page }) => {
  await withPassword("owner");
  await openPage(page, `${install.url}/sign-in`);
  await logInAtSchool(page, "Continue with School ID", "owner@school.example");
  await expect(page.getByText("already has the address owner@school.example")).toBeVisible();
  expect((await page.request.get(`${install.url}/api/users/me`)).status()).toBe(401);

  await page.getByRole("link", { name: "Sign in to link it" }).click();
  await page.getByLabel("Password", { exact: true }).fill(PASSWORD);
  await page.getByLabel("Username").fill("owner");
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
  await page.getByLabel("Your Paper Street password").fill(PASSWORD);
  await logInAtSchool(page, "Link School ID", "owner@school.example");
  await expect(page.getByText("Linked. You can sign in with School ID.")).toBeVisible();

  const later = await visitor();
  await later.travel("owner@school.example");
  expect((await later.read("/users/me")).id).toBe("owner");
});

test("a taken or unverified address is left off a new account", async () => {
  const holder = await withPassword("holder");
  for (const name of ["HOLDER", "unverified"]) {
    const user = await visitor();
    await user.travel(`${name}@school.example`);
    await user.post("/identity/sign-up", { id: `new-${name}`, language: "DE" });
    expect(await user.read("/users/me")).toMatchObject({
      id: `new-${name}`,
      email: null,
      language: "DE",
    });
  }
  expect((await holder.read("/identity/link")).linked).toBe(false);
});

test("a callback works once, with its own state, in its own browser", async () => {
  await fromProvider("once");
  const [user, other] = [await visitor(), await visitor()];
  const callback = await user.authorize("once@school.example", "sign-in", {
    next: "//elsewhere.invalid",
  });
  const { cookies } = await user.client.storageState();
  expect(cookies).toMatchObject([{ httpOnly: true, sameSite: "Lax" }]);
  const cookie = `${cookies[0].name}=${cookies[0].value}`;

  const expired = "/sign-in?identity=expired";
  expect(await user.follow(callback.replace("state=", "state=x"))).toBe(expired);
  expect(await other.follow(callback)).toBe(expired);
  expect(await other.follow(callback, { headers: { cookie: cookie.slice(0, -4) } })).toBe(expired);
  expect(await user.isSignedIn()).toBe(false);
  expect(await user.follow(callback)).toBe("/");
  expect(await user.isSignedIn()).toBe(true);

  expect(await user.follow(callback)).toBe("/account?identity=expired");
  expect(await other.follow(callback, { headers: { cookie } })).toBe("/sign-in?identity=refused");
  expect(await other.isSignedIn()).toBe(false);
  expect(await other.travel("")).toBe("/sign-in?identity=denied");
  expect((await other.post("/identity/sign-up", { id: "nobody" })).status()).toBe(404);
});

test("one person gets one account, even from two browsers", async () => {
  const users = [await visitor(), await visitor()];
  for (const user of users) await user.travel("twice@school.example");
  const answers = await Promise.all(
    users.map((user, place) => user.post("/identity/sign-up", { id: `twice${place}` })),
  );
  expect(answers.map((answer) => answer.status()).sort()).toEqual([201, 409]);
  expect(await change(`SELECT FROM "User" WHERE id LIKE 'twice%'`)).toHaveLength(1);
});

test("a link needs the password, a free identity, and the sign-in that began it", async () => {
  const linked = await fromProvider("linked");
  expect((await linked.client.delete("/api/identity/link")).status()).toBe(409);
  expect(await linked.travel("spare@school.example", "link")).toBe(
    "/account?identity=alreadyLinked",
  );

  const user = await withPassword("linker");
  expect((await user.post("/identity/link", { currentPassword: "wrong" })).status()).toBe(400);
  expect(await user.travel("linked@school.example", ...LINK)).toBe("/account?identity=taken");
  const callback = await user.authorize("spare@school.example", ...LINK);
  await user.post("/users/login", { id: "early", password: PASSWORD });
  expect(await user.follow(callback)).toBe("/account?identity=expired");
  expect(await change(`SELECT FROM "Identity" WHERE "userId" IN ('linker', 'early')`)).toEqual([]);
});

test("a new password removes a link, but not the one that the account was made with", async () => {
  const boss = await admin(install.url);
  const password = "another long password";
  const ways = {
    changed: async (user, id) =>
      expect(
        await user.client.patch(`/api/users/${id}`, {
          data: { password, currentPassword: PASSWORD },
        }),
      ).toBeOK(),
    reset: async (user, id) => {
      const { url } = succeeded(await boss.post(`/users/${id}/reset-link`));
      const token = url.split("#")[1];
      await expect(await user.post("/password-resets/completions", { token, password })).toBeOK();
    },
  };
  for (const [way, setPassword] of Object.entries(ways)) {
    const victim = await withPassword(`victim-${way}`);
    const intruder = `intruder-${way}@school.example`;
    await victim.travel(intruder, ...LINK);
    expect((await victim.read("/identity/link")).linked).toBe(true);
    await setPassword(victim, `victim-${way}`);
    expect(await (await visitor()).travel(intruder)).toBe(FINISH);

    const founder = await fromProvider(`founder-${way}`);
    await setPassword(founder, `founder-${way}`);
    expect(await founder.read("/identity/link")).toEqual({ linked: true, hasPassword: true });
  }
});

test("closed sign-up keeps newcomers out, and a disabled account stays out", async () => {
  await fromProvider("known");
  const [waiting, user] = [await visitor(), await visitor()];
  await waiting.travel("late@school.example");
  await change(`UPDATE "Install" SET "signUpOpen" = false`);
  expect((await waiting.post("/identity/sign-up", { id: "late" })).status()).toBe(403);
  expect(await user.travel("late@school.example")).toBe("/sign-in?identity=closed");
  expect(await user.travel("known@school.example")).toBe("/");

  await change(`UPDATE "User" SET disabled = true WHERE id = 'known'`);
  expect(await waiting.travel("known@school.example")).toBe("/sign-in?identity=disabled");
  expect(await waiting.isSignedIn()).toBe(false);
});

test("a provider that goes down midway is named in the visitor's language", async ({ browser }) => {
  const user = await visitor();
  const callback = await user.authorize("once@school.example");
  await school.stop();
  const path = await user.follow(callback);
  const page = await browser.newPage({ locale: "fr" });
  await page.goto(install.url + path);
  await expect(page.getByText("School ID est injoignable pour le moment.")).toBeVisible();
  await page.close();
});
