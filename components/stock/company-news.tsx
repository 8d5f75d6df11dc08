"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { HeadlineList } from "@/components/news/headline-list";
import { HeadlineMark } from "@/components/news/headline-mark";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PagedList } from "@/components/ui/paged-list";
import { useGameMoment } from "@/lib/client/games/use-game-moment";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { useNews } from "@/lib/client/market/news-queries";
import { listNewsContract } from "@/lib/contract/news";
import { useCompanyNews } from "./use-company-news";

const HEADLINES_A_PAGE = 5;
const DEFAULTS = { page: "0" };

export function LatestHeadline({ ticker }: { ticker: string }): ReactNode {
  const momentText = useGameMoment();
  const [item] = useCompanyNews(ticker);
  if (!item) return null;
  return (
    <p className="flex items-start gap-2 text-[13px] leading-5">
      <HeadlineMark item={item} />
      <span className="min-w-0 wrap-anywhere">
        {item.headline}{" "}
        <time dateTime={item.date} className="whitespace-nowrap text-muted">
          {momentText(item.date)}
        </time>
      </span>
    </p>
  );
}

export function CompanyNews({ ticker }: { ticker: string }): ReactNode {
  const t = useTranslations("company.news");
  const [{ page }, setPaging] = useUrlState(DEFAULTS, listNewsContract.query);
  return (
    <Card flush title={t("title")}>
      <PagedList
        query={useNews({ ticker, page, size: HEADLINES_A_PAGE })}
        empty={<EmptyState title={t("emptyTitle")} text={t("emptyText")} />}
        onPage={(next) => setPaging({ page: next })}
      >
        {(items) => <HeadlineList items={items} withoutLinks />}
      </PagedList>
    </Card>
  );
}
