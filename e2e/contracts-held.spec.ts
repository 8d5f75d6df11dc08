import { expect } from "@playwright/test";
import { hostEconomy } from "@/test/economy-game";
import { onWeekdays } from "@/test/options";
import { succeeded } from "@/test/player";
import { hostGame } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { signInAs, signUp } from "./fixtures/users";

test("a writer is warned of expiry, and sees shares sold to pay", async ({ page }) => {
  const prices = [100, ...Array(11).fill(150)];
  const play = await hostGame([onWeekdays(prices)], { allowOptions: true, startingCash: "20000" });
  succeeded(await play.trade("BUY", 100, "X"));
  succeeded(await play.trade("SHORT", 1, "X-202001-C100"));
  succeeded(await play.trade("SHORT", 1, "X-202002-P90"));
  const main = page.getByRole("main");
  await signInAs(page, play.client);
  await openPage(page, `/portfolio?game=${play.game.id}`);
  const options = page.getByRole("region", { name: "Options" });
  const call = options.getByRole("row", { name: /X call 100, Jan 2020/ });
  await expect(call).toContainText(/Written.*Time left 11 days.*Delta 0\.\d\d.*100 X set aside/);
  await expect(call.getByRole("link")).toHaveAttribute("href", /^\/stocks\/X-202001-C100/);
  await expect(main).toContainText("$9,000.00 set aside for written puts");
  await expect(main).toContainText("Wrote 1 × X put 90, Feb 2020");
  await expect(main).not.toContainText("would owe");
  await call.getByRole("button", { name: "Delta" }).click();
  await expect(page.getByRole("dialog")).toContainText("when the stock rises by 1");
  await page.keyboard.press("Escape");

  await play.clock({ to: "2020-01-14" });
  const warning =
    "ends in 3 days (Jan 17, 2020). With X at today’s $150.00, you would owe $5,000.00.";
  await expect(main).toContainText(warning);
  await openPage(page, `/?game=${play.game.id}`);
  await expect(main).toContainText(warning);

  await openPage(page, `/portfolio?game=${play.game.id}&view=statement`);
  await expect(call).toBeVisible();
  await play.clock({ to: "2020-01-17" });
  await expect(page.getByText("Sold to pay for a call that you wrote")).toBeVisible();
  await expect(main).toContainText("X call 100, Jan 2020 ended with the stock at $150.00");
  await expect(call).toHaveCount(0);
  await page.getByRole("radio", { name: "Orders" }).click();
  await expect(main.getByRole("button", { name: "Sold for a call" })).toBeVisible();
  await openPage(page, `/community?game=${play.game.id}`);
  await expect(page.getByRole("article").filter({ hasText: "Sold for a call" })).toHaveText([
    /sold \d+ X/,
  ]);
  await expect(main).toContainText("wrote 1 × X call 100, Jan 2020");
});

test("a coupon reaches an open statement", async ({ page }) => {
  const play = await hostEconomy({ years: 3, period: "MONTH" }, { allowBonds: true });
  succeeded(await play.trade("BUY", 100, "GOV10Y2050"));
  await signInAs(page, play.client);
  await openPage(page, `/portfolio?game=${play.game.id}&view=statement`);
  await expect(page.getByRole("region", { name: "Bonds" })).toContainText(
    /10-year bond, due 2060.*100 bonds.*Accrued interest \$0\.00/,
  );
  await play.clock({ advance: 7 });
  await expect(page.getByRole("row", { name: /Coupon of .* 100 × 10-year bond/ })).toBeVisible();
});

test("the finance course turns on what its prices allow", async ({ page }) => {
  await signUp(page);
  await openPage(page, "/games/new");
  const bonds = page.getByRole("checkbox", { name: "Government bonds", includeHidden: true });
  const options = page.getByRole("checkbox", { name: "Options", includeHidden: true });
  await expect(options).not.toBeChecked();
  await expect(bonds).toHaveCount(0);
  await page.getByRole("radio", { name: /A finance course/ }).check();
  await page.getByText("Bonds and options On").click();
  await expect(bonds).toBeChecked();
  await expect(options).toBeChecked();
  await page.getByRole("button", { name: "Create game" }).click();
  const rules = page.getByRole("region", { name: "Rules" });
  await expect(rules).toContainText("Government bondsAllowed");
  await expect(rules).toContainText("OptionsAllowed");
});
