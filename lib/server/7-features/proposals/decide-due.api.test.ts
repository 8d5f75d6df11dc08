import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { passTime, startApi } from "@/test/api-in-process";
import { succeeded } from "@/test/player";
import { hostVote, marketOrder } from "@/test/proposals";
import { sql } from "@/test/sql";

let api;
beforeAll(async () => {
  api = await startApi();
  vi.stubEnv("TEST_SERVER_URL", api.url);
});
afterAll(() => api?.stop());

/** A request would bring it up to date by itself. */
async function storedStatusOf({ id }) {
  const text = `SELECT status FROM "Proposal" WHERE id = $1`;
  return (await sql(text, [id], api.databaseUrl))[0].status;
}

test("no vote counts after the deadline, though no job has run", async () => {
  const [ann, ben] = (await hostVote(2)).members;
  const proposal = succeeded(await ann.propose([marketOrder("BUY", 1)], { expiresInMinutes: 2 }));
  await passTime(MINUTE_MS);
  expect(await storedStatusOf(proposal)).toBe("OPEN");
  clock.advance(MINUTE_MS);
  expect((await ben.vote(proposal)).body.i18nKey).toBe("error.api.proposal.not.open");
  await passTime(2000);
  expect(await storedStatusOf(proposal)).toBe("EXPIRED");
  expect(await ben.read(proposal)).toMatchObject({ votesFor: 1, orders: [{ decidedPrice: "10" }] });
});

test("a majority that arises while trading is paused waits until it resumes", async () => {
  const { host, members } = await hostVote(2, {}, []);
  const [ann, ben] = members;
  const proposal = succeeded(await ann.propose([marketOrder("BUY", 1, { ticker: "AAPL" })]));
  expect(Date.parse(proposal.expiresAt) - Date.parse(proposal.createdAt)).toBe(72 * 3_600_000);
  await host.clock({ running: false });
  expect((await ben.vote(proposal)).body.i18nKey).toBe("error.api.game.trading.paused");
  succeeded(await host.client.delete(`/games/${host.game.id}/members/${ben.client.id}`));
  await passTime(2000);
  expect(await ann.read(proposal)).toMatchObject({ status: "OPEN", votesFor: 1, memberCount: 1 });
  await host.clock({ running: true });
  await passTime(2000);
  expect(await storedStatusOf(proposal)).toBe("PASSED");
  expect(await ann.transactions()).toHaveLength(1);
});
