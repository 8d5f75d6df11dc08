import { hash } from "node:crypto";
import { expect, test } from "vitest";
import { generateMarket } from "./generate-market";

// Taken from release 0.1.0. They hold every name, bar, split and dividend.
test.each([
  ["GROWTH", "5acce6c3b3dfa8815a975c45d2ef501e32eb9ee565ebf0c9b6bfdfe47e4fe772"],
  ["BUBBLE", "d58243769f0e730fa293b8b1877c1321e646a6a308dc95101925cae0573a1295"],
  ["SIDEWAYS", "d9499c493b436f30235f12808a0191dceb910b00332f8808a27e33443fd791bc"],
  ["SURPRISE", "31b1f671ed9ff033011af5001e141db383ba892d823018d88ef86e3f737e2b82"],
])("a secret gives the %s market that it always gave", (scenario, digest) => {
  const market = generateMarket(Buffer.from("golden"), scenario);
  expect(hash("sha256", JSON.stringify(market))).toBe(digest);
});
