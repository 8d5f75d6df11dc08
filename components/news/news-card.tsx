"use client";

import { Newspaper } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import * as z from "zod";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Field, Select } from "@/components/ui/field";
import { PagedList } from "@/components/ui/paged-list";
import { useUrlState, withoutBlanks } from "@/lib/client/browser/use-url-state";
import { useNews, type NewsFilters } from "@/lib/client/market/news-queries";
import { listNewsContract } from "@/lib/contract/news";
import { INDUSTRIES } from "@/lib/domain/prices/instrument";
import { HeadlineList } from "./headline-list";

const TOPICS: Record<string, NewsFilters> = {
  all: {},
  big: { big: true },
  companies: { about: "COMPANY" },
  industries: { about: "INDUSTRY" },
  economy: { about: "ECONOMY,MARKET" },
  opinions: { about: "TIP,FORECAST" },
};
const NO_FILTERS = { topic: "all", industry: "" };
const ADDRESS = listNewsContract.query.extend({ topic: z.enum(Object.keys(TOPICS)) });
const PAGE_SIZE = 10;

export function NewsCard({ className }: { className?: string }): ReactNode {
  const t = useTranslations();
  const [{ topic, industry, page }, change] = useUrlState({ ...NO_FILTERS, page: "0" }, ADDRESS);
  const query = useNews({
    ...TOPICS[topic],
    ...withoutBlanks({ industry }),
    page,
    size: PAGE_SIZE,
  });
  const empty =
    topic === NO_FILTERS.topic && industry === "" ? (
      <EmptyState icon={Newspaper} title={t("news.none")} text={t("news.noneText")} />
    ) : (
      <EmptyState icon={Newspaper} title={t("news.noMatch")}>
        <Button onClick={() => change(NO_FILTERS)}>{t("news.clear")}</Button>
      </EmptyState>
    );
  return (
    <Card flush title={t("news.title")} description={t("news.text")} className={className}>
      <div role="search" className="grid grid-cols-2 gap-2 px-4 pb-3">
        <Field hideLabel label={t("news.topic.label")}>
          <Select
            className="max-sm:px-1.5"
            value={topic}
            onChange={({ target }) => change({ topic: target.value })}
          >
            {Object.keys(TOPICS).map((id) => (
              <option key={id} value={id}>
                {t(`news.topic.${id}`)}
              </option>
            ))}
          </Select>
        </Field>
        <Field hideLabel label={t("markets.filters.industry")}>
          <Select
            className="max-sm:px-1.5"
            value={industry}
            onChange={({ target }) => change({ industry: target.value })}
          >
            <option value="">{t("markets.all.industry")}</option>
            {INDUSTRIES.map((id) => (
              <option key={id} value={id}>
                {t(`markets.industry.${id}`)}
              </option>
            ))}
          </Select>
        </Field>
      </div>
      <PagedList query={query} empty={empty} onPage={(chosen) => change({ page: chosen })}>
        {(items) => <HeadlineList items={items} />}
      </PagedList>
    </Card>
  );
}
