"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { lazyPart } from "@/components/ui/lazy-part";
import { joinAddress } from "@/lib/client/market/page-paths";
import type { GameResource } from "@/lib/contract/games";

const QrCode = lazyPart(async () => (await import("./qr-code")).QrCode);

/** A square as wide as `className` makes it. Nothing for a caller who is not shown the code. */
export function JoinQr(props: { game: GameResource; className?: string }): ReactNode {
  const { game, className = "w-40" } = props;
  const t = useTranslations("games.invite");
  if (!game.joinCode) return null;
  return (
    <div className={clsx("aspect-square shrink-0 overflow-hidden rounded-lg", className)}>
      <QrCode text={joinAddress(game.joinCode)} label={t("qr")} />
    </div>
  );
}
