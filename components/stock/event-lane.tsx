"use client";

import clsx from "clsx";
import { Coins, FileText, Newspaper, Split, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { useId, useMemo, useRef, useState, type ReactNode } from "react";
import type { TimeAxis } from "@/components/chart/time-axis";
import { Button } from "@/components/ui/button";
import { useFormat } from "@/lib/client/browser/format";
import type { FactsResource } from "@/lib/contract/facts";
import type { HeadlineResource } from "@/lib/contract/news";
import { chartEvents, EVENT_KINDS, eventMarks, type ChartEvent } from "./chart-events";
import { shortSum } from "./short-sum";
import { NO_NEWS, useCompanyNews } from "./use-company-news";

const ICONS = { SPLIT: Split, REPORT: FileText, NEWS: Newspaper, DIVIDEND: Coins };
const TONES = {
  GOOD: "bg-gain-soft text-gain",
  BAD: "bg-loss-soft text-loss",
  NEUTRAL: "bg-subtle text-muted",
};

function lookOf(event: ChartEvent): string {
  if ("item" in event) return TONES[event.item.tone];
  return event.kind === "SPLIT" ? "bg-accent-soft text-accent" : TONES.NEUTRAL;
}

function EventIcon({ kind }: Pick<ChartEvent, "kind">): ReactNode {
  const Icon = ICONS[kind];
  return <Icon aria-hidden className="size-3.5 shrink-0" />;
}

function useEventText(currency: string): (event: ChartEvent) => string {
  const t = useTranslations("company.events.text");
  const format = useFormat();
  return (event) => {
    if ("item" in event) return event.item.headline;
    switch (event.kind) {
      case "DIVIDEND":
        return t("DIVIDEND", { amount: format.exactPrice(event.perShare, currency) });
      case "SPLIT":
        return t("SPLIT", { newShares: event.split.newShares, oldShares: event.split.oldShares });
      case "REPORT":
        return t("REPORT", {
          earnings: shortSum(format, event.report.earnings, currency),
          expected: shortSum(format, event.report.expected.earnings, currency),
        });
    }
  };
}

interface EventLaneProps {
  facts: FactsResource;
  axis: TimeAxis;
}

/** The marks are radio buttons: one stop for Tab, and the arrow keys go through time. */
function Lane(props: EventLaneProps & { news: readonly HeadlineResource[] }): ReactNode {
  const { facts, axis, news } = props;
  const t = useTranslations("company.events");
  const format = useFormat();
  const textOf = useEventText(facts.currency);
  const name = useId();
  const lane = useRef<HTMLDivElement>(null);
  const [chosenKey, setChosenKey] = useState<string>();
  const events = useMemo(() => chartEvents(facts, news), [facts, news]);
  const marks = useMemo(() => eventMarks(events, axis), [events, axis]);
  const chosen = marks.find((mark) => mark.events.some(({ key }) => key === chosenKey));
  const kinds = EVENT_KINDS.filter((kind) => events.some((event) => event.kind === kind));
  // Marks that merely scroll out of sight leave the lane in place, so that the page keeps still.
  if (marks.length === 0 && facts.reports.length === 0) return null;

  const close = (): void => {
    lane.current?.querySelector<HTMLElement>(":checked")?.focus();
    setChosenKey(undefined);
  };
  return (
    <div className="-mt-2 text-[13px]">
      <div ref={lane} role="radiogroup" aria-label={t("label")} className="relative h-7">
        {chosen?.events.map(({ key, date }) => (
          <span
            key={key}
            className="pointer-events-none absolute bottom-14 h-56 border-l border-dashed border-edge sm:h-80"
            style={{ left: axis.xOf(Date.parse(date)) ?? 0 }}
          />
        ))}
        {marks.map((mark) => (
          <label
            key={mark.lead.key}
            style={{ left: mark.x }}
            className={clsx(
              "absolute grid size-6 -translate-x-1/2 place-items-center rounded-full outline-offset-2 outline-accent has-checked:ring-2 has-checked:ring-ink has-focus-visible:outline-2",
              lookOf(mark.lead),
            )}
          >
            <input
              type="radio"
              name={name}
              aria-label={mark.events
                .map((event) => `${format.moment(event.date)}: ${textOf(event)}`)
                .join("; ")}
              className="absolute inset-0 size-full cursor-pointer opacity-0"
              checked={mark === chosen}
              onChange={() => setChosenKey(mark.lead.key)}
            />
            <EventIcon kind={mark.lead.kind} />
          </label>
        ))}
      </div>
      {chosen ? (
        <div className="mt-1 flex items-start gap-1 rounded-lg bg-subtle pl-3">
          <ul className="min-w-0 grow py-1">
            {chosen.events.map((event) => (
              <li key={event.key} className="py-1 wrap-anywhere">
                <time dateTime={event.date} className="mr-2 text-muted">
                  {format.moment(event.date)}
                </time>
                {textOf(event)}
              </li>
            ))}
          </ul>
          <Button variant="ghost" size="icon" aria-label={t("close")} onClick={close}>
            <X aria-hidden />
          </Button>
        </div>
      ) : (
        <p className="mt-1 flex flex-wrap gap-x-3 gap-y-1 text-xs text-muted">
          {t("hint")}
          {kinds.map((kind) => (
            <span key={kind} className="flex items-center gap-1">
              <EventIcon kind={kind} /> {t(`kind.${kind}`)}
            </span>
          ))}
        </p>
      )}
    </div>
  );
}

function LaneWithNews(props: EventLaneProps): ReactNode {
  return <Lane {...props} news={useCompanyNews(props.facts.id)} />;
}

/** What happened to a stock, marked under its chart. Only a company that has reports has news. */
export function EventLane(props: EventLaneProps): ReactNode {
  if (props.facts.reports.length > 0) return <LaneWithNews {...props} />;
  return <Lane {...props} news={NO_NEWS} />;
}
