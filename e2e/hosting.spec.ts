import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "@playwright/test";
import { giveAddress } from "./fixtures/address";
import { clockOf, openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { newUsername, PASSWORD, signUp } from "./fixtures/users";

test("a host invites by link, shares the hosting, adjusts cash, removes and copies", async ({
  page,
  browser,
}) => {
  await signUp(page);
  // On an economy the game would not be blind.
  const prices = { data: { scenario: "BUBBLE" } };
  const dataset = await (await page.request.post("/api/datasets/generated", prices)).json();
  await openPage(page, `/games/new?dataset=${dataset.id}`);
  await page.getByRole("radio", { name: "A crash in one lesson" }).check();
  await page.getByLabel("Name", { exact: true }).fill("Class 10B");
  await page.getByRole("button", { name: "Create game" }).click();
  const link = await page.getByLabel("Link to join").inputValue();
  await giveAddress(page);
  await expect(page.getByRole("img", { name: "QR code to join" })).toBeVisible();

  const guest = await browser.newPage();
  const id = newUsername();
  await openPage(guest, link);
  await guest.getByRole("main").getByRole("link").first().click();
  await guest.getByLabel("Username").fill(id);
  await guest.getByLabel("Email").fill(`${id}@example.org`);
  await guest.getByLabel("Password", { exact: true }).fill(PASSWORD);
  await guest.getByRole("button", { name: "Create my account" }).click();
  await guest.getByRole("button", { name: "Join", exact: true }).click();
  await expect(guest.getByRole("heading", { level: 1 })).toHaveText("Class 10B");
  await openPage(guest, link);
  await expect(guest.getByRole("heading", { level: 1 })).toHaveText("Class 10B");

  const players = page.getByRole("table", { name: "Players" });
  await players.getByRole("button", { name: "Joined" }).click();
  await page.reload();
  const joined = players.getByRole("columnheader", { name: "Joined" });
  await expect(joined).toHaveAttribute("aria-sort", "descending");

  const manage = async (action: string): Promise<void> => {
    await page.getByRole("button", { name: `Manage ${id}` }).click();
    await page.getByRole("menuitem", { name: action }).click();
  };
  const dialog = page.getByRole("dialog");
  await manage("Make co-host");
  await expect(dialog).toContainText("the real names and dates");
  await dialog.getByRole("button", { name: "Make co-host" }).click();
  const clock = guest.getByRole("region", { name: "Clock" });
  const firstDay = await clockOf(page).innerText();
  // The speed travels slowly, and "Run" must not overtake it.
  await guest.route("**/clock", async (route) => {
    if (route.request().postDataJSON().secondsPerDay) await sleep(400);
    await route.continue();
  });
  await clock.getByRole("button", { name: "Length of a day" }).click();
  await guest.getByRole("menuitemradio", { name: "0.5 seconds" }).click();
  await clock.getByRole("button", { name: "Run" }).click();
  await expect(clockOf(page)).not.toHaveText(firstDay);
  await clock.getByRole("button", { name: "Pause" }).click();
  await expect(page.getByRole("region", { name: "Clock" })).toContainText("Paused");
  await manage("Remove as co-host");
  await expect(clock.getByRole("button", { name: "Run" })).toBeHidden();

  await manage("Adjust cash");
  await dialog.getByLabel("Amount").fill("250");
  await dialog.getByLabel("Reason").fill("Quiz prize");
  await dialog.getByRole("button", { name: "Adjust cash" }).click();
  await expect(guest.getByRole("link", { name: "Equity $100,250.00" })).toBeVisible();

  await manage("Remove from game");
  await dialog.getByRole("button", { name: "Remove from game" }).click();
  await expect(guest.getByRole("heading", { level: 1 })).toHaveText(
    "You are no longer in this game",
  );
  await guest.close();

  await page.getByRole("button", { name: "Copy game" }).click();
  await dialog.getByLabel("Name").fill("Class 10C");
  await dialog.getByRole("button", { name: "Create game" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Class 10C");
  await expect(page.getByLabel("Link to join")).not.toHaveValue(new RegExp(new URL(link).pathname));
  await expect(page.getByRole("region", { name: "Rules" })).toContainText(/Position cap\s*25%/);
});
