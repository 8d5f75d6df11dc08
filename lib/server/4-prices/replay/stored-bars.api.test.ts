import { expect, test } from "vitest";
import { succeeded } from "@/test/player";
import { hostGame } from "@/test/replay";

const dayAt = (place) => new Date(Date.UTC(1969, 0, 1 + place)).toISOString().slice(0, 10);

test("a series is whole across the blocks that it is read in, over 1970 and over a gap of years", async () => {
  const places = [...Array(600).keys(), 2_000, 2_001, 2_002];
  const rows = places.map((place) => `${dayAt(place)},${place + 1}`);
  const other = { ticker: "Y", rows: [0, 1_500, 2_002].map((place) => `${dayAt(place)},1`) };
  const play = await hostGame([{ ticker: "X", rows }, other], { startDate: dayAt(1_500) });
  const closes = async (query) => {
    const path = `/products/stocks/X/histo?game=${play.game.id}&i=DAY&${query}`;
    return succeeded(await play.client.get(path)).content.map(({ close }) => Number(close) - 1);
  };
  expect(await closes(`fd=${dayAt(0)}`)).toEqual(places.slice(0, 600));
  expect(await closes(`fd=${dayAt(700)}`)).toEqual([]);
  await play.clock({ advance: 2 });
  expect(await closes(`fd=${dayAt(100)}`)).toEqual(places.slice(100, -1));
  expect(await closes(`fd=${dayAt(364)}&td=${dayAt(365)}`)).toEqual([364, 365]);
  expect((await closes("")).slice(-3)).toEqual([599, 2_000, 2_001]);
});
