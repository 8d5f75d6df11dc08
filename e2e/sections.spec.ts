import { expect, type Page } from "@playwright/test";
import { succeeded } from "@/test/player";
import { makeTeacher } from "@/test/pupils";
import { hostGame, stockX } from "@/test/replay";
import { joinSections } from "@/test/sections";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

const filterOf = (page: Page) => page.getByRole("combobox", { name: "Section", exact: true });

/** Ann Oak and Cleo Park are in the first section, Ben Hall in the second. Ben leads, then Ann. */
async function classOfThree(first: string | null, second: string | null) {
  const host = await hostGame([stockX(100, 110, 120, 130)], { hostPlays: false });
  const players = await joinSections(host, second, first, first);
  for (const [at, fullName] of ["Ben Hall", "Ann Oak", "Cleo Park"].entries()) {
    succeeded(await players[at].client.patch("/users/me", { fullName }));
    succeeded(await players[at].trade("BUY", 300 - 100 * at, "X"));
  }
  await host.clock({ advance: 1 });
  return { host, ann: players[1], path: `/games/${host.game.id}` };
}

test("a host forms sections by hand, and shows one on the board, the projector and the debrief", async ({
  page,
}) => {
  const { host, path } = await classOfThree(null, null);
  await signInAs(page, host.client);
  await openPage(page, path);
  const board = page.getByRole("region", { name: "Leaderboard" });
  await expect(board).toContainText("Ben Hall");
  await expect(filterOf(page)).toHaveCount(0);

  await page.getByRole("button", { name: "Sections" }).click();
  const dialog = page.getByRole("dialog", { name: "Sections" });
  await dialog.getByLabel("Tick all shown (3)").check();
  await dialog.getByRole("checkbox", { name: "Ben Hall" }).uncheck();
  await dialog.getByLabel("Section for the ticked players").fill("3b");
  await page.keyboard.press("Enter");
  await expect(dialog.getByRole("status")).toHaveText("2 players were moved to 3b.");
  await dialog.getByLabel("Show", { exact: true }).selectOption("In no section");
  await expect(dialog.getByRole("list", { name: "Players" }).getByRole("listitem")).toHaveText([
    /Ben Hall/,
  ]);
  await dialog.getByRole("button", { name: "3b 2 players" }).click();
  await page.getByLabel("New name").fill("3b & co/1");
  await page.keyboard.press("Enter");
  await expect(dialog.getByRole("button", { name: "3b & co/1 2 players" })).toBeFocused();
  await page.keyboard.press("Escape");

  await page.getByRole("button", { name: /Ben Hall/ }).click();
  await page.getByRole("menuitem", { name: "Set section" }).click();
  await page.getByRole("dialog").getByLabel("Section", { exact: true }).fill("4a");
  await page.keyboard.press("Enter");
  await expect(filterOf(page).getByRole("option")).toHaveText(["All sections", "3b & co/1", "4a"]);

  await filterOf(page).selectOption("3b & co/1");
  await expect(board).not.toContainText("Ben Hall");
  const download = page.waitForEvent("download");
  await board.getByRole("button", { name: "Standings" }).click();
  const file = String(Buffer.concat(await (await (await download).createReadStream()).toArray()));
  expect(file.match(/^\d+,[^,]+/gm)).toEqual(["1,Ann Oak", "2,Cleo Park"]);

  await page.getByRole("link", { name: "Debrief" }).click();
  await expect(page.getByText("Lesson - 3b & co/1")).toBeVisible();
  await expect(page.getByRole("main")).not.toContainText("Ben Hall");
  await filterOf(page).selectOption("4a");
  await expect(page.getByRole("main")).toContainText("Ben Hall");
  await expect(page.getByRole("main")).not.toContainText("Ann Oak");

  await openPage(page, `${path}/projector?game=${host.game.id}&section=4A`);
  await expect(filterOf(page)).toHaveValue("4a");
  await host.clock({ advance: 2 });
  await expect(page.getByRole("region", { name: "Final result" })).toContainText("Ben Hall");
  await filterOf(page).selectOption("3b & co/1");
  await expect(page.getByRole("region", { name: "Final result" })).toContainText("Ann Oak");
});

test("a pupil starts on their own section's board, whatever a link names, and can see the whole game", async ({
  page,
}) => {
  const { ann, path } = await classOfThree("3b", "4a");
  await signInAs(page, ann.client);
  const board = page.getByRole("region", { name: "Leaderboard" });
  for (const search of ["", "?section=4a"]) {
    await openPage(page, path + search);
    await expect(board).toContainText("Cleo Park");
    await expect(board).not.toContainText("Ben Hall");
  }
  await expect(filterOf(page).getByRole("option")).toHaveText(["All sections", "3b"]);
  await filterOf(page).selectOption("All sections");
  await page.reload();
  await expect(board).toContainText("Ben Hall");
});

test("a list is given a section, and slips are printed section by section", async ({ page }) => {
  const { client: teacher, game } = await hostGame([]);
  await signInAs(page, await makeTeacher(teacher));
  await openPage(page, `/games/${game.id}/pupils`);
  await page.getByRole("textbox", { name: "Names" }).fill("Name;Class\nUma Fir;\nVic Elm;3b");
  await page.getByRole("button", { name: "Preview" }).click();
  await page.getByLabel("Section for those without one").fill("4a");
  await page.getByRole("button", { name: "Add 2 pupils" }).click();
  const slips = page.getByRole("list", { name: "Sign-in slips" }).getByRole("listitem");
  await expect(slips).toHaveText([/3bVic Elm/, /4aUma Fir/]);
  await filterOf(page).selectOption("4a");
  await expect(slips).toHaveText([/Uma Fir/]);
  await page.evaluate(() => window.dispatchEvent(new Event("afterprint")));
  // The passwords of 3b would be lost, so the page still asks.
  await page.getByRole("button", { name: "Done" }).click();
  await page.getByRole("button", { name: "Close without printing" }).click();

  // The slips have a filter of the same name.
  await expect(slips).toHaveCount(0);
  await expect(page.getByRole("table", { name: "Accounts" })).toContainText("Uma Fir");
  await filterOf(page).selectOption("3b");
  await expect(page.getByRole("table", { name: "Accounts" })).not.toContainText("Uma Fir");
  await page.getByRole("button", { name: "New slips for this section" }).click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: "New slips for this section" })
    .click();
  await expect(slips).toHaveText([/Vic Elm/]);
});
