import { expect, type Browser, type Page } from "@playwright/test";
import { hostEconomy } from "@/test/economy-game";
import { signUp, succeeded } from "@/test/player";
import { stockX } from "@/test/replay";
import { hostTeams } from "@/test/teams";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { ticketOf } from "./fixtures/ticket";
import { signInAs } from "./fixtures/users";

async function phoneOf(browser: Browser, { client }, path: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 } });
  await signInAs(page, client);
  await openPage(page, path);
  return page;
}

const proposalOn = (page: Page, name: string) => page.getByRole("article", { name, exact: true });
const toastsOf = (page: Page) => page.getByRole("region", { name: /^Notifications/ });
const voteOn = (page: Page, what: string, name: string) =>
  proposalOn(page, what).getByRole("button", { name, exact: true }).click();

test("three members propose, vote and see the fill, then a basket and a cancel", async ({
  browser,
}) => {
  const host = await hostTeams(
    [3],
    {
      teamDecision: "MAJORITY",
      membersMayCancel: false,
      execution: "IMMEDIATE",
      startingCash: 1000,
    },
    [stockX(10, 11, 12, 13), { ...stockX(50, 50, 50, 50), ticker: "Y" }],
  );
  const [team] = host.teams;
  const inGame = `?game=${host.game.id}`;
  const paths = ["/stocks/X", "/", "/team"];
  const [ana, ben, cem] = await Promise.all(
    team.players.map((player, place) => phoneOf(browser, player, paths[place] + inGame)),
  );
  const [anaId, benId, cemId] = team.players.map(({ client }) => client.id);
  await expect(cem.getByText("Nothing to vote on")).toBeVisible();

  // The ticket proposes, and wants a reason.
  const ticket = ticketOf(ana);
  const shares = ticket.getByRole("textbox", { name: "Number of shares" });
  const reason = ticket.getByRole("textbox", { name: "Reason" });
  await shares.fill("80");
  await ticket.getByRole("textbox", { name: "Highest price to pay (USD)" }).fill("11.5");
  await ticket.getByRole("button", { name: "Propose to the team" }).click();
  await expect(reason).toBeFocused();
  await reason.fill("It is cheap");
  await ticket.getByRole("combobox", { name: "Time to vote" }).selectOption("10 minutes");
  await reason.press("Enter");

  // The others hear of it wherever they are, and see its price move.
  await expect(ben.getByRole("link", { name: /1 proposal waits for your vote/ })).toBeVisible();
  await expect(toastsOf(ben)).toContainText(`${anaId} proposes: Buy 80 X`);
  await toastsOf(ben).getByRole("button", { name: "Vote" }).click();
  await expect(proposalOn(ben, "Buy 80 X")).toContainText(
    /(9|10) minutes left.*Only at \$11\.50 or less.*It is cheap.*Needs 1 more vote/,
  );
  await host.clock({ advance: 1 });
  await expect(proposalOn(cem, "Buy 80 X")).toContainText("proposed: $10.00 · now: $11.00");
  await voteOn(cem, "Buy 80 X", "Against");
  await expect(proposalOn(ana, "Buy 80 X")).toContainText(`Against (1) ${cemId}`);
  await voteOn(ben, "Buy 80 X", "For");
  for (const page of [ana, ben, cem]) {
    await expect(proposalOn(page, "Buy 80 X")).toContainText(/Passed.*Bought 80 X at \$11\.00/);
    await expect(toastsOf(page)).toContainText("Passed: Buy 80 X");
  }

  // 120 is left, so the 500 for Y comes from the sale, which was put in the basket second.
  await openPage(ana, `/stocks/Y${inGame}`);
  await shares.fill("10");
  await ticket.getByRole("button", { name: "More order options" }).click();
  await ticket.getByRole("textbox", { name: /^Stop-loss/ }).fill("40");
  await ticket.getByRole("button", { name: /^Add to a basket/ }).click();
  await openPage(ana, `/stocks/X${inGame}`);
  await ticket.getByRole("radio", { name: "Sell" }).check();
  await shares.fill("50");
  await ticket.getByRole("button", { name: "Add to the basket" }).click();
  await reason.fill("Spread the risk");
  await openPage(cem, `/portfolio${inGame}`);
  await ticket.getByRole("button", { name: "Propose these 2 orders" }).click();
  await voteOn(ben, "Sell 50 X and 1 more", "For");
  await expect(proposalOn(ana, "Sell 50 X and 1 more")).toContainText(
    /Sold 50 X at \$11\.00.*Bought 10 Y at \$50\.00/,
  );
  const bought = cem.getByRole("row", { name: /Bought 10 Y/ });
  await expect(bought).toContainText(`By ${anaId}`);

  // The stop-loss waits, and only a vote cancels it.
  await expect(cem.getByRole("button", { name: /^Change/ })).toHaveCount(0);
  await cem.getByRole("button", { name: "Propose to cancel: Sell 10 Y" }).click();
  await cem.getByRole("dialog").getByRole("textbox", { name: "Reason" }).fill("Hold on to it");
  await cem.getByRole("dialog").getByRole("button", { name: "Propose to the team" }).click();
  const teacher = await phoneOf(browser, host, `/teams/${team.id}${inGame}`);
  await expect(proposalOn(teacher, "Cancel: Sell 10 Y")).toContainText("Hold on to it");
  await expect(teacher.getByRole("article").getByRole("button")).toHaveCount(0);
  await voteOn(ben, "Cancel: Sell 10 Y", "For");
  await expect(proposalOn(ben, "Cancel: Sell 10 Y")).toContainText(`For (2) ${cemId}, ${benId}`);
  await expect(cem.getByRole("region", { name: "Waiting orders" })).toHaveCount(0);

  succeeded(await host.client.delete(`/games/${host.game.id}/members/${anaId}`));
  await cem.reload();
  await expect(bought).toContainText("By a former member");
});

test("a team's sliders save nothing until the plan is voted for", async ({ browser }) => {
  const host = await hostEconomy(
    { period: "MONTH", years: 10, seed: "screen" },
    {
      ...{ income: "300", startingCash: "1000", allowFractions: true, execution: "IMMEDIATE" },
      ...{ teamSize: 2, teamDecision: "MAJORITY", hostPlays: false },
    },
  );
  const { id, joinCode } = host.game;
  const clients = [await signUp(), await signUp()];
  for (const client of clients) succeeded(await client.post(`/games/${id}/members`, { joinCode }));
  const form = { name: "Savers", memberIds: clients.map((client) => client.id) };
  const { portfolioId } = succeeded(await host.client.post(`/games/${id}/teams`, form));
  const ana = await phoneOf(browser, { client: clients[0] }, `/?game=${id}`);
  const ben = await phoneOf(browser, { client: clients[1] }, `/team?game=${id}`);

  const stocks = ana.getByRole("slider", { name: /Index/ });
  await stocks.fill("60");
  await ana.getByRole("button", { name: "Propose this plan" }).click();
  await ana.getByRole("dialog").getByRole("textbox", { name: "Reason" }).fill("We have time");
  await ana.getByRole("dialog").getByRole("button", { name: "Propose to the team" }).click();
  await expect(stocks).toHaveValue("0");
  await expect(ana.getByText("A proposed plan waits for votes")).toBeVisible();
  await expect(proposalOn(ben, "A new plan")).toContainText(/Index.*60%Savings account40%/);
  expect(succeeded(await clients[0].get(`/portfolios/${portfolioId}/plan`)).chosen).toBe(false);

  await voteOn(ben, "A new plan", "For");
  await expect(stocks).toHaveValue("60");
  await expect(ana.getByText("You have $600 (60%)")).toBeVisible();
  await openPage(ben, `/portfolio?game=${id}`);
  await expect(ben.getByRole("row", { name: /Bought/ })).toContainText("By the plan or the broker");
});
