"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { SharedAddress } from "@/lib/client/address/use-shared-address";
import { isLoopbackUrl } from "@/lib/domain/network/loopback";

function obstacleOf({ url, listensOn }: SharedAddress): string | null {
  // A typed address does not open the server. A page that came through a proxy shows that one does.
  if (listensOn === "LOOPBACK" && isLoopbackUrl(window.location.origin)) return "LOOPBACK";
  return url === null ? (listensOn ?? "UNKNOWN") : null;
}

/** Says why other devices cannot reach the server, or that its address has changed. */
export function AddressNotice({ address }: { address: SharedAddress }): ReactNode {
  const t = useTranslations("address");
  const { url, lostUrl } = address;
  const obstacle = obstacleOf(address);
  const code = (text: ReactNode): ReactNode => (
    <code className="font-mono font-semibold whitespace-nowrap">{text}</code>
  );
  if (obstacle) return <Notice tone="warn">{t.rich(`obstacle.${obstacle}`, { code })}</Notice>;
  if (url === null || lostUrl === null) return null;
  return (
    <Notice tone="warn">
      <p>{t("changed", { before: lostUrl, now: url })}</p>
      <Button size="sm" className="mt-2" onClick={address.forgetLost}>
        {t("understood")}
      </Button>
    </Notice>
  );
}
