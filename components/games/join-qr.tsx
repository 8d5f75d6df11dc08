"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { joinAddress } from "@/lib/client/market/page-paths";
import type { GameResource } from "@/lib/contract/games";

const QrCode = dynamic(() => import("./qr-code").then((file) => file.QrCode), { ssr: false });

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
