import { MAX_LIFE_YEARS } from "@/lib/domain/life/months";
import type { World } from "@/lib/domain/debrief/other-worlds";
import { restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import { calendarOf, type Calendar } from "./calendar";
import { drawClimates } from "./climate";
import { bondReturn } from "./funds";

const WORLD_COUNT = 200;

/** The played months of a monthly economy, without its companies, whose returns add up to the market's. */
export function bareWorld(secret: Buffer, calendar: Calendar): World {
  const { climates, months } = drawClimates(secret, calendar, null);
  return climates.flatMap((climate, at) => {
    const [before, opening, closing] = [climates[at - 1], months[at - 1], months[at]];
    if (!climate.played || !before || !opening || !closing) return [];
    return {
      stocks: 1 + climate.interest + climate.excess,
      bonds: 1 + bondReturn(before, climate, calendar.stepYears).total,
      prices: closing.priceIndex / opening.priceIndex,
      savingsRatePercent: opening.shortRatePercent,
    };
  });
}

async function drawWorlds(): Promise<World[]> {
  const calendar = calendarOf("MONTH", MAX_LIFE_YEARS);
  const worlds: World[] = [];
  for (let seed = 0; seed < WORLD_COUNT; seed++) {
    worlds.push(bareWorld(Buffer.from(`other world ${String(seed)}`), calendar));
    await restIfDue();
  }
  return worlds;
}

let drawn: Promise<readonly World[]> | undefined;

/** The same on every install, and as long as the longest game. No game plays one of them. */
export function otherGeneratedWorlds(): Promise<readonly World[]> {
  return (drawn ??= drawWorlds());
}
