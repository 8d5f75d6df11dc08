"use client";

import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { useTradeWords, verbOf } from "@/components/contracts/use-trade-words";
import { GameLink } from "@/components/frame/game-link";
import { SourceBadge } from "@/components/frame/source-badge";
import { Badge } from "@/components/ui/badge";
import { Term } from "@/components/ui/term";
import { isDay, useFormat } from "@/lib/client/browser/format";
import { pathInGame, useGameId } from "@/lib/client/games/current-game";
import { useGameName } from "@/lib/client/games/use-game-name";
import { stockPath } from "@/lib/client/market/page-paths";
import type { ActivityResource } from "@/lib/contract/activity";
import { PersonLink } from "./person-link";

function GameName({ item }: { item: ActivityResource }): ReactNode {
  const gameName = useGameName();
  return (
    <GameLink
      href={`/games/${encodeURIComponent(item.gameId)}`}
      className="font-medium hover:underline"
    >
      <bdi>{gameName({ id: item.gameId, name: item.gameName })}</bdi>
    </GameLink>
  );
}

export function ActivitySentence({ item }: { item: ActivityResource }): ReactNode {
  const t = useTranslations("activity.did");
  const format = useFormat();
  const wordsOf = useTradeWords();
  const { type, ticker, quantity, strike, price, priceCurrency } = item;
  const person = (): ReactNode => <PersonLink author={item} />;
  if (!type || !ticker || !quantity || !price) {
    return t.rich("JOIN", { person, game: () => <GameName item={item} /> });
  }
  const trade = { type, ticker, quantity, strike };
  const words = wordsOf(trade);
  return t.rich(verbOf(trade), {
    person,
    quantity: words.quantity,
    price: format.price(price, priceCurrency ?? undefined),
    stock: () => (
      <Link prefetch={false} href={pathInGame(stockPath(ticker), item.gameId)} className="link">
        {words.ticker}
      </Link>
    ),
  });
}

/** When and where it happened. The frame already names the current game's price source. */
export function ActivityPlace({ item }: { item: ActivityResource }): ReactNode {
  const t = useTranslations("activity");
  const format = useFormat();
  const isElsewhere = useGameId() !== item.gameId;
  return (
    <div className="flex flex-wrap items-center gap-x-3 text-[13px] leading-6 text-muted">
      {/* A club is named after its game. */}
      {item.team && item.team.name !== item.gameName && (
        <bdi className="font-medium text-ink">{t("forTeam", { name: item.team.name })}</bdi>
      )}
      <time dateTime={item.createdAt}>{format.moment(item.createdAt)}</time>
      {item.kind === "TRADE" && <GameName item={item} />}
      {isDay(item.date) && <span>{t("gameDay", { day: format.moment(item.date) })}</span>}
      {(item.marginCall || item.callPayment) && (
        <Badge tone="warn">
          <Term name={item.marginCall ? "MARGIN_CALL" : "CALL_PAYMENT"} />
        </Badge>
      )}
      {isElsewhere && <SourceBadge game={{ feed: item.source, simulated: item.simulated }} />}
    </div>
  );
}
