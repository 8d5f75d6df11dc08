import { hash } from "node:crypto";
import { expect, test } from "vitest";
import { worldOf } from "@/test/economy-worlds";

// They hold every name, bar, report, headline, part of a return and fair value.
test.each([
  [{ years: 1, period: "DAY" }, "e156f94c08f0d5dc7ea8eeff08c1f0ed694c3d1bd6b8e99284b3ed4b6d37db2a"],
  [
    { years: 2, period: "DAY", scenario: "BUBBLE" },
    "90ee6a87401f62f73f78674e8905f346fadd773f1dec8b61554da7c0b9ba6c36",
  ],
  [
    { years: 40, period: "MONTH" },
    "6c083553ebe06e30f6f4f9506bb7e39246f95a21df24e1b208926f37299d780c",
  ],
  [
    { years: 5, period: "MONTH", scenario: "SURPRISE" },
    "72800d05a5f4f18d42759c15c2445059f58f84ea6835bb90d4cf4b76fcc021cd",
  ],
])("a secret gives the economy %j that it always gave", (plan, digest) => {
  const { series, months, news } = worldOf("golden", plan);
  expect(hash("sha256", JSON.stringify([series, months, news]))).toBe(digest);
});
