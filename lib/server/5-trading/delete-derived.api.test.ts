import path from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { ADMIN_ENV } from "@/test/admin-account";
import { hostEconomy } from "@/test/economy-game";
import { onWeekdays } from "@/test/options";
import { admin, succeeded } from "@/test/player";
import { hostGame } from "@/test/replay";
import { runCommand } from "@/test/run-command";
import { emptyDatabase } from "@/test/scratch-database";
import { scratchFolder } from "@/test/scratch-folder";
import { startInstall } from "@/test/start-install";

// An install of its own, so that the last test backs up these games alone.
let install, boss;
beforeAll(async () => {
  install = await startInstall({ env: { ...ADMIN_ENV, RATE_LIMITS: "off" } });
  vi.stubEnv("TEST_SERVER_URL", install.url);
  boss = await admin();
}, 60_000);
afterAll(() => install?.stop());

const [PUT, CALL] = ["X-202001-P100", "X-202001-C100"];
const endingAt = (price, rules = {}) =>
  hostGame([onWeekdays([...Array(9).fill(100), price, price, price])], {
    allowOptions: true,
    ...rules,
  });
const cents = (amount) => Math.round(100 * Number(amount));
const remove = ({ id }) => boss.delete(`/actions/transactions/${id}`);
const traded = async (play, ...terms) => succeeded(await play.trade(...terms));

async function expectBlocked(trade, named) {
  const { status, bytes } = await remove(trade);
  expect([status, String(bytes)]).toEqual([409, expect.stringContaining(named)]);
}

test("a delete works an expiry out again", async () => {
  const play = await endingAt(80);
  const [first, second] = [await traded(play, "BUY", 3, PUT), await traded(play, "BUY", 1, PUT)];
  await play.clock({ to: "2020-01-20" });
  succeeded(await remove(first));
  const { cash } = await play.portfolio();
  expect(cents(cash)).toBe(cents(102_000) + cents(second.amount));
  expect((await play.performance()).curve.at(-1).equity).toBe(cash);
});

test("and coupons and maturity", async () => {
  const play = await hostEconomy(
    { years: 3, period: "MONTH" },
    { allowBonds: true, cashRatePercent: 1 },
  );
  const twin = await play.join();
  const mistake = await traded(play, "BUY", 500, "GOV2Y2050");
  for (const player of [play, twin]) await traded(player, "BUY", 100, "GOV2Y2050");
  await play.clock({ advance: 26 });
  succeeded(await remove(mistake));
  expect((await play.portfolio()).cash).toBe((await twin.portfolio()).cash);
});

test("the shares behind a call stay until the call has gone", async () => {
  const play = await endingAt(100);
  const [spare, shares] = [await traded(play, "BUY", 50, "X"), await traded(play, "BUY", 100, "X")];
  const call = await traded(play, "SHORT", 1, CALL);
  await expectBlocked(shares, call.id);
  for (const trade of [spare, call, shares]) succeeded(await remove(trade));
  expect(await play.portfolio()).toMatchObject({ cash: "100000.00", positions: [] });
});

test("buying a call back stays if its shares were then sold", async () => {
  const play = await endingAt(100);
  await traded(play, "BUY", 100, "X");
  await traded(play, "SHORT", 1, CALL);
  const cover = await traded(play, "COVER", 1, CALL);
  await expectBlocked(cover, (await traded(play, "SELL", 1, "X")).id);
});

test.each([false, true])("the sale that backs a put stays (margin: %s)", async (allowMargin) => {
  const play = await endingAt(100, { startingCash: "12000", allowMargin });
  await traded(play, "BUY", 100, "X");
  const [spare, sale] = [await traded(play, "SELL", 10, "X"), await traded(play, "SELL", 90, "X")];
  await expectBlocked(sale, (await traded(play, "SHORT", 1, PUT)).id);
  succeeded(await remove(spare));
});

test("the sale that paid for a call stays until the call has gone", async () => {
  const play = await endingAt(150, { startingCash: "10000" });
  await traded(play, "BUY", 100, "X");
  const call = await traded(play, "SHORT", 1, CALL);
  await play.clock({ to: "2020-01-20" });
  const sale = (await play.transactions()).find(({ type }) => type === "SELL");
  await expectBlocked(sale, CALL);
  for (const trade of [call, sale]) succeeded(await remove(trade));
  expect(await play.portfolio()).toMatchObject({ cash: "0.00", positions: [{ quantity: "100" }] });
});

test("contracts are exported, and a backup of all this restores and verifies", async () => {
  const play = await endingAt(80);
  await traded(play, "SHORT", 2, PUT);
  const exported = succeeded(await play.client.get("/users/me/export"));
  expect(exported.hostedGames).toMatchObject([{ allowOptions: true, allowBonds: false }]);
  expect(exported.portfolios.flatMap(({ positions }) => positions)).toMatchObject([
    { ticker: PUT, quantity: "-2" },
  ]);

  const [file, env] = [
    path.join(scratchFolder(), "saved.backup"),
    { DATABASE_URL: await emptyDatabase() },
  ];
  expect(await runCommand(["backup", file], { DATA_DIR: install.dataDir })).toMatchObject({
    exitCode: 0,
  });
  for (const command of [["restore", file], ["verify"]])
    expect(await runCommand(command, env)).toMatchObject({ exitCode: 0, stderr: "" });
  const copy = await startInstall({ env });
  onTestFinished(() => copy.stop());
  const { equity, positions } = await play.portfolio();
  const restored = await (await admin(copy.url)).get(`/portfolios/${play.portfolioId}`);
  expect(restored.body).toMatchObject({ equity, positions });
}, 120_000);
