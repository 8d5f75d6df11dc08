import { expect, it } from "vitest";
import { Shares } from "./shares";

it("names the share that is full, until its amount is given back", () => {
  const shares = new Shares();
  const server = { holder: "server", max: 10 };
  const [a, b] = ["a", "b"].map((holder) => ({ holder, max: 6 }));
  const release = shares.hold([a, server], 6);
  expect(shares.firstFull([a, server], 1)).toBe(a);
  expect(shares.firstFull([b, server], 4)).toBeUndefined();
  expect(shares.firstFull([b, server], 5)).toBe(server);
  release();
  expect(shares.firstFull([a, server], 6)).toBeUndefined();
});
