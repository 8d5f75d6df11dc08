import { expect, test } from "vitest";
import { heavyWork, MAX_WAITING, MAX_WAITING_A_USER } from "./heavy-work";

test("too much is refused as busy: one user's with a 429, and everybody's with a 503", async () => {
  let open;
  const gate = new Promise((resolve) => (open = resolve));
  const queue = (user) => heavyWork(user, () => gate);
  const held = Array.from({ length: 1 + MAX_WAITING_A_USER }, () => queue("greedy"));
  await expect(queue("greedy")).rejects.toMatchObject({ status: 429, key: "limit.heavy.work" });
  expect(await heavyWork("modest", async () => "done")).toBe("done");

  // Two of them find a free slot.
  for (let user = 0; user < MAX_WAITING - MAX_WAITING_A_USER + 2; user++)
    held.push(queue(`user ${user}`));
  await expect(queue("late")).rejects.toMatchObject({ status: 503, key: "generic.busy" });
  open();
  await Promise.all(held);
  expect(await heavyWork("late", async () => "done")).toBe("done");
});
