"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { CopyField } from "@/components/ui/copy-field";
import { Notice } from "@/components/ui/notice";
import { isLoopbackAddress } from "@/lib/client/browser/loopback";
import { joinAddress } from "@/lib/client/market/page-paths";
import type { GameResource } from "@/lib/contract/games";
import { JoinQr } from "./join-qr";

export function InviteCard({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("games.invite");
  const code = game.joinCode;
  if (!code || game.clock.ended) return null;

  const half = Math.ceil(code.length / 2);
  return (
    <Card title={t("title")} description={t("text")}>
      <div className="flex flex-col gap-4">
        <div className="flex flex-wrap items-center justify-evenly gap-4 rounded-lg bg-subtle p-4">
          <figure aria-label={t("code")}>
            <p className="text-3xl font-semibold tracking-widest select-all sm:text-5xl">
              <span className="mr-[0.3em]">{code.slice(0, half)}</span>
              {code.slice(half)}
            </p>
          </figure>
          <JoinQr game={game} />
        </div>
        <CopyField label={t("link")} value={joinAddress(code)} />
        <Notice tone="warn">{isLoopbackAddress(window.location.origin) && t("loopback")}</Notice>
      </div>
    </Card>
  );
}
