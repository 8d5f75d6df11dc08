import { expect, test } from "vitest";
import { onWeekdays } from "@/test/options";
import { succeeded } from "@/test/player";
import { hostVote, marketOrder } from "@/test/proposals";

const [PUT, CALL] = ["X-202001-P100", "X-202001-C100"];
const falling = () =>
  hostVote(2, { allowOptions: true }, [onWeekdays([100, ...Array(8).fill(90), 80, 80, 80])]);
const puts = (terms = {}) => [marketOrder("BUY", 2, { ticker: PUT, ...terms })];

test("one vote buys shares and writes a call on them, and a later one undoes both", async () => {
  const { members, carry } = await falling();
  const call = (type) => marketOrder(type, 1, { ticker: CALL });
  expect((await members[0].propose([call("SHORT")])).status).toBe(422);
  expect((await carry([marketOrder("BUY", 100), call("SHORT")])).status).toBe("PASSED");
  expect((await members[0].portfolio()).positions.map(({ quantity }) => quantity).sort()).toEqual([
    "-1",
    "100",
  ]);
  expect((await carry([call("COVER"), marketOrder("SELL", 100)])).status).toBe("PASSED");
  expect((await members[0].portfolio()).positions).toEqual([]);
});

test("a contract's worst price is for one share, and an expiry fails a proposal", async () => {
  const {
    host,
    members: [ann, ben],
  } = await falling();
  const [low, high, late] = [
    succeeded(await ann.propose(puts({ worstPrice: "9" }))),
    succeeded(await ann.propose(puts({ worstPrice: "15" }))),
    succeeded(await ann.propose(puts())),
  ];
  await host.clock({ advance: 1 });
  expect(succeeded(await ben.vote(low)).status).toBe("FAILED");
  expect(succeeded(await ben.vote(high)).status).toBe("PASSED");
  await host.clock({ to: "2020-01-20" });
  expect(succeeded(await ben.vote(late))).toMatchObject({
    status: "FAILED",
    reason: expect.stringMatching(/expired/),
  });
});

test("turned-down puts would have gained their payout less their price", async () => {
  const {
    host,
    members: [ann, ben],
  } = await falling();
  const proposal = succeeded(await ann.propose(puts()));
  succeeded(await ben.vote(proposal, "AGAINST"));
  await host.clock({ to: "2020-01-20" });
  const { content } = succeeded(await ann.client.get(`/portfolios/${ann.portfolioId}/turned-down`));
  expect(content).toMatchObject([
    { gain: (200 * (20 - proposal.orders[0].proposedPrice)).toFixed(2) },
  ]);
});
