"use client";

import { ArrowUp } from "lucide-react";
import { useTranslations } from "next-intl";
import { useRef, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { QueryState } from "@/components/ui/query-state";
import { useFeed, type FeedFilter } from "@/lib/client/community/activity-queries";
import { ActivityItem } from "./activity-item";
import { FeedEnd } from "./feed-end";
import { useIsWithin } from "./use-is-within";

/** Everything below the top bar, however far. */
const NOT_SCROLLED_PAST = "-56px 0px 100000px 0px";

/** It floats, so that its coming moves nothing. Screen readers hear of it once, without the count. */
function NewerButton({ count, onClick }: { count: number; onClick: () => void }): ReactNode {
  const t = useTranslations("activity");
  return (
    <div className="sticky top-20 z-10 flex h-0 items-center justify-center">
      <span role="status" className="sr-only">
        {count > 0 && t("hasNew")}
      </span>
      {count > 0 && (
        <Button variant="primary" size="sm" className="shadow-lg" onClick={onClick}>
          <ArrowUp aria-hidden /> {t("showNew", { count })}
        </Button>
      )}
    </div>
  );
}

function FilteredFeed({ filter, isShort }: { filter: FeedFilter; isShort: boolean }): ReactNode {
  const t = useTranslations("activity");
  const list = useRef<HTMLOListElement>(null);
  const [topRef, isAtTop = true] = useIsWithin(NOT_SCROLLED_PAST);
  const [openIds, setOpenIds] = useState<string[]>([]);
  const { query, older, showNewer } = useFeed(filter, {
    isShort,
    isHeld: (items) => !isAtTop || items.some(({ id }) => openIds.includes(id)),
  });
  const toggle = (id: string): void =>
    setOpenIds((ids) => (ids.includes(id) ? ids.filter((open) => open !== id) : [...ids, id]));
  const goToNewer = (): void => {
    showNewer();
    list.current?.focus({ preventScroll: true });
    if (!isAtTop) list.current?.scrollIntoView();
  };
  const empty = (
    <EmptyState
      title={t("empty")}
      text={t(filter.following ? "emptyFollowingText" : "emptyText")}
    />
  );
  return (
    <div className="@container">
      <div ref={topRef} />
      <NewerButton count={query.data?.newerCount ?? 0} onClick={goToNewer} />
      <QueryState query={query} notFound={empty}>
        {(shown) =>
          shown.items.length === 0 ? (
            empty
          ) : (
            <>
              <ol
                ref={list}
                tabIndex={-1}
                aria-label={t("title")}
                className="divide-y outline-none"
              >
                {shown.items.map((item) => (
                  <li key={item.id}>
                    <ActivityItem
                      item={item}
                      isOpen={openIds.includes(item.id)}
                      onToggle={() => toggle(item.id)}
                    />
                  </li>
                ))}
              </ol>
              {!isShort && <FeedEnd shown={shown} older={older} />}
            </>
          )
        }
      </QueryState>
    </div>
  );
}

/** A live feed, for a flush card. A short one has only the latest few items. */
export function ActivityFeed({
  short = false,
  ...filter
}: FeedFilter & { short?: boolean }): ReactNode {
  return <FilteredFeed key={JSON.stringify(filter)} filter={filter} isShort={short} />;
}
