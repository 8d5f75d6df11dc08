import { expect } from "@playwright/test";
import { freePort, LOOPBACK } from "@/bin/process/ports";
import { startMailServer } from "@/test/mail-server";
import { startInstall } from "@/test/start-install";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { PASSWORD, post, signInAsAdmin, signUp } from "./fixtures/users";

test("an admin's link lets a user back in, who then signs another device out", async ({
  page,
  request,
}) => {
  const id = await signUp(page);
  await post(page, "/users/logout", {});
  await page.goto("/sign-in");
  await page.getByRole("link", { name: "Forgot your password?" }).click();
  await expect(page.getByText("Ask an admin of this site")).toBeVisible();

  await signInAsAdmin(page);
  await page.goto(`/admin?tab=users&q=${id}`);
  await page
    .getByRole("row", { name: id })
    .getByRole("button", { name: `Manage ${id}` })
    .click();
  await page.getByRole("menuitem", { name: "Password reset link" }).click();
  await page.getByRole("button", { name: "Create the link" }).click();
  const link = await page.getByRole("textbox", { name: "One-time link" }).inputValue();
  await page.context().clearCookies();

  const password = `${PASSWORD}-2`;
  await page.goto(link);
  await page.getByLabel("New password", { exact: true }).fill(password);
  await page.getByRole("button", { name: "Save and sign in" }).click();
  await expect(page.getByRole("button", { name: "User menu" })).toBeVisible();
  await expect(page).not.toHaveURL(/reset-password/);
  await page.goto(link);
  await expect(page.getByText("This link does not work")).toBeVisible();

  await expect(await request.post("/api/users/login", { data: { id, password } })).toBeOK();
  await page.goto("/account");
  const devices = page.getByRole("region", { name: "Devices" }).getByRole("listitem");
  await devices.getByRole("button", { name: /^Sign out/ }).click();
  await expect(devices).toHaveText([/This device/]);
  expect((await request.get("/api/users/me")).status()).toBe(401);
});

test("where links are mailed, a new address asks for the password", async ({ browser }) => {
  const smtp = await startMailServer();
  const PORT = String(await freePort());
  const baseURL = `http://${LOOPBACK}:${PORT}`;
  const env = { PORT, PUBLIC_URL: baseURL, SMTP_URL: smtp.url, MAIL_FROM: "stocks@example.org" };
  const install = await startInstall({ env });
  const page = await browser.newPage({ baseURL });
  try {
    const id = await signUp(page);
    await openPage(page, "/account");
    const form = page.getByRole("region", { name: "Name and email" });
    await form.getByRole("textbox", { name: "Email" }).fill(`new-${id}@example.org`);
    await form.getByRole("button", { name: "Save changes" }).click();
    await expect(form.getByLabel("Current password")).toBeFocused();
    await page.keyboard.type(PASSWORD);
    await page.keyboard.press("Enter");
    await expect(page.getByText("Saved", { exact: true })).toBeVisible();
    const me = await (await page.request.get("/api/users/me")).json();
    expect(me.email).toBe(`new-${id}@example.org`);
  } finally {
    await page.close();
    await install.stop();
    await smtp.stop();
  }
});
