import { expect } from "@playwright/test";
import { generateEconomy } from "@/test/economy";
import { signUp, succeeded } from "@/test/player";
import { openPage } from "./fixtures/pages";
import { screenFaults } from "./fixtures/screen-faults";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

test("on a phone, a pupil asks a question, compares five and opens one from the map", async ({
  page,
}) => {
  const host = await signUp();
  const { id: datasetId } = await generateEconomy(host, { seed: 1, years: 1, period: "DAY" });
  const form = { name: "Economy", feed: "REPLAY", datasetId, currency: "USD", startingCash: 1000 };
  const game = succeeded(await host.post("/games", form));
  const path = `/products/stocks?game=${game.id}&question=CHEAP&sort=priceEarnings`;
  const [cheapest] = succeeded(await host.get(path)).content;
  await signInAs(page, host);
  await page.setViewportSize({ width: 360, height: 740 });
  await openPage(page, `/markets?game=${game.id}`);

  await page.getByRole("button", { name: "Cheap for its earnings" }).click();
  await expect(page.getByText("A share costs at most 18 years of profit.")).toBeVisible();
  await expect(page.getByRole("row").nth(1)).toContainText(cheapest.name);
  await expect(page.getByRole("columnheader")).toHaveText(["Name", "Price", "P/E"]);
  const boxes = page.getByRole("checkbox");
  for (let at = 0; at < 5; at++) {
    await boxes.nth(at).click();
    await expect(boxes.nth(at)).toBeChecked();
  }
  await expect(boxes.nth(5)).toBeDisabled();
  expect(await screenFaults(page)).toEqual([]);

  await page.getByRole("link", { name: "Compare (5/5)" }).click();
  await page.waitForURL(/view=compare/);
  await page.reload();
  await expect(page.getByRole("row", { name: /Price to earnings/ }).getByRole("cell")).toHaveCount(
    5,
  );
  await expect(page.locator("canvas").first()).toBeVisible();
  expect(await screenFaults(page)).toEqual([]);
  await page.getByRole("button", { name: `Remove: ${cheapest.name}` }).click();
  await page.getByRole("searchbox").fill("PAPERF");
  await page.getByRole("button", { name: /PAPERF/ }).click();
  await expect(page.getByRole("columnheader").last()).toContainText("PAPERF");

  await page.getByRole("radio", { name: "Map" }).click();
  const tile = page.getByRole("link", { name: cheapest.name });
  await expect(tile).toContainText(/[+−]?\d+\.\d%/);
  expect(await screenFaults(page)).toEqual([]);
  await tile.click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(cheapest.name);
});
