"use client";

import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useErrorText } from "@/lib/client/api/use-error-text";
import type { Feed } from "@/lib/client/community/activity-queries";
import { MAX_FEED_ITEMS, type FeedWindow } from "@/lib/client/community/feed-window";
import { useIsWithin } from "./use-is-within";

const NEAR_THE_END = "0px 0px 400px 0px";

/** Reads older items as it comes near, or when its button is pressed. */
export function FeedEnd({ shown, older }: { shown: FeedWindow; older: Feed["older"] }): ReactNode {
  const t = useTranslations("activity");
  const errorText = useErrorText();
  const [ref, isNear] = useIsWithin(NEAR_THE_END);
  const [hasFocus, setHasFocus] = useState(false);
  const isFull = shown.items.length >= MAX_FEED_ITEMS;
  const cursor = shown.hasOlder && !isFull ? shown.items.at(-1)?.cursor : undefined;

  // Each cursor is tried once, so a failure waits for the button. So does a keyboard that is on it.
  const { mutate, variables: tried } = older;
  useEffect(() => {
    if (isNear && !hasFocus && cursor && cursor !== tried) mutate(cursor);
  }, [isNear, hasFocus, cursor, tried, mutate]);

  return (
    <div ref={ref} className="flex flex-col items-center gap-2 border-t p-3 [overflow-anchor:none]">
      <Notice tone="error">{older.isError && errorText(older.error)}</Notice>
      {cursor ? (
        <Button
          size="sm"
          busy={older.isPending}
          onClick={() => mutate(cursor)}
          onFocus={() => setHasFocus(true)}
          onBlur={() => setHasFocus(false)}
        >
          {t("older")}
        </Button>
      ) : (
        <p className="text-[13px] text-muted">
          {shown.hasOlder ? t("full", { max: MAX_FEED_ITEMS }) : t("end")}
        </p>
      )}
    </div>
  );
}
