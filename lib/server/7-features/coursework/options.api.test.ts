import { expect, test } from "vitest";
import { assign } from "@/test/assignments";
import { onWeekdays } from "@/test/options";
import { succeeded } from "@/test/player";
import { hostGame } from "@/test/replay";

test("an option is no position, and neither is invested nor makes the rest look so", async () => {
  const host = await hostGame(
    ["X", "Y"].map((ticker) => onWeekdays(Array(9).fill(100), ticker)),
    {
      allowOptions: true,
      hostPlays: false,
    },
  );
  const ann = await host.join();
  const week = await assign(host, [
    { kind: "HOLD_POSITIONS", count: 2, points: 1 },
    { kind: "KEEP_BELOW_SHARE", percent: 90, points: 1 },
    { kind: "STAY_INVESTED", percent: 51, days: 1, points: 1 },
    { kind: "STAY_INVESTED", percent: 50, days: 1, points: 1 },
  ]);
  succeeded(await ann.trade("BUY", 500, "X"));
  succeeded(await ann.trade("BUY", 10, "X-202003-C80"));
  succeeded(await ann.trade("SHORT", 1, "X-202003-P120"));
  await host.clock({ advance: 3 });
  expect((await week.seenBy(ann)).work.map(({ done }) => done)).toEqual([
    false,
    false,
    false,
    true,
  ]);
});
