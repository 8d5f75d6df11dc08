import { readFile } from "node:fs/promises";
import { expect, type Locator, type Page } from "@playwright/test";
import { parse } from "csv-parse/sync";
import { busyUser } from "@/test/busy-user";
import { admin, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

const DOWNLOAD = { name: "Download CSV", exact: true };
const MAY_BE_EMPTY = [
  "Section",
  "School ID",
  "School email",
  "Reason",
  "Take-profit",
  "Stop-loss",
  "Luck percentile",
];

/** The lines of the file that a button saves, without its byte order mark. */
async function savedBy(button: Locator): Promise<string[]> {
  const saving = button.page().waitForEvent("download");
  await button.click();
  return (await readFile(await (await saving).path(), "utf8")).trim().split("\r\n");
}

/** The file of each table on the page, by the table's name. */
async function filesOn(page: Page, count: number): Promise<Record<string, string[]>> {
  const buttons = page.getByRole("button", DOWNLOAD);
  await expect(buttons).toHaveCount(count);
  const files = {};
  for (const button of await buttons.all())
    files[await button.getAttribute("aria-description")] = await savedBy(button);
  return files;
}

test("a table's download has its columns and all its pages, in its order", async ({ page }) => {
  await openPage(page, "/markets?sort=id,desc&page=1");
  const [header, ...rows] = await savedBy(page.getByRole("button", DOWNLOAD));
  const listed = await page.request.get("/api/products/stocks?sort=id,desc");
  const { content, page: paging } = await listed.json();
  const figures = "Dividend yield (%),Return in a month (%),Return in a year (%)";
  expect(header).toBe(
    `Name,Ticker,Industry,Exchange,Price,Price (currency),Change,Today (%),${figures},Year’s low,Year’s low (currency),Year’s high,Year’s high (currency),Volatility (%),Beta`,
  );
  expect(rows.length).toBeGreaterThan(200);
  expect(rows).toHaveLength(paging.totalElements);
  expect(rows[0].split(",")[1]).toBe(content[0].id);

  await openPage(page, "/markets?q=google");
  expect(await savedBy(page.getByRole("button", DOWNLOAD))).toEqual([
    `Name,Ticker,Industry,Exchange,Price (USD),Change,Today (%),${figures},Year’s low (USD),Year’s high (USD),Volatility (%),Beta`,
    expect.stringMatching(/^Alphabet,GOOGL,Communication,NASDAQ,[\d.]+,/),
  ]);
});

test("so are those of a portfolio, a stock and the audit log", async ({ page }) => {
  const host = await hostGame([stockX(100, 110)], { execution: "IMMEDIATE" });
  succeeded(await host.trade("BUY", 7, "X"));
  const mistake = succeeded(await host.trade("BUY", 13, "X"));
  const headmaster = await admin();
  succeeded(await headmaster.delete(`/actions/transactions/${mistake.id}`));
  succeeded(
    await host.order({ type: "BUY", kind: "LIMIT", ticker: "X", quantity: 3, limitPrice: "42.5" }),
  );
  await signInAs(page, host.client);

  await openPage(page, `/portfolio?game=${host.game.id}`);
  const portfolio = await filesOn(page, 3);
  expect(portfolio.Holdings[1]).toBe("X,X,7,100,700.00,700.00,0.00,0.00");
  expect(portfolio.History).toEqual([
    "Date,Type of trade,Shares,Ticker,Reason,Price per share (USD),Fee (USD),Amount (USD)",
    "2020-01-01,Buy,7,X,,100,0.00,-700.00",
  ]);
  expect(portfolio["Waiting orders"][1]).toMatch(/^Buy,3,X,Limit.*,Waiting,.*42\.5/);

  await openPage(page, `/stocks/X?game=${host.game.id}`);
  await page.getByRole("button", { name: /table/ }).click();
  expect(Object.values(await filesOn(page, 3)).join()).toContain("2020-01-01,100,100,100,100");

  await signInAs(page, headmaster);
  await openPage(page, `/admin?tab=audit&user=${host.client.id}`);
  const [log] = Object.values(await filesOn(page, 1));
  expect(log[1]).toContain("Bought 13 X");
});

test("a host's files are in their language, and a pupil's words stay text", async ({ page }) => {
  const host = await hostGame([stockX(100.5, 110)], { execution: "IMMEDIATE" });
  const { client, portfolioId } = await host.join();
  succeeded(await client.patch("/users/me", { fullName: "=1+1" }));
  const trade = { type: "BUY", quantity: 1, ticker: "X", portfolioId, note: "@once; now" };
  succeeded(await client.post("/actions/transactions", trade));
  await host.clock({ advance: 1 });
  succeeded(await host.client.patch("/users/me", { language: "DE" }));
  await signInAs(page, host.client);
  await openPage(page, `/games/${host.game.id}`);
  const buttons = page.getByRole("button", { name: /\(CSV\)/ });

  const standings = await savedBy(buttons.first());
  expect(standings[0]).toMatch(
    /^Platz;.*;Benutzername;.* \(USD\);Rendite \(%\);Gewonnene Plätze;Anmerkung$/,
  );
  expect(standings[1]).toContain(`1;'=1+1;${client.id};"100009,5`);
  const trades = await savedBy(buttons.last());
  expect(trades[1]).toBe(`${client.id};2020-01-01;Kauf;1;X;"'@once; now";"100,5";"0,00";"-100,50"`);
});

test("no table's file lacks a column that it shows, or has an empty one", async ({ page }) => {
  const { user, game } = await busyUser();
  const tableCounts = [
    [
      user,
      {
        "/games": 1,
        [`/games/${game.id}`]: 2,
        [`/games/${game.id}/pupils`]: 1,
        [`/games/${game.id}/debrief`]: 1,
        [`/?game=${game.id}`]: 2,
        "/alerts": 1,
        [`/portfolio?game=${game.id}&view=statement`]: 2,
        "/datasets": 1,
        [`/datasets/${game.datasetId}`]: 1,
      },
    ],
    [await admin(), { [`/admin?user=${user.id}`]: 1, [`/admin?tab=users&q=${user.id}`]: 1 }],
  ] as const;
  for (const [client, counts] of tableCounts) {
    await signInAs(page, client);
    for (const [path, count] of Object.entries(counts)) {
      await openPage(page, path);
      for (const [name, lines] of Object.entries(await filesOn(page, count))) {
        const [headings, ...rows] = parse(lines.join("\n"));
        const shown = await page
          .getByRole("table", { name, exact: true })
          .locator("th:not(:has(.sr-only))")
          .count();
        expect(headings.length, name).toBeGreaterThanOrEqual(shown);
        expect(
          headings.filter((heading) => /\w\.\w/.test(heading)),
          name,
        ).toEqual([]);
        const empty = headings.filter((_, at) => rows.every((row) => row[at] === ""));
        expect
          .soft(
            empty.filter((heading) => !MAY_BE_EMPTY.includes(heading)),
            name,
          )
          .toEqual([]);
      }
    }
  }
});

test("a list that breaks off is not saved, and says so", async ({ page }) => {
  await openPage(page, "/markets");
  const saved = [];
  page.on("download", (file) => saved.push(file));
  await page.route(/products\/stocks\?.*page=1.*size=200|size=200.*page=1/, (route) =>
    route.abort(),
  );
  await page.getByRole("button", DOWNLOAD).click();
  await expect(page.getByText("The server could not be reached")).toBeVisible();
  expect(saved).toEqual([]);
});
