import { interestRatesAt } from "@/lib/domain/trading/interest";
import { rulesOf, type Game } from "@/lib/server/3-games/game";
import { gameStartMs } from "@/lib/server/3-games/game-clock";
import type { Feed } from "../feed/feed";
import { lastUntil } from "../replay/day-search";
import { BondDesk } from "./bond-desk";
import { withDesks } from "./derived-feed";
import { OptionDesk } from "./option-desk";

/** Adds the bonds and options that the game has turned on. */
export function withDerived(feed: Feed, game: Game): Feed {
  if (!game.allowBonds && !game.allowOptions) return feed;
  const months = feed.months?.() ?? [];
  const { interest } = rulesOf(game);
  const shortRatePercent = (atMs: number): number | undefined =>
    lastUntil(months, atMs)?.shortRatePercent;
  const cashRateAt = (atMs: number): number =>
    interest ? interestRatesAt(interest, { shortRatePercent }, atMs).cashPercent.toNumber() : 0;
  const [home] = feed.instruments.values();
  const desks = {
    bonds: game.allowBonds && home ? new BondDesk(feed, months, home) : undefined,
    options: game.allowOptions ? new OptionDesk(feed, cashRateAt, gameStartMs(game)) : undefined,
  };
  // Options are priced at the game's own rate.
  return withDesks(feed, desks, `${feed.pastKey} ${game.id}`);
}
