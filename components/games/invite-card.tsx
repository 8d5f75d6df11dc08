"use client";

import { Copy } from "lucide-react";
import { useTranslations } from "next-intl";
import { useRef, type ReactNode } from "react";
import { toast } from "sonner";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Field, Input } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { joinAddress } from "@/lib/client/page-paths";
import { isLoopbackAddress } from "@/lib/client/loopback";
import type { GameResource } from "@/lib/contract/games";
import { JoinQr } from "./join-qr";

/** Leaves the text selected, so that it can be copied by hand if the browser refuses. */
async function copyFrom(input: HTMLInputElement): Promise<boolean> {
  input.select();
  try {
    await navigator.clipboard.writeText(input.value);
    return true;
  } catch {
    // A page served over plain HTTP has no navigator.clipboard.
    return document.execCommand("copy");
  }
}

export function InviteCard({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("games.invite");
  const linkInput = useRef<HTMLInputElement>(null);
  const code = game.joinCode;
  if (!code || game.clock.ended) return null;

  const half = Math.ceil(code.length / 2);
  const copy = async (): Promise<void> => {
    if (linkInput.current && (await copyFrom(linkInput.current))) toast.success(t("copied"));
    else toast.warning(t("copyByHand"));
  };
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
        <Field label={t("link")}>
          <div className="flex gap-2 max-sm:flex-col">
            <Input ref={linkInput} readOnly value={joinAddress(code)} />
            <Button onClick={() => void copy()}>
              <Copy aria-hidden /> {t("copy")}
            </Button>
          </div>
        </Field>
        <Notice tone="warn">{isLoopbackAddress(window.location.origin) && t("loopback")}</Notice>
      </div>
    </Card>
  );
}
