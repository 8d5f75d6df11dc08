import { expect, test } from "vitest";
import { Pacer } from "./pacer";

test("calculations that rest together go on one a turn of the event loop, in order", async () => {
  const happened: string[] = [];
  const rests = ["a", "b", "c"].map((name) =>
    new Pacer().rest().then(() => {
      happened.push(name);
      setImmediate(() => happened.push("turn"));
    }),
  );
  await Promise.all(rests);
  expect(happened).toEqual(["a", "b", "turn", "c"]);
});
