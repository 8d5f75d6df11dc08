import { expect, test } from "vitest";
import { orderOf } from "@/test/scenario";
import { levelWarnings } from "./level-warnings";

test.each([
  [{}, []],
  [{ limitPrice: 200 }, []],
  [{ limitPrice: 231 }, ["ALREADY_MET"]],
  [{ type: "SELL", limitPrice: 231 }, []],
  [{ stopPrice: 100 }, ["ALREADY_MET", "stopPrice"]],
  [{ stopPrice: 220, limitPrice: 225 }, []],
  [{ limitPrice: 2.25 }, ["limitPrice in pounds"]],
  [{ type: "SELL", limitPrice: 2.4 }, ["ALREADY_MET", "limitPrice in pounds"]],
  [{ takeProfit: 2500, stopLoss: 2.1 }, ["takeProfit", "stopLoss in pounds"]],
  [{ type: "SELL", trailPercent: 60, stopPrice: 92 }, []],
])("at 230 to 231 pence, %j warns of %j", (terms, expected) => {
  const warnings = levelWarnings(orderOf(terms), { bid: "230", ask: "231" }, 100);
  expect(
    warnings.map((one) =>
      "name" in one ? one.name + (one.inMajorUnits ? " in pounds" : "") : one.cause,
    ),
  ).toEqual(expected);
});
