import { expect } from "@playwright/test";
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
  await page.getByRole("row", { name: id }).getByRole("button", { name: id }).click();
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
