import { getGameContract } from "@/lib/contract/games";
import { getRevealContract, type RevealResource } from "@/lib/contract/reveal";
import { hrefOf } from "@/lib/contract/route-contract";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { getVisibleGame, mayHost } from "@/lib/server/3-games/game-access";
import { shiftDay } from "@/lib/server/3-games/game-clock";
import { disguiseOf } from "@/lib/server/4-prices/blind/disguise";
import { describeEra, eraYearOf } from "@/lib/server/4-prices/history/eras";

export function maySeeReveal(caller: Caller | null, game: Game): boolean {
  return game.blind && (game.ended || mayHost(caller, game));
}

export async function getReveal(
  caller: Caller,
  id: string,
  t: Translator,
): Promise<RevealResource> {
  const game = await getVisibleGame(caller, id);
  const { blind, dataset, startDate, dayShift } = game;
  const lastDate = game.ended ? game.clockDate : game.endDate;
  if (!blind || !dataset || !startDate || !lastDate) throw new ApiError(404, "game.not.blind");
  if (!maySeeReveal(caller, game)) throw new ApiError(403, "game.reveal.early");
  const [{ masks }, real] = await Promise.all([
    disguiseOf(id),
    db().dataset.findUniqueOrThrow({
      where: { id: dataset.id },
      select: { name: true, instruments: { select: { ticker: true, name: true } } },
    }),
  ]);
  const realNames = new Map(real.instruments.map(({ ticker, name }) => [ticker, name]));
  const eraYear = eraYearOf(game);
  return {
    datasetName: real.name,
    era: eraYear === null ? null : describeEra(eraYear, t),
    realStartDate: shiftDay(startDate, -dayShift),
    realEndDate: shiftDay(lastDate, -dayShift),
    dayShift,
    instruments: masks.map(({ ticker, name, realTicker, priceFactor, volumeFactor }) => {
      const realName = realNames.get(realTicker) ?? realTicker;
      return { ticker, name, realTicker, realName, priceFactor, volumeFactor };
    }),
    links: linksOf(hrefOf(getRevealContract, { id }), { game: hrefOf(getGameContract, { id }) }),
  };
}
