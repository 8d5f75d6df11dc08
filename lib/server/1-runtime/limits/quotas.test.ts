import { expect, it } from "vitest";
import { Quotas } from "./quotas";

it("names the quota that is full, until its amount is given back", () => {
  const quotas = new Quotas();
  const server = { holder: "server", max: 10 };
  const [a, b] = ["a", "b"].map((holder) => ({ holder, max: 6 }));
  const release = quotas.hold([a, server], 6);
  expect(quotas.firstFull([a, server], 1)).toBe(a);
  expect(quotas.firstFull([b, server], 4)).toBeUndefined();
  expect(quotas.firstFull([b, server], 5)).toBe(server);
  release();
  expect(quotas.firstFull([a, server], 6)).toBeUndefined();
});
