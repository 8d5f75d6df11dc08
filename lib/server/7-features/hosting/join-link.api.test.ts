import { expect, test } from "vitest";
import { signUp, succeeded } from "@/test/player";
import { hostGame } from "@/test/replay";

test.each([
  "https://paper-street.a-school-with-a-long-name.example.org:8443/join/CODE",
  "192.168.1.20:3000/join/CODE/?utm_source=classroom#top",
  "Join here: http://school.example/join/CODE. See you!",
  "http://school.example/sign-in?next=%2Fjoin%2FCODE",
])("%s is taken for its code", async (link) => {
  const { game } = await hostGame([]);
  const joinCode = link.replace("CODE", game.joinCode.toLowerCase());
  const guest = await signUp();
  expect(succeeded(await guest.post("/games/join", { joinCode })).gameId).toBe(game.id);
});
