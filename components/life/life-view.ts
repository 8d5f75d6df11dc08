import type { GameResource } from "@/lib/contract/games";
import type { LifeResource } from "@/lib/contract/life";
import type { PortfolioResource } from "@/lib/contract/portfolios";

/** What each part of the screen to play on is drawn from. */
export interface LifeView {
  game: GameResource;
  portfolio: PortfolioResource;
  life: LifeResource;
}
