import { describe, expect, test } from "vitest";
import { openStream } from "@/test/event-stream";
import { succeeded } from "@/test/player";
import { hostVote, marketOrder } from "@/test/proposals";
import { stockX } from "@/test/replay";
import { withToken } from "@/test/tokens";

// X costs 10 on the first day, and 1 more each day. A team starts with 100,000.
const buy = (quantity, terms?) => marketOrder("BUY", quantity, terms);
const refusalOf = ({ status, body }) => [status, body.i18nKey?.replace("error.api.", "")];
const relsOf = ({ links }) => links.map(({ rel }) => rel);
const withY = [stockX(10, 11, 12), { ...stockX(20, 20, 20), ticker: "Y" }];

test("the deciding vote buys at that moment's price, in the proposer's name, and all hear of it", async () => {
  const { host, members, rival } = await hostVote(3);
  const [ann, ben, cem] = members;
  const stream = await openStream(cem.client, `game=${host.game.id}`);
  await stream.next("clock");
  const proposal = succeeded(await ben.propose([buy(5, { ticker: "x" })]));
  const news = { id: proposal.id, portfolioId: ben.portfolioId };
  expect(await stream.next("proposal")).toEqual(news);
  expect(proposal).toMatchObject({ status: "OPEN", votesFor: 1, votesNeeded: 2, ownVote: "FOR" });
  expect(Date.parse(proposal.expiresAt) - Date.parse(proposal.createdAt)).toBe(30 * 60_000);
  expect(await ben.read(proposal)).toEqual(proposal);
  expect(relsOf(await ann.read(proposal))).toEqual(["self", "portfolio", "vote"]);
  expect(await ben.portfolio()).toMatchObject({ cash: "100000.00" });

  expect(succeeded(await ann.vote(proposal, "AGAINST")).status).toBe("OPEN");
  expect(await stream.next("proposal")).toEqual(news);
  await host.clock({ advance: 2 });
  const passed = succeeded(await ann.vote(proposal, "FOR"));
  const [trade, ...others] = await cem.transactions();
  expect(others).toEqual([]);
  expect(trade).toMatchObject({ userId: ben.client.id, note: "It looks cheap", amount: "-60.00" });
  expect(passed).toMatchObject({
    ...{ status: "PASSED", votesFor: 2, votesAgainst: 0, endDate: "2020-01-03" },
    orders: [{ ticker: "X", proposedPrice: "10", decidedPrice: "12", orderId: trade.orderId }],
  });
  expect(await stream.next("proposal")).toEqual(news);
  expect(await stream.next("order")).toMatchObject({ id: trade.orderId, status: "FILLED" });
  stream.close();

  expect(succeeded(await ann.vote(proposal, "FOR"))).toEqual(passed);
  expect(refusalOf(await ann.vote(proposal, "AGAINST"))).toEqual([409, "proposal.not.open"]);
  expect(refusalOf(await rival.vote(proposal))).toEqual([404, "proposal.not.found"]);
  const listed = async ({ client }, query) =>
    succeeded(await client.get(`/proposals?${query}`)).page.totalElements;
  const ofTeam = `portfolio=${ann.portfolioId}`;
  expect([
    await listed(ann, "status=ENDED"),
    await listed(ann, "status=OPEN"),
    await listed(host, ofTeam),
    await listed(rival, ofTeam),
  ]).toEqual([1, 0, 1, 0]);
});

test("racing last votes place one order", async () => {
  const [proposer, ...voters] = (await hostVote(5)).members;
  for (let round = 1; round <= 5; round++) {
    const proposal = succeeded(await proposer.propose([buy(1)]));
    const answers = await Promise.all(voters.map((voter) => voter.vote(proposal)));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 409, 409]);
    expect(await proposer.transactions()).toHaveLength(round);
  }
});

test("a retry gets its first answer, also where the proposal passed at once", async () => {
  const { members, rival } = await hostVote(2);
  for (const [member, status] of [
    [members[1], "OPEN"],
    [rival, "PASSED"],
  ]) {
    const send = async () =>
      succeeded(await member.propose([buy(1)], {}, { "idempotency-key": "k" }));
    const [first, second] = await Promise.all([send(), send()]);
    expect([first.status, second]).toEqual([status, first]);
    expect(succeeded(await member.client.get("/proposals")).content).toEqual([first]);
  }
  expect(await rival.transactions()).toHaveLength(1);
});

test("one that is rejected or withdrawn places nothing, and keeps both prices", async () => {
  const { host, members } = await hostVote(2);
  const [ann, ben] = members;
  const [first, second] = [await ann.propose([buy(1)]), await ann.propose([buy(2)])].map(succeeded);
  await host.clock({ advance: 1 });
  const withdraw = ({ client }) => client.post(`/proposals/${second.id}/withdrawal`);
  expect(refusalOf(await withdraw(ben))).toEqual([403, "proposal.not.yours"]);
  succeeded(await ben.vote(first, "AGAINST"));
  succeeded(await withdraw(ann));
  const orders = [{ proposedPrice: "10", decidedPrice: "11", orderId: null }];
  expect(await ann.read(first)).toMatchObject({ status: "REJECTED", votesAgainst: 1, orders });
  expect(await ann.read(second)).toMatchObject({ status: "WITHDRAWN", orders });
  expect(refusalOf(await ben.vote(second))).toEqual([409, "proposal.not.open"]);
  expect(await ann.transactions()).toEqual([]);
});

test("a basket is placed whole or not at all, and its sales pay for its purchases", async () => {
  const { members, carry } = await hostVote(2, {}, withY);
  const [ann, ben] = members;
  const late = succeeded(await ann.propose([buy(1, { ticker: "Y" }), buy(5000)]));
  await carry([buy(9000)]);
  succeeded(await ben.vote(late));
  // 10,000 were left, and the first order would have taken 20.
  expect(await ann.read(late)).toMatchObject({
    status: "FAILED",
    reasonCode: "error.api.trade.funds.insufficient",
    reason: expect.stringMatching(/\$50,000\.00.*\$9,980\.00/),
  });
  succeeded(await ann.client.patch("/users/me", { language: "DE" }));
  expect((await ann.read(late)).reason).toContain("50.000,00");
  expect(await ann.transactions()).toHaveLength(1);

  const swap = [buy(null, { ticker: "Y", amount: 60_000 }), marketOrder("SELL", 5000)];
  expect((await carry(swap)).orders).toMatchObject([{ quantity: "3000" }, { type: "SELL" }]);
  expect(await ann.portfolio()).toMatchObject({ cash: "0.00" });
});

describe("a worst price", () => {
  test("fails a proposal once the price has passed it", async () => {
    const { host, members } = await hostVote(2);
    const [ann, ben] = members;
    const propose = (worstPrice) => ann.propose([buy(1, { worstPrice })]);
    expect(refusalOf(await propose("9.99"))).toEqual([422, "trade.worst.price"]);
    const [tight, exact] = [await propose("10.99"), await propose("11")].map(succeeded);
    await host.clock({ advance: 1 });
    expect(succeeded(await ben.vote(tight))).toMatchObject({
      status: "FAILED",
      reason: "The price of X, $11.00, is beyond the worst price of $10.99.",
    });
    expect(succeeded(await ben.vote(exact)).status).toBe("PASSED");
  });

  test("holds where orders wait for the next price, and there a sale pays for nothing", async () => {
    const { host, members, carry } = await hostVote(2, { execution: "NEXT_PRICE" }, withY);
    const [ann] = members;
    const { orders } = await carry([buy(1, { worstPrice: "10.5" }), buy(8000, { worstPrice: 12 })]);
    await host.clock({ advance: 1 });
    const ended = orders.map(
      async ({ orderId }) => (await ann.client.get(`/orders/${orderId}`)).body,
    );
    expect((await Promise.all(ended)).map(({ status }) => status)).toEqual(["EXPIRED", "FILLED"]);
    expect(await ann.portfolio()).toMatchObject({ cash: "12000.00" });
    const swap = [marketOrder("SELL", 8000), buy(1000, { ticker: "Y" })];
    expect(refusalOf(await ann.propose(swap))).toEqual([422, "trade.funds.insufficient"]);
  });
});

test("a split fails a proposal in shares, but not one by amount", async () => {
  const { host, members } = await hostVote(2, {}, [stockX(10, "5,5,5,5,1000,0,2", 5)]);
  const [ann, ben] = members;
  const inShares = succeeded(await ann.propose([buy(10)]));
  const byAmount = succeeded(await ann.propose([buy(null, { amount: 100 })]));
  await host.clock({ advance: 1 });
  expect(succeeded(await ben.vote(inShares)).reasonCode).toBe("error.api.proposal.split");
  succeeded(await ben.vote(byAmount));
  expect(await ann.transactions()).toMatchObject([{ quantity: "20" }]);
});

test("a proposal replaces a waiting order, unless that has filled meanwhile", async () => {
  const { host, members, carry } = await hostVote(2);
  const [ann, ben] = members;
  const stop = (stopPrice) => [buy(1, { kind: "STOP", stopPrice })];
  const replacing = ({ orders }) => ({ cancelOrderIds: [orders[0].orderId] });
  const first = await carry(stop(50));
  const second = await carry(stop(11), replacing(first));
  expect(second.cancels).toMatchObject([{ ticker: "X", stopPrice: "50" }]);
  const third = succeeded(await ann.propose(stop(60), replacing(second)));
  await host.clock({ advance: 1 });
  expect(succeeded(await ben.vote(third)).reasonCode).toBe("error.api.order.not.open");
  const { content } = succeeded(await ann.client.get(`/orders?portfolio=${ann.portfolioId}`));
  expect(content.map(({ status }) => status)).toEqual(["FILLED", "CANCELLED"]);
});

test("nothing but a vote trades, amends, cancels or sets a plan", async () => {
  const { members, carry } = await hostVote(2, { income: 100 });
  const [ann] = members;
  const { portfolioId } = ann;
  const plan = { targets: [{ ticker: "X", percent: "60" }] };
  const [{ orderId }] = (await carry([buy(1, { kind: "LIMIT", limitPrice: 1 })], { plan })).orders;
  const trade = { type: "BUY", ticker: "X", quantity: 1, portfolioId };
  const order = { ...trade, kind: "MARKET" };
  const writes = [
    ["POST", "/actions/transactions", trade],
    ["POST", "/orders", order],
    ["PATCH", `/orders/${orderId}`, { limitPrice: 99 }],
    ["DELETE", `/orders/${orderId}`],
    ["PUT", `/portfolios/${portfolioId}/plan`, { targets: [], rebalanceNow: true }],
    ["POST", "/data", { "@list": [{ "@type": "order", ...order }] }],
    ["POST", "/data", { "@list": [{ "@type": "transaction", ...trade }] }],
    ["DELETE", `/data/${orderId}`],
  ];
  for (const client of [ann.client, await withToken(ann.client, "TRADE")]) {
    for (const write of writes)
      expect(refusalOf(await client.send(...write)), write[1]).toEqual([403, "team.vote.required"]);
  }
  expect((await ann.client.patch(`/data/${orderId}`, { limitPrice: 99 })).status).toBe(405);
  expect((await ann.client.post(`/portfolios/${portfolioId}/reset`)).status).toBe(409);
  expect(succeeded(await ann.client.get(`/portfolios/${portfolioId}/plan`))).toMatchObject(plan);
  expect(succeeded(await ann.client.get(`/orders/${orderId}`))).toMatchObject({ limitPrice: "1" });
});

test("where the host allows it, any member cancels alone, but does not amend", async () => {
  const { members, carry } = await hostVote(2, { membersMayCancel: true });
  const [{ orderId }] = (await carry([buy(1, { kind: "LIMIT", limitPrice: 1 })])).orders;
  expect((await members[1].client.patch(`/orders/${orderId}`, { quantity: 2 })).status).toBe(403);
  expect((await members[1].client.delete(`/orders/${orderId}`)).status).toBe(204);
});

test("bad proposals are refused with their field, and a team has at most 50 open", async () => {
  const [ann] = (await hostVote(2)).members;
  const faults = [
    ["note", [buy(1)], { note: " … " }],
    ["orders", []],
    ["orders", Array(21).fill(buy(1))],
    ["expiresInMinutes", [buy(1)], { expiresInMinutes: 20_161 }],
    ["orders.0.worstPrice", [buy(1, { kind: "LIMIT", limitPrice: 1, worstPrice: 2 })]],
    ["orders.0.limitPrice", [buy(1, { kind: "LIMIT" })]],
    ["orders.0.portfolioId", [buy(1, { portfolioId: "another" })]],
    ["orders.1.stopLoss", [buy(1), buy(1, { stopLoss: 11 })]],
  ];
  for (const [field, orders, more] of faults) {
    const { status, body } = await ann.propose(orders, more);
    expect([status, body.fields?.map((at) => at.field)]).toEqual([400, [field]]);
  }
  const answers = await Promise.all(Array.from({ length: 51 }, () => ann.propose([buy(1)])));
  const refused = answers.filter(({ status }) => status !== 201);
  expect(refused.map(refusalOf)).toEqual([[422, "proposal.too.many.open"]]);
  const [alone] = (await hostVote(2, { teamDecision: "ANY_MEMBER" })).members;
  expect(refusalOf(await alone.propose([buy(1)]))).toEqual([409, "proposal.not.needed"]);
});

test.each(["removed", "erased"])(
  "a member who is %s takes their name and votes, and the rest are counted again",
  async (how) => {
    const { host, members } = await hostVote(4);
    const [ann, ben, cem, leaver] = members;
    const votedOn = async (proposer, ...votes) => {
      const proposal = succeeded(await proposer.propose([buy(1)]));
      for (const [voter, vote] of votes) succeeded(await voter.vote(proposal, vote));
      return proposal;
    };
    const decided = await votedOn(leaver, [ann], [ben]);
    const theirs = await votedOn(leaver, [ann]);
    const backed = await votedOn(ann, [leaver]);
    const nearly = await votedOn(ann, [cem]);
    const { id } = leaver.client;
    succeeded(
      await (how === "erased"
        ? leaver.client.delete(`/users/${id}`)
        : host.client.delete(`/games/${host.game.id}/members/${id}`)),
    );
    const nameless = { userId: "", fullName: null, note: null };
    expect(await ann.read(decided)).toMatchObject({ ...nameless, votesFor: 3, memberCount: 4 });
    expect(await ann.read(theirs)).toMatchObject({ ...nameless, status: "WITHDRAWN" });
    expect(await ann.read(backed)).toMatchObject({ status: "OPEN", votesFor: 1, memberCount: 3 });
    expect(await ann.read(nearly)).toMatchObject({ status: "PASSED", votesFor: 2, memberCount: 3 });
    expect(String((await ann.client.get("/proposals")).bytes)).not.toContain(id);
    expect(await ann.transactions()).toHaveLength(2);
  },
);

test("a leaver can doom a proposal, and the end of the game ends the rest", async () => {
  const { host, members } = await hostVote(3);
  const [ann, ben, cem] = members;
  const [split, idle] = [await ann.propose([buy(1)]), await ann.propose([buy(2)])].map(succeeded);
  succeeded(await ben.vote(split, "AGAINST"));
  succeeded(await host.client.delete(`/games/${host.game.id}/members/${cem.client.id}`));
  expect((await ann.read(split)).status).toBe("REJECTED");
  await host.clock({ advance: 4 });
  expect(await ann.read(idle)).toMatchObject({
    status: "EXPIRED",
    reasonCode: "error.api.game.ended",
    orders: [{ decidedPrice: "14" }],
  });
});

test("a reset ends a team's open proposals", async () => {
  const { host, members } = await hostVote(2);
  const [ann, ben] = members;
  const proposal = succeeded(await ann.propose([buy(1)]));
  succeeded(await host.client.post(`/games/${host.game.id}/members/${ann.client.id}/reset`, {}));
  expect(refusalOf(await ben.vote(proposal))).toEqual([409, "portfolio.closed"]);
  expect((await ann.read(proposal)).status).toBe("EXPIRED");
});
