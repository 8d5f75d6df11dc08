"use client";

import clsx from "clsx";
import { BellPlus, Star } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import { useSession } from "@/lib/client/account/session";
import {
  useStartWatching,
  useStopWatching,
  useWatchlist,
} from "@/lib/client/market/watchlist-queries";
import type { GameResource } from "@/lib/contract/games";
import type { IndexResource } from "@/lib/contract/market";
import { useFailureToast } from "./use-failure-toast";

const AlertDialog = lazyDialog(async () => (await import("./alert-dialog")).AlertDialog);

function WatchButton({ ticker }: { ticker: string }): ReactNode {
  const t = useTranslations("watchlist");
  const query = useWatchlist(ticker);
  const [start, stop] = [useStartWatching(), useStopWatching()];
  const orToast = useFailureToast();
  const item = query.data?.content[0];
  const toggle = (): void => {
    if (start.isPending || stop.isPending) return;
    if (item) stop.mutate(item.id, orToast);
    else start.mutate(ticker, orToast);
  };
  return (
    <Button aria-pressed={item !== undefined} disabled={query.isPending} onClick={toggle}>
      <Star aria-hidden className={clsx(item && "fill-current text-warn")} /> {t("watch")}
    </Button>
  );
}

/** The star and "Set an alert" of a stock's or an index's page. */
export function WatchActions(props: { game: GameResource; instrument: IndexResource }): ReactNode {
  const { game, instrument } = props;
  const t = useTranslations("watchlist.alerts");
  const [isSetting, setIsSetting] = useState(false);
  if (!useSession().user) return null;
  return (
    <>
      <WatchButton ticker={instrument.id} />
      {!game.clock.ended && (
        <Button {...AlertDialog.prefetch} onClick={() => setIsSetting(true)}>
          <BellPlus aria-hidden /> {t("set")}
        </Button>
      )}
      {isSetting && (
        <AlertDialog gameId={game.id} instrument={instrument} onClose={() => setIsSetting(false)} />
      )}
    </>
  );
}
