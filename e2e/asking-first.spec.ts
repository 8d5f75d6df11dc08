import { expect, type Page } from "@playwright/test";
import { admin, signUp, succeeded } from "@/test/player";
import { makeTeacher } from "@/test/pupils";
import { hostGame, stockX } from "@/test/replay";
import { clockOf, openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { newUsername, signInAs, signInAsAdmin } from "./fixtures/users";

const press = (within: Pick<Page, "getByRole">, name: string) =>
  within.getByRole("button", { name }).first().click();

async function openGame(page: Page, client, { id }): Promise<void> {
  await signInAs(page, client);
  await openPage(page, `/games/${id}?game=${id}`);
}

test("a step that would end the game asks first", async ({ page }) => {
  const { client, game } = await hostGame([stockX(10, 11, 12)], { blind: true });
  const hasEnded = async () => succeeded(await client.get(`/games/${game.id}`)).clock.ended;
  await openGame(page, client, game);
  const [dialog, firstDay] = [page.getByRole("dialog"), await clockOf(page).innerText()];
  await press(page, "+20 trading days");
  await expect(dialog).toContainText("the real names and dates are revealed");
  await press(dialog, "Cancel");
  await expect(clockOf(page)).toHaveText(firstDay);

  await press(page, "Next day");
  await expect(clockOf(page)).not.toHaveText(firstDay);
  await press(page, "Run");
  await press(dialog, "Cancel");
  await press(page, "Next day");
  await expect(dialog).toContainText("This ends the game");
  expect(await hasEnded()).toBe(false);
  await press(dialog, "End the game");
  await expect(page.getByText("This game ended on")).toBeVisible();
});

test("arrow keys change no role, and disabling names what it destroys", async ({ page }) => {
  const play = await hostGame([], { name: "Class 9A" });
  const { id } = play.client;
  await play.join();
  succeeded(await play.client.post("/tokens", { name: "Bot", scope: "READ" }));
  const roleOf = async () => succeeded(await (await admin()).get(`/users/${id}`)).role;
  await signInAsAdmin(page);
  await openPage(page, `/admin?tab=users&q=${id}`);
  await page.getByLabel(`Role of ${id}`).press("ArrowDown");
  for (const name of ["Player", "Teacher"]) {
    await expect(page.getByRole("menuitemradio", { name })).toBeFocused();
    await page.keyboard.press("ArrowDown");
  }
  await expect(page.getByRole("menuitemradio", { name: "Admin" })).toBeFocused();
  await page.keyboard.press("Enter");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("take your own role away");
  expect(await roleOf()).toBe("USER");
  await press(dialog, "Change role");
  await expect(page.getByLabel(`Role of ${id}`)).toHaveText("Admin");
  await expect(page.getByLabel(`Role of ${id}`)).toBeFocused();
  succeeded(await (await admin()).put(`/users/${id}/role`, { role: "USER" }));

  await press(page, `Manage ${id}`);
  await page.getByRole("menuitem", { name: "Disable account" }).click();
  await expect(dialog).toContainText("1 personal token is revoked for good");
  await expect(dialog).toContainText("Class 9A (1 other player)");
});

test("a co-host leaves the leaderboard, goes on hosting, and readmits a player", async ({
  page,
}) => {
  const play = await hostGame([stockX(10, 11, 12)]);
  const [coHost, player] = [(await play.join()).client, (await play.join()).client];
  const path = `/games/${play.game.id}`;
  succeeded(await play.client.patch(`${path}/members/${coHost.id}`, { role: "CO_HOST" }));
  succeeded(await play.client.delete(`${path}/members/${player.id}`));
  await openGame(page, coHost, play.game);
  const dialog = page.getByRole("dialog");
  await press(
    page.getByRole("table", { name: "Players", exact: true }).getByRole("row", { name: coHost.id }),
    "Manage",
  );
  await page.getByRole("menuitem", { name: "Host without playing" }).click();
  await press(dialog, "Host without playing");
  await expect(page.getByRole("region", { name: "Hosts" })).toContainText("Co-host · not playing");
  await expect(page.getByRole("button", { name: "Play too" })).toBeVisible();

  const former = page
    .getByRole("table", { name: "Former players" })
    .getByRole("row", { name: player.id });
  await press(former, "Readmit");
  await press(dialog, "Readmit");
  await expect(former).toBeHidden();
  await expect(page.getByRole("table", { name: "Players", exact: true })).toContainText(player.id);
  expect((await player.get(path)).status).toBe(200);
});

test("the only host is warned, the players are told, and an admin appoints another", async ({
  page,
  browser,
}) => {
  const name = `Class ${newUsername()}`;
  const play = await hostGame([stockX(10, 11, 12)], { name });
  const colleague = await makeTeacher(await signUp());
  const pupil = await browser.newPage();
  await signInAs(pupil, (await play.join()).client);
  await openPage(pupil, `/portfolio?game=${play.game.id}`);

  await signInAs(page, play.client);
  await openPage(page, "/account");
  await press(page, "Delete my account");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText(`This game will be left without a host:${name}`);
  await press(dialog, "Delete for good");
  const banner = pupil.getByText("This game has no host any more");
  await expect(banner).toBeVisible();
  await expect(page).toHaveURL("/");

  await signInAsAdmin(page);
  await openPage(page, "/admin?tab=games");
  await page.getByLabel("Only games without a host").click();
  await press(page, `Appoint host: ${name}`);
  await dialog.getByLabel("Username").fill("nobody-at-all");
  await press(dialog, "Appoint host");
  await expect(dialog).toContainText("There is no such user");
  await dialog.getByLabel("Username").fill(colleague.id);
  await press(dialog, "Appoint host");
  await expect(page.getByRole("row", { name })).toBeHidden();
  await expect(banner).toBeHidden();
  succeeded(await colleague.post(`/games/${play.game.id}/clock`, { advance: 1 }));
  await pupil.close();
});
