"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { lazyPart } from "@/components/ui/lazy-part";

const QrCode = lazyPart(async () => (await import("./qr-code")).QrCode);

/** A square as wide as `className` makes it. */
export function JoinQr(props: { link: string; className?: string }): ReactNode {
  const { link, className = "w-40" } = props;
  const t = useTranslations("games.invite");
  return (
    <div className={clsx("aspect-square shrink-0 overflow-hidden rounded-lg", className)}>
      <QrCode text={link} label={t("qr")} />
    </div>
  );
}
