import { expect } from "@playwright/test";
import { hostGame } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { sendTicket, ticketOf } from "./fixtures/ticket";
import { signInAs } from "./fixtures/users";

test("a host pauses, moves the end and resets, and the player is told each time", async ({
  page,
  browser,
}) => {
  const host = await hostGame([]);
  const { client } = await host.join();
  const { id } = host.game;
  const pupil = await browser.newPage();
  await signInAs(page, host.client);
  await signInAs(pupil, client);
  await openPage(page, `/games/${id}?game=${id}`);
  await openPage(pupil, `/stocks/KO?game=${id}`);
  const dialog = page.getByRole("dialog");

  await page.getByRole("button", { name: "Pause trading" }).click();
  await dialog.getByRole("button", { name: "Pause trading" }).click();
  await expect(pupil.getByText("The host has paused trading.")).toBeVisible();
  await expect(ticketOf(pupil)).toContainText("Trading is paused");
  await page.getByRole("button", { name: "Resume trading" }).click();
  await expect(pupil.getByText("Trading was resumed.")).toBeVisible();
  await sendTicket(pupil, "Buy", "KO", "3");
  await expect(ticketOf(pupil)).toContainText("Bought 3 KO");

  await page.getByRole("button", { name: "Move the end" }).click();
  await dialog.getByLabel("Last day").fill("2001-01-01");
  await dialog.getByRole("button", { name: "Move the end" }).click();
  await expect(dialog).toContainText("Choose today or a later day");
  await dialog.getByLabel("Last day").fill("2099-06-30");
  await dialog.getByRole("button", { name: "Move the end" }).click();
  await expect(pupil.getByText("The last day is now Jun 30, 2099.")).toBeVisible();

  await openPage(pupil, `/portfolio?game=${id}`);
  await page.getByRole("button", { name: `Manage ${client.id}` }).click();
  await page.getByRole("menuitem", { name: "Reset portfolio" }).click();
  await dialog.getByRole("button", { name: "Reset portfolio" }).click();
  await expect(pupil.getByText("Your portfolio was reset.")).toBeVisible();
  await expect(pupil.getByText("Started over once")).toBeVisible();
  await expect(page.getByRole("table", { name: "Leaderboard" })).toContainText("Started over");
  const record = page.getByRole("region", { name: "Announcements" });
  await expect(record.getByRole("listitem")).toHaveCount(4);
  await record.getByRole("link", { name: "Earlier portfolio" }).click();
  await expect(page.getByRole("link", { name: /KO/ }).first()).toBeVisible();
  await expect(page.getByText("This portfolio was closed on")).toBeVisible();
  await pupil.close();
});
