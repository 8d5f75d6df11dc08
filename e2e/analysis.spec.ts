import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

test("a host reads alpha, correlations and the class's risk, and saves its daily equity", async ({
  page,
}) => {
  const prices = Array.from({ length: 25 }, (_, day) => 100 + (day % 3));
  const play = await hostGame(
    ["X", "Y", "^GSPC"].map((ticker) => ({ ...stockX(...prices), ticker })),
  );
  for (const ticker of ["X", "Y"]) succeeded(await play.trade("BUY", 250, ticker));
  await play.clock({ advance: 22 });
  await signInAs(page, play.client);

  await openPage(page, `/portfolio?game=${play.game.id}`);
  await expect(page.getByText("moved about 0.50% the same way")).toBeVisible();
  await expect(page.getByText(/95% range: .+ to .+/)).toBeVisible();
  const together = page.getByRole("region", { name: "How the holdings move together" });
  await together.getByRole("button", { name: "Show" }).click();
  await expect(together).toContainText("mostly rise and fall together (1.00 on average)");

  await openPage(page, `/games/${play.game.id}/debrief`);
  const picture = page.getByRole("region", { name: "Risk and return" });
  await picture.locator("svg[role=img] > svg").last().hover();
  await expect(picture).toContainText("return +0.50%");
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Equity over time (CSV)" }).click();
  const file = await readFile(await (await saving).path(), "utf8");
  expect(file.trim().split("\r\n")).toHaveLength(24);
});
