"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CopyField } from "@/components/ui/copy-field";
import { Fold } from "@/components/ui/fold";

const ON_THIS_COMPUTER = ["firewall", "isolation", "guest", "proxy", "fixed"];
const ON_A_SERVER = ["filter", "proxy"];

/** A message for the school's IT, with the address and port filled in. */
export function ConnectionHelp({ url, isPublic }: { url: string; isPublic: boolean }): ReactNode {
  const t = useTranslations("address.help");
  const { hostname, port, protocol } = new URL(url);
  const values = { url, host: hostname, port: port || (protocol === "https:" ? "443" : "80") };
  const points = (isPublic ? ON_A_SERVER : ON_THIS_COMPUTER).map(
    (point, place) => `${place + 1}. ${t(`message.${point}`, values)}`,
  );
  const message = [t("message.opening", values), points.join("\n"), t("message.check", values)];
  return (
    <Fold title={t("title")} summary={t("summary")} needsAttention={false}>
      {!isPublic && <p className="text-[13px] text-muted">{t("first")}</p>}
      <CopyField of="Message" label={t("label")} value={message.join("\n\n")} />
    </Fold>
  );
}
