import { expect } from "@playwright/test";
import { succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";
import { dayFrom } from "@/test/timetable";
import { openPage } from "./fixtures/pages";
import { screenFaults } from "./fixtures/screen-faults";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

test.use({ timezoneId: "Asia/Tokyo" });

test("a host sets a timetable and posts a message, and a player sees both", async ({
  page,
  browser,
}) => {
  const host = await hostGame([stockX(...Array.from({ length: 400 }, (_, day) => 100 + day))]);
  const { client } = await host.join();
  const { id } = host.game;
  succeeded(
    await host.client.post(`/games/${id}/sections`, { section: "7B", userIds: [client.id] }),
  );
  const pupil = await browser.newPage({ timezoneId: "Asia/Tokyo" });
  await signInAs(page, host.client);
  await signInAs(pupil, client);
  await openPage(page, `/games/${id}?game=${id}`);
  await openPage(pupil, `/portfolio?game=${id}`);

  // Four weeks of five school days, less a week of holidays.
  const day = (days) => dayFrom(Date.now(), 3 + days);
  const dialog = page.getByRole("dialog", { name: "Timetable", exact: true });
  await page.getByRole("button", { name: "Timetable" }).click();
  await expect(dialog.getByLabel("Time zone")).toHaveValue("Asia/Tokyo");
  await dialog.getByLabel("First day of term").fill(day(0));
  await dialog.getByLabel("Last day of term").fill(day(-1));
  await dialog.getByRole("button", { name: "Save timetable" }).click();
  await expect(dialog).toContainText("The last day cannot be before the first");
  await dialog.getByLabel("Last day of term").fill(day(27));
  await dialog.getByRole("button", { name: "Add a holiday" }).click();
  await dialog.getByLabel("From", { exact: true }).fill(day(7));
  await dialog.getByLabel("To", { exact: true }).fill(day(13));
  await expect(dialog).toContainText(/15 moves, .* about 2 months .* stands at Mar 16, 2020/);
  await dialog.getByRole("checkbox", { name: "Friday" }).uncheck();
  // 399 days in 12 moves.
  await dialog.getByRole("button", { name: "34 trading days a move" }).click();
  await expect(dialog).toContainText(/12 moves, .* about 13 months .* The game ends on/);
  expect(await screenFaults(page)).toEqual([]);
  await dialog.getByRole("button", { name: "Save timetable" }).click();
  await expect(page.getByText("The market moves 34 trading days at a time")).toBeVisible();
  await expect(pupil.getByText(/Next move: .* 8:00\sAM/)).toBeVisible();
  const { nextSteps } = succeeded(await client.get(`/games/${id}/timetable`));
  expect(nextSteps[0]).toMatch(/T23:00:00/);

  const card = page.getByRole("region", { name: "Announcements" });
  const unread = pupil.getByRole("region", { name: "Unread messages" });
  const post = async (text) => {
    await card.getByLabel("Message to the players").fill(text);
    await card.getByRole("button", { name: "Post" }).click();
    await expect(card.getByLabel("Message to the players")).toHaveValue("");
    await expect(unread).toContainText(text);
  };
  await post("Read <b>chapter 2</b> by Friday.");
  await card.getByLabel("Recipients").selectOption("7B");
  await post("Sent by mistake");
  await expect(unread.getByRole("listitem").first()).toContainText("to 7B");
  await card
    .getByRole("listitem")
    .filter({ hasText: "Sent by mistake" })
    .getByRole("button")
    .click();
  await page.getByRole("dialog").getByRole("button", { name: "Remove message" }).click();
  await expect(unread.getByRole("listitem")).toHaveCount(1);

  await pupil.reload();
  await expect(unread).toContainText("chapter 2");
  await unread.getByRole("button", { name: "Got it" }).click();
  await expect(unread).toBeHidden();
  await openPage(pupil, `/games/${id}?game=${id}`);
  await expect(pupil.getByRole("region", { name: "Announcements" })).toContainText("chapter 2");
  await expect(unread).toBeHidden();

  await page.getByRole("button", { name: "Run", exact: true }).first().click();
  await page
    .getByRole("dialog", { name: "Run the clock as well?" })
    .getByRole("button", { name: "Cancel" })
    .click();

  // As if the server had been off for a week of four steps.
  const before = { firstDate: day(-11), holidays: [{ firstDate: day(-4), lastDate: day(-1) }] };
  await sql(`UPDATE "Game" SET timetable = timetable || $2, "nextStepAt" = $3 WHERE id = $1`, [
    id,
    JSON.stringify(before),
    `${day(-11)}T00:00+09`,
  ]);
  await expect(page.getByRole("region", { name: "Unread messages" })).toContainText(
    /4 moves of the timetable were due, .* took the game to May 16, 2020/,
  );
  await expect(pupil.getByRole("region", { name: "Clock" })).toContainText("May 16, 2020");

  await page.getByRole("button", { name: "Timetable" }).click();
  await expect(dialog.getByRole("checkbox", { name: "Friday" })).not.toBeChecked();
  await dialog.getByRole("button", { name: "Remove timetable" }).click();
  await page
    .getByRole("dialog", { name: "Remove the timetable?" })
    .getByRole("button", { name: "Remove timetable" })
    .click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(pupil.getByText("Next move")).toHaveCount(0);
  await pupil.close();
});
