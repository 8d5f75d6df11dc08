"use client";

import { Command } from "cmdk";
import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Change } from "@/components/ui/change";
import { Dialog } from "@/components/ui/dialog";
import { ErrorState } from "@/components/ui/query-state";
import { useFormat } from "@/lib/client/browser/format";
import { useDebounced } from "@/lib/client/browser/use-debounced";
import { useGamePath } from "@/lib/client/games/current-game";
import { useIsLiveGame } from "@/lib/client/games/use-is-live-game";
import { currencyOf, useIndices, useStocks } from "@/lib/client/market/market-queries";
import { instrumentPath } from "@/lib/client/market/page-paths";
import type { IndexResource } from "@/lib/contract/market";

const MAX_STOCKS = 7;
const MAX_INDICES = 3;
const MAX_LENGTH = 100;

function Result({ found, onSelect }: { found: IndexResource; onSelect: () => void }): ReactNode {
  const format = useFormat();
  return (
    <Command.Item
      value={found.id}
      onSelect={onSelect}
      className="flex cursor-pointer items-center gap-3 rounded-lg px-3 py-1.5 -outline-offset-1 outline-accent data-[selected=true]:bg-accent-soft data-[selected=true]:outline"
    >
      <span className="min-w-0 flex-1">
        <span className="block truncate font-medium">{found.name}</span>{" "}
        <span className="text-xs text-muted">{found.id}</span>
      </span>
      <span className="text-right tabular-nums">
        {format.price(found.dailyLatestValue, currencyOf(found))}
        <Change percent={found.dailyLatestChangePercent} className="block text-xs" />
      </span>
    </Command.Item>
  );
}

export function SearchPalette(props: { typedAhead: string; onClose: () => void }): ReactNode {
  const { typedAhead, onClose } = props;
  const t = useTranslations("frame.search");
  const router = useRouter();
  const inGame = useGamePath();
  const noneKey = useIsLiveGame() ? "noneLive" : "none";
  const [typed, setTyped] = useState(typedAhead.slice(0, MAX_LENGTH));
  const [chosenId, setChosenId] = useState("");
  const q = useDebounced(typed.trim());
  const stocks = useStocks({ q, size: MAX_STOCKS });
  const indices = useIndices(q);
  // Results for earlier letters are not offered, or a quick Enter would open the wrong stock.
  const isCurrent = q === typed.trim() && stocks.isSuccess && !stocks.isPlaceholderData;
  const foundIndices = q && !indices.isPlaceholderData ? (indices.data?.content ?? []) : [];
  const results = isCurrent ? [...stocks.data.content, ...foundIndices.slice(0, MAX_INDICES)] : [];
  const best = results.find(({ id }) => id === q.toUpperCase()) ?? results[0];
  const selected = results.find(({ id }) => id === chosenId) ?? best;

  const open = (found: IndexResource): void => {
    router.push(inGame(instrumentPath(found)));
    onClose();
  };
  const ordered = best ? [best, ...results.filter((found) => found !== best)] : [];
  return (
    <Dialog title={t("title")} onClose={onClose}>
      <Command
        label={t("hint")}
        shouldFilter={false}
        value={selected?.id ?? ""}
        onValueChange={setChosenId}
      >
        <Command.Input
          // The dialog would focus it too, but select what was typed ahead.
          autoFocus
          value={typed}
          onValueChange={(text) => {
            setTyped(text);
            setChosenId("");
          }}
          maxLength={MAX_LENGTH}
          placeholder={t("hint")}
          className="h-11 w-full rounded-lg border border-edge px-3 text-base -outline-offset-1 placeholder:text-muted"
        />
        <Command.List label={t("results")} className="mt-2">
          {ordered.map((found) => (
            <Result key={found.id} found={found} onSelect={() => open(found)} />
          ))}
        </Command.List>
      </Command>
      {stocks.isError ? (
        <ErrorState error={stocks.error} onRetry={() => void stocks.refetch()} />
      ) : (
        <p role="status" className="py-8 text-center text-muted wrap-anywhere empty:p-0">
          {results.length === 0 && (isCurrent ? t(noneKey, { q }) : t("searching"))}
        </p>
      )}
    </Dialog>
  );
}
