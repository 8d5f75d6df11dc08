import { expect, type Page } from "@playwright/test";
import { signUp, succeeded } from "@/test/player";
import { hostTeams } from "@/test/teams";
import { openPage } from "./fixtures/pages";
import { screenFaults } from "./fixtures/screen-faults";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

const groupOf = (page: Page, name: string) => page.getByRole("group", { name, exact: true });

test("a host forms teams, and a waiting pupil's page follows each move", async ({
  page,
  browser,
}) => {
  const host = await hostTeams([1], { teamSize: 3 });
  const { id } = host.game;
  succeeded(await host.teams[0].players[0].trade("BUY", 7, "X"));
  const [pupil] = await Promise.all(Array.from({ length: 5 }, host.newPlayer));
  const phone = await browser.newPage({ viewport: { width: 360, height: 740 } });
  await signInAs(phone, pupil);
  await openPage(phone, `/portfolio?game=${id}`);
  await expect(phone.getByRole("heading", { name: "You are not in a team" })).toBeVisible();

  await signInAs(page, host.client);
  await openPage(page, `/games/${id}?game=${id}`);
  const tick = () => page.getByRole("checkbox", { name: pupil.id }).check();
  await tick();
  expect(await screenFaults(page)).toEqual([]);
  await page.getByRole("button", { name: "New team" }).click();
  await expect(groupOf(page, "Team 2")).toContainText(pupil.id);
  await expect(phone.getByRole("main")).toContainText("$100,000.00");

  await tick();
  await groupOf(page, "Team 1").getByRole("button", { name: "Move here" }).click();
  await expect(phone.getByRole("main")).toContainText("$99,930.00");
  // The stream now pushes the new team's portfolio: 7 shares rise from 10 to 11.
  await host.clock({ advance: 1 });
  await expect(phone.getByRole("main")).toContainText("$100,007.00");

  await page.getByRole("button", { name: "Delete team: Team 2" }).click();
  await page.getByRole("button", { name: "Delete team", exact: true }).click();
  await expect(groupOf(page, "Team 2")).toBeHidden();
  await page.getByRole("button", { name: "Draw 2 teams at random" }).click();
  await expect(groupOf(page, "Team 3")).toContainText("2 of 3");
  await tick();
  await page.getByRole("button", { name: "Take out of team" }).click();
  await expect(phone.getByRole("heading", { name: "You are not in a team" })).toBeVisible();
  await phone.close();
});

test("a saver starts a team, and a friend joins it with its code", async ({ page }) => {
  const host = await hostTeams([], { teamFormation: "PLAYERS", income: 100 });
  const home = `/?game=${host.game.id}`;
  await signInAs(page, await host.newPlayer());
  await openPage(page, home);
  await page.getByRole("button", { name: "Start a team" }).click();
  await page.getByLabel("Team name").fill("Owls");
  await page.keyboard.press("Enter");
  const code = await page.getByRole("figure", { name: "Team code" }).innerText();

  await signInAs(page, await host.newPlayer());
  await openPage(page, home);
  await page.getByRole("button", { name: "Join a team" }).click();
  await page.getByLabel("Team code").fill(code);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("region", { name: "Your team: Owls" })).toContainText(
    "room for 3 more",
  );
  await page.getByRole("button", { name: "Leave team" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Leave team" }).click();
  await expect(page.getByRole("button", { name: "Start a team" })).toBeVisible();
});

test("the club preset says which prices it gets, and makes one voting team", async ({ page }) => {
  const host = await signUp();
  await signInAs(page, host);
  await openPage(page, "/games/new");
  await expect(page.getByText("since live prices are off")).toBeVisible();
  await page.getByRole("radio", { name: "An investing club" }).check();
  await expect(page.getByLabel("Largest team")).toHaveValue("50");
  await page.getByRole("button", { name: "Create game" }).click();
  await expect(groupOf(page, "Investment club")).toContainText("1 of 50");
  expect(succeeded(await host.get("/games")).content[0]).toMatchObject({
    feed: "SIMULATED",
    endDate: null,
    teamFormation: "ONE_TEAM",
    teamDecision: "MAJORITY",
    membersMayCancel: false,
  });
});
