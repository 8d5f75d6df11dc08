import { expect } from "@playwright/test";
import { createDataset } from "@/test/datasets";
import { signUp, succeeded } from "@/test/player";
import { startInstall } from "@/test/start-install";
import { clockOf, openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { sendTicket, ticketOf } from "./fixtures/ticket";
import { signInAs } from "./fixtures/users";

// UTC+13 and UTC−8, in August too.
for (const zone of ["Pacific/Tongatapu", "Pacific/Pitcairn"]) {
  test.describe(`with server and browser in ${zone}`, () => {
    test.use({ timezoneId: zone });
    let server;
    test.beforeAll(async () => {
      server = await startInstall({ env: { TZ: zone, DATABASE_URL: process.env.DATABASE_URL } });
    });
    test.afterAll(() => server?.stop());

    test("a bar of 15 August is shown as 15 August", async ({ page }) => {
      const host = await signUp({}, server.url);
      const rows = ["2019-08-14,14", "2019-08-15,15", "2019-08-16,16"];
      const datasetId = await createDataset(host, { ticker: "X", rows });
      const form = {
        name: "August",
        feed: "REPLAY",
        currency: "USD",
        startingCash: 100,
        datasetId,
      };
      const game = succeeded(await host.post("/games", form));
      await host.post(`/games/${game.id}/clock`, { advance: 1 });
      const stored = (await host.get(`/datasets/${datasetId}/bars?ticker=X`)).body.content;
      expect(stored.map(({ date, close }) => `${date},${close}`)).toEqual(rows);

      await signInAs(page, host);
      await openPage(page, `${server.url}/stocks/X?game=${game.id}`);
      await expect(clockOf(page)).toHaveText("Aug 15, 2019");
      await page.getByRole("button", { name: "Show as a table" }).click();
      await expect(page.getByRole("row", { name: /Aug 15, 2019/ })).toContainText("15.00");
      await sendTicket(page, "Buy", "X", "1");
      await expect(ticketOf(page)).toContainText(/Bought 1 X.*Aug 15, 2019.*\$15\.00/);
    });
  });
}
