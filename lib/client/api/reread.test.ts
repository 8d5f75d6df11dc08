import { QueryClient, QueryObserver } from "@tanstack/react-query";
import { expect, test } from "vitest";
import { reread } from "./reread";

function watch(client, path) {
  const answers = [];
  const observer = new QueryObserver(client, {
    queryKey: [path],
    queryFn: () => new Promise((resolve) => answers.push(resolve)),
    initialData: "day 0",
    staleTime: Infinity,
  });
  observer.subscribe(() => {});
  const answer = async (value) => {
    answers.at(-1)(value);
    await new Promise((resolve) => setTimeout(resolve));
  };
  return { answers, answer, shown: () => observer.getCurrentResult().data };
}

test("steps that come during a slow read cost one more read, and hold up no other", async () => {
  const client = new QueryClient();
  const [slow, quick] = [watch(client, "/slow"), watch(client, "/quick")];
  for (const day of [1, 2, 3]) {
    reread(client);
    await quick.answer(`day ${day}`);
    expect(quick.shown()).toBe(`day ${day}`);
  }
  expect(slow.answers).toHaveLength(1);
  await slow.answer("day 1");
  expect(slow.shown()).toBe("day 1");
  await slow.answer("day 3");
  expect(slow.shown()).toBe("day 3");
  expect(slow.answers).toHaveLength(2);
});

test("a read that began before the step is followed by another", async () => {
  const client = new QueryClient();
  const [game, stock] = [watch(client, "/games/{id}"), watch(client, "/stocks")];
  void client.refetchQueries({ queryKey: ["/games/{id}"] });
  reread(client, "/games");
  await game.answer("day 0");
  await game.answer("day 1");
  expect(game.answers).toHaveLength(2);
  expect(stock.answers).toHaveLength(0);
});
