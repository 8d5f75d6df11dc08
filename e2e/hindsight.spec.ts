import { expect } from "@playwright/test";
import { hostEconomy } from "@/test/economy-game";
import { succeeded } from "@/test/player";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

test("a host who plays sees no hindsight unasked until the end, and then reveals it", async ({
  page,
}) => {
  const host = await hostEconomy({ seed: "reveal" }, { commission: 7 });
  const { id } = host.game;
  const [stock] = await host.stocks();
  succeeded(await host.trade("BUY", 100, stock.id));
  await host.clock({ advance: 60 });
  await signInAs(page, host.client);
  await openPage(page, `/portfolios/${host.portfolioId}/debrief?game=${id}`);
  const main = page.getByRole("main");
  const secrets = /What the picks deserved|In hindsight|Fair value|A coin/;
  await expect(main).toContainText("Known on Jan 3, 2050");
  await expect(main).toContainText("would spoil your own game");
  await expect(main).not.toContainText(secrets);
  await page.getByRole("button", { name: "Look before the end" }).click();
  await expect(main).toContainText("In hindsight a share was worth");
  await page.getByRole("button", { name: "Hide again" }).click();
  await expect(main).not.toContainText(secrets);

  succeeded(await host.client.post(`/games/${id}/end`));
  const sources = page.getByRole("region", { name: "Where your result came from" });
  await expect(sources).toContainText(/Costs.\$7\.00/);

  await openPage(page, `/games/${id}/projector`);
  await page.getByRole("radio", { name: "Without luck" }).check();
  await expect(page.getByRole("list", { name: "By edge less costs" })).toContainText(
    host.client.id,
  );
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("figure").first()).toContainText(stock.name);
});
