"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { Badge } from "@/components/ui/badge";
import { useGameMoment } from "@/lib/client/games/use-game-moment";
import { stockPath } from "@/lib/client/market/page-paths";
import type { HeadlineResource } from "@/lib/contract/news";
import { HeadlineMark } from "./headline-mark";

interface HeadlineListProps {
  items: readonly HeadlineResource[];
  /** On a company's own page, where a link to it leads nowhere new. */
  withoutLinks?: boolean;
}

/** For a flush card. */
export function HeadlineList({ items, withoutLinks }: HeadlineListProps): ReactNode {
  const t = useTranslations("news");
  const momentText = useGameMoment();
  return (
    <ul className="divide-y border-t">
      {items.map((item) => (
        <li key={`${item.date} ${item.headline}`} className="flex gap-3 px-4 py-2.5">
          <HeadlineMark item={item} />
          <div className="min-w-0">
            <p className={clsx("wrap-anywhere", item.big && "font-semibold")}>{item.headline}</p>
            <p className="mt-0.5 flex flex-wrap items-center gap-x-2 text-[13px] text-muted">
              <time dateTime={item.date}>{momentText(item.date)}</time>
              {item.ticker !== null && !withoutLinks && (
                <GameLink href={stockPath(item.ticker)} className="link py-0.5">
                  {item.ticker}
                </GameLink>
              )}
              {item.big && <Badge tone="warn">{t("big")}</Badge>}
              {item.pundit !== null && <Badge tone="accent">{t("mark.OPINION")}</Badge>}
            </p>
          </div>
        </li>
      ))}
    </ul>
  );
}
