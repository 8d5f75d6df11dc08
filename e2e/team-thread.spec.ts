import { expect } from "@playwright/test";
import { succeeded } from "@/test/player";
import { hostTeams } from "@/test/teams";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

test("a thread follows what teammates write and hosts remove, as plain text", async ({ page }) => {
  const { client: host, game, teams } = await hostTeams([2]);
  const [captain, mate] = teams[0].players.map(({ client }) => client);
  const path = `/teams/${teams[0].id}/messages`;
  await signInAs(page, captain);
  await page.goto(`/games/${game.id}?game=${game.id}`);
  await page.getByRole("navigation").getByRole("link", { name: "Team", exact: true }).click();
  await page.getByRole("textbox", { name: "Your message" }).fill("What about X?");
  await page.getByRole("button", { name: "Send" }).click();
  const messages = page.getByRole("list", { name: "Team thread" }).getByRole("paragraph");
  await expect(messages).toHaveText(["What about X?"]);
  const { id } = succeeded(await mate.post(path, { text: "<b>Too dear</b>" }));
  await expect(messages).toHaveText(["<b>Too dear</b>", "What about X?"]);
  succeeded(await host.delete(`${path}/${id}`));
  await expect(messages).toHaveText(["What about X?"]);
});
