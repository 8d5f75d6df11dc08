"use client";

import { Printer } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import { AddressNotice } from "@/components/address/address-notice";
import { AddressPicker } from "@/components/address/address-picker";
import { SectionChoice } from "@/components/sections/section-select";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import type { SharedAddress } from "@/lib/client/address/use-shared-address";
import type { Slip } from "@/lib/contract/rosters";
import { useLeaveWarning } from "./use-leave-warning";

function SignInSlip(props: { slip: Slip; gameName: string; address?: string | null }): ReactNode {
  const { id, fullName, password, section, labels } = props.slip;
  const lines = [
    [labels.address, props.address],
    [labels.id, id],
    [labels.password, password],
  ];
  return (
    <li className="-mt-px -ml-px min-w-0 break-inside-avoid border border-dashed border-edge bg-surface p-4 wrap-anywhere">
      <p className="text-xs text-muted">
        {["Paper Street", props.gameName, section ?? []].flat().join(" · ")}
      </p>
      <h2 className="text-lg font-semibold">
        <bdi>{fullName ?? id}</bdi>
      </h2>
      <dl className="my-2 flex flex-col gap-1">
        {lines.map(([label, value]) => (
          <div key={label}>
            <dt className="text-xs text-muted">{label}</dt>
            <dd className="font-mono text-[15px] font-medium">
              {value ?? <span className="block h-7 border-b border-edge" />}
            </dd>
          </div>
        ))}
      </dl>
      <p className="text-xs text-muted">{labels.advice}</p>
    </li>
  );
}

export function SlipSheet({
  slips,
  gameName,
  address,
  onDone,
}: {
  slips: Slip[];
  gameName: string;
  address: SharedAddress | undefined;
  onDone: () => void;
}): ReactNode {
  const t = useTranslations("rosters.slips");
  const { compare } = new Intl.Collator(useLocale(), { numeric: true });
  const sections = [...new Set(slips.flatMap(({ section }) => section ?? []))].sort(compare);
  const [section, setSection] = useState<string>();
  const shown = slips
    .filter((slip) => section === undefined || slip.section === section)
    .sort((a, b) => compare(a.section ?? "", b.section ?? ""));
  // Undefined stands for all sections. Printing one must not let the others' passwords go unasked.
  const [printed, setPrinted] = useState<(string | undefined)[]>([]);
  const isPrinted =
    printed.includes(undefined) ||
    slips.every((slip) => printed.includes(slip.section ?? undefined));
  const [isAsking, setAsking] = useState(false);
  useLeaveWarning(isPrinted ? null : t("leave"));
  useEffect(() => {
    const notePrinted = (): void => setPrinted((before) => [...before, section]);
    window.addEventListener("afterprint", notePrinted);
    return () => window.removeEventListener("afterprint", notePrinted);
  }, [section]);
  return (
    <>
      <div className="flex flex-col gap-4 print:hidden">
        <PageHeader title={t("title")} description={t("count", { count: shown.length })}>
          {sections.length > 1 && (
            <SectionChoice names={sections} value={section} onChange={setSection} />
          )}
          <Button onClick={isPrinted ? onDone : () => setAsking(true)}>{t("done")}</Button>
          <Button autoFocus variant="primary" onClick={() => window.print()}>
            <Printer aria-hidden /> {t("print")}
          </Button>
        </PageHeader>
        <Notice tone="warn">{t("once")}</Notice>
        {address && (
          <div className="flex max-w-xl flex-col gap-2 empty:hidden">
            <AddressNotice address={address} />
            {address.url === null && <Notice>{t("noAddress")}</Notice>}
            <AddressPicker address={address} />
          </div>
        )}
      </div>
      <ul
        aria-label={t("title")}
        className="grid pt-px pl-px sm:grid-cols-2 lg:grid-cols-3 print:grid-cols-2!"
      >
        {shown.map((slip) => (
          <SignInSlip key={slip.id} slip={slip} gameName={gameName} address={address?.url} />
        ))}
      </ul>
      {isAsking && (
        <ConfirmDialog
          title={t("unprinted")}
          description={t("once")}
          confirmLabel={t("discard")}
          onConfirm={() => Promise.resolve(onDone())}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
