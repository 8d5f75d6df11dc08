import { hash } from "node:crypto";
import { expect, test } from "vitest";
import { worldOf } from "@/test/economy-worlds";

// They hold every name, bar, report, headline, part of a return and fair value.
test.each([
  [{ years: 1, period: "DAY" }, "73eecb664793dfeaef1081a09c58ea3003ae74059772ac00f889a425f71ffd72"],
  [
    { years: 2, period: "DAY", scenario: "BUBBLE" },
    "e6f9c62a2d1330af7cc8104cc86e312aa2388fc92c56d3e9d5b1426ca4616ae2",
  ],
  [
    { years: 40, period: "MONTH" },
    "bbc362a072a56d5d19d9fa2200f7d541a85d2e82504910ddbfdbe467fcde8d2a",
  ],
  [
    { years: 5, period: "MONTH", scenario: "SURPRISE" },
    "da07464d9a0f9ea04f4173cf22ea04aae99e1bc982ac38e8aa397209ee7ba76c",
  ],
])("a secret gives the economy %j that it always gave", (plan, digest) => {
  const { series, months, news } = worldOf("golden", plan);
  expect(hash("sha256", JSON.stringify([series, months, news]))).toBe(digest);
});
