import { expect } from "@playwright/test";
import { hostEconomy } from "@/test/economy-game";
import { signUp, succeeded } from "@/test/player";
import { clockOf, openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

test("a newcomer joins, slides a plan that saves itself, and follows the months with no request", async ({
  page,
}) => {
  const host = await hostEconomy(
    { period: "MONTH", years: 10, seed: "screen" },
    {
      ...{ income: "300", startingCash: "1000", allowFractions: true, execution: "IMMEDIATE" },
      ...{ lifeEvents: true, rivals: true, rankBy: "WEALTH" },
    },
  );
  const player = await signUp();
  await signInAs(page, player);
  await page.setViewportSize({ width: 360, height: 700 });
  await openPage(page, `/join/${host.game.joinCode}`);
  await page.getByRole("main").getByRole("button", { name: "Join" }).click();
  await page.getByRole("link", { name: "Make your plan" }).click();
  const { portfolioId } = succeeded(await player.get(`/games/${host.game.id}`));
  const read = async (end = "") => succeeded(await player.get(`/portfolios/${portfolioId}${end}`));
  const slider = (name) => page.getByRole("slider", { name });
  const [savings, bonds, stocks] = [/Savings/, /Bond/, /Index/].map(slider);
  const saved = page.getByText("Saved", { exact: true });

  // The first plan moves the starting cash.
  await stocks.fill("60");
  await bonds.fill("35");
  await bonds.press("ArrowRight");
  await expect(savings).toHaveValue("0");
  await expect(page.getByText("You have $600 (60%)")).toBeVisible();
  await expect(page.getByText("You have $400 (40%)")).toBeVisible();
  await expect(saved).toBeVisible();

  // Months pass under a thumb that holds a slider, until one brings a bill or a windfall.
  await stocks.evaluate((input) => input.scrollIntoView({ block: "center" }));
  const box = await stocks.boundingBox();
  await page.mouse.move(box.x + box.width - 5, box.y + box.height / 2);
  await page.mouse.down();
  const requests = [];
  page.on("request", (request) => request.url().includes("/api/") && requests.push(request.url()));
  let life;
  do {
    const { date } = await host.clock({ advance: 1 });
    await expect(clockOf(page)).toHaveAttribute("datetime", date);
    life = await read("/life");
  } while (!life.event);
  await expect(page.getByRole("region", { name: "In the news" })).toContainText(life.event.story);
  await expect(clockOf(page)).toContainText(/^Age 2[01]/);
  // The first step may overtake the reads that followed the save.
  expect(requests.length).toBeLessThanOrEqual(3);
  expect(await stocks.boundingBox()).toEqual(box);
  await expect(stocks).toHaveValue("100");
  expect(life.plan.targets).toHaveLength(2);

  // A later plan is for new pay, until its player moves the rest.
  const held = (await read()).positions;
  await page.mouse.up();
  await expect(saved).toBeVisible();
  expect((await read("/plan")).targets).toMatchObject([{ ticker: "PAPERF", percent: "100" }]);
  expect((await read()).positions).toEqual(held);
  await page.getByRole("button", { name: "Also move the money I have" }).click();
  await expect
    .poll(async () => (await read()).positions.map(({ ticker }) => ticker))
    .not.toContain("BONDSF");

  // Leaving at once loses no change, and the statement keeps up with the paydays.
  await page.getByRole("checkbox", { name: "Rebalance every year" }).check();
  await page.getByRole("link", { name: "Portfolio", exact: true }).click();
  await expect.poll(async () => (await read("/plan")).rebalance).toBe("YEARLY");
  await page.getByRole("radio", { name: "Statement" }).click();
  await expect(page.getByText(`Pay for month ${life.month}`)).toBeVisible();
  await host.clock({ advance: 1 });
  await expect(page.getByText(`Pay for month ${life.month + 1}`)).toBeVisible();
});
