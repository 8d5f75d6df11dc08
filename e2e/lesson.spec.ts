import { expect, type Browser, type Page } from "@playwright/test";
import { createDataset, REAL_DATA_DIR } from "@/test/datasets";
import { signUp } from "@/test/player";
import { makeTeacher } from "@/test/pupils";
import { giveAddress } from "./fixtures/address";
import { clockOf, openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { ticketOf } from "./fixtures/ticket";
import { signInAs } from "./fixtures/users";

const PUPILS = ["Ana Silva", "Ben Hall", "Zoé Roy"];
const REASONS = ["Its chart only goes up", "I like the name", "=It looks cheap"];

async function enrol(page: Page) {
  await page.getByRole("link", { name: "Pupils" }).first().click();
  await page.getByRole("textbox", { name: "Names" }).fill(PUPILS.join("\n"));
  await page.getByRole("button", { name: "Preview" }).click();
  await page.getByRole("button", { name: "Add 3 pupils" }).click();
  const slips = page.getByRole("list", { name: "Sign-in slips" }).getByRole("listitem");
  await expect(slips.getByRole("heading")).toHaveText(PUPILS);
  const texts = await Promise.all(
    (await slips.all()).map((slip) => slip.getByRole("definition").allTextContents()),
  );
  await page.getByRole("button", { name: "Done" }).click();
  await page.getByRole("button", { name: "Close without printing" }).click();
  return texts.map(([, id, password]) => ({ id, password }));
}

async function signInWith(browser: Browser, { id, password }): Promise<Page> {
  const page = await browser.newPage();
  await openPage(page, "/sign-in");
  await page.getByLabel("Username").fill(id);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await page.getByRole("main").getByRole("button", { name: "Sign in" }).click();
  await expect(page.getByRole("link", { name: "Equity $100,000.00" })).toBeVisible();
  return page;
}

/** Sends a buy of about `dollars`, on the stock's page. */
async function buy(page: Page, { id, dailyLatestValue }, dollars: number, reason: string) {
  const ticket = ticketOf(page);
  const shares = Math.floor(dollars / Number(dailyLatestValue));
  await ticket.getByRole("textbox", { name: "Reason" }).fill(reason);
  await ticket.getByRole("textbox", { name: "Number of shares" }).fill(String(shares));
  await ticket.getByRole("textbox", { name: "Number of shares" }).press("Enter");
  return `Bought ${shares.toLocaleString("en")} ${id}`;
}

/** From the hosting form on, to the class's debrief. */
async function playLesson(teacher: Page, browser: Browser, { blind }) {
  // With a fee no trade can come out exactly even, so each is a best or a worst decision.
  const fee = teacher.getByLabel("Fixed fee");
  if (!(await fee.isVisible())) await teacher.getByText("Fees, position cap").click();
  await fee.fill("0.01");
  await teacher.getByRole("button", { name: "Create game" }).click();
  await giveAddress(teacher);
  await expect(teacher.getByRole("img", { name: "QR code to join" })).toBeVisible();
  const gamePath = new URL(teacher.url()).pathname;
  const game = gamePath.split("/").at(-1);
  const slips = await enrol(teacher);

  const pupils = [];
  for (const [place, slip] of slips.entries()) {
    const page = await signInWith(browser, slip);
    await expect(clockOf(page)).toContainText(blind ? /21\d\d/ : "2050");
    const stock = (
      await (await page.request.get(`/api/products/stocks?game=${game}`)).json()
    ).content.filter(({ ended }) => !ended)[place];
    await openPage(page, `/stocks/${stock.id}`);
    if (place === 0) {
      const refused = page.waitForResponse(/\/api\/(orders|actions\/transactions)$/);
      await buy(page, stock, 40_000, REASONS[place]);
      expect((await refused).status()).toBe(422);
      await expect(ticketOf(page).getByRole("button", { name: `Buy ${stock.id}` })).toBeEnabled();
      await expect(ticketOf(page)).toContainText("one position may be at most 25% of your equity");
      await expect(page.getByRole("link", { name: "Equity $100,000.00" })).toBeVisible();
    }
    const bought = await buy(page, stock, 20_000, REASONS[place]);
    await expect(ticketOf(page).getByRole("heading", { name: bought })).toBeVisible();
    pupils.push({ page, bought, ticker: stock.id });
  }

  await openPage(teacher, gamePath);
  const clock = teacher.getByRole("region", { name: "Clock" });
  await clock.getByRole("button", { name: "Length of a day" }).click();
  await teacher.getByRole("menuitemradio", { name: "0.5 seconds" }).click();
  if (!blind) {
    // Or a day's big news might stop the clock before the teacher does.
    expect(await (await teacher.request.get(`/api${gamePath}`)).json()).toMatchObject({
      pauseAtBigNews: true,
    });
    await expect(
      await teacher.request.patch(`/api${gamePath}`, { data: { pauseAtBigNews: false } }),
    ).toBeOK();
  }
  await clock.getByRole("button", { name: "Run" }).click();
  for (let days = 0; days < 5; days++) {
    await expect(clockOf(teacher)).not.toHaveText(await clockOf(teacher).innerText());
  }
  await clock.getByRole("button", { name: "Pause" }).click();
  await expect(clock).toContainText("Paused");
  const pausedOn = await clockOf(teacher).innerText();
  for (const { page } of pupils) await expect(clockOf(page)).toHaveText(pausedOn);

  await teacher.getByRole("link", { name: "Projector" }).first().click();
  await expect(teacher.getByRole("link", { name: "Back to the game" })).toBeVisible();
  for (const name of PUPILS) await expect(teacher.getByText(name)).toBeVisible();
  await teacher.getByRole("link", { name: "Back to the game" }).click();
  if (blind)
    expect((await pupils[0].page.request.get(`/api${gamePath}/reveal`)).status()).toBe(403);
  await teacher.getByRole("button", { name: "End game" }).click();
  await teacher.getByRole("dialog").getByRole("button", { name: "End game" }).click();

  for (const [place, { page, bought, ticker }] of pupils.entries()) {
    await expect(page.getByText("The game is over.")).toBeVisible();
    await page.getByRole("link", { name: "Debrief" }).first().click();
    await page.getByRole("link", { name: "My debrief" }).click();
    await expect(
      page.getByRole("img", { name: /The returns of 1,000 random portfolios/ }),
    ).toBeVisible();
    await expect(page.getByText(bought)).toBeVisible();
    await expect(page.getByText(REASONS[place])).toBeVisible();
    if (blind) await expect(page.getByRole("table", { name: "Real names" })).toContainText(ticker);
    await page.close();
  }

  await teacher.getByRole("link", { name: "Debrief" }).first().click();
  await expect(teacher.getByRole("heading", { level: 1 })).toContainText("Class debrief");
  for (const name of PUPILS)
    await expect(teacher.getByRole("table", { name: "Players" })).toContainText(name);
  const saved = teacher.waitForEvent("download");
  await teacher.getByRole("button", { name: "All trades (CSV)" }).click();
  const csv = Buffer.concat(await (await (await saved).createReadStream()).toArray()).toString();
  expect(csv.trim().split("\r\n")).toHaveLength(1 + PUPILS.length);
  expect(csv).toContain(",'=It looks cheap,");
}

test("a lesson on a generated crash, from roster to debrief", async ({ page, browser }) => {
  await signInAs(page, await makeTeacher(await signUp()));
  await openPage(page, "/games/new");
  await page.getByRole("radio", { name: "A crash in one lesson" }).check();
  await playLesson(page, browser, { blind: false });
});

test("a lesson on the real autumn of 2008", async ({ page, browser }) => {
  test.skip(!REAL_DATA_DIR, "It needs real price files");
  const teacher = await makeTeacher(await signUp());
  const stocks = ["AAPL", "JPM", "KO", "XOM"].map((ticker) => ({
    ticker,
    real: `history/WIKI-${ticker}.csv`,
  }));
  const datasetId = await createDataset(teacher, ...stocks, {
    ticker: "^GSPC",
    real: "history/GSPC.csv",
  });
  await signInAs(page, teacher);
  await openPage(page, `/games/new?dataset=${datasetId}`);
  await page.getByRole("radio", { name: "A crash in one lesson" }).check();
  const startDate = page.getByLabel("Start date");
  if (!(await startDate.isVisible())) await page.getByText("Prices, dates and money").click();
  await startDate.fill("2008-09-12");
  await playLesson(page, browser, { blind: true });
  const reveal = page.getByRole("region", { name: "The reveal" });
  await expect(reveal).toContainText("Sep 12, 2008");
  await expect(reveal).toContainText("JPM");
});
