"use client";

import { Printer } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Field, Input } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { isLoopbackAddress } from "@/lib/client/browser/loopback";
import type { Slip } from "@/lib/contract/rosters";
import { useLeaveWarning } from "./use-leave-warning";

function SignInSlip(props: { slip: Slip; gameName: string; address: string }): ReactNode {
  const { id, fullName, password, labels } = props.slip;
  const lines = [
    [labels.address, props.address],
    [labels.id, id],
    [labels.password, password],
  ];
  return (
    <li className="-mt-px -ml-px min-w-0 break-inside-avoid border border-dashed border-edge bg-surface p-4 wrap-anywhere">
      <p className="text-xs text-muted">Paper Street · {props.gameName}</p>
      <h2 className="text-lg font-semibold">
        <bdi>{fullName ?? id}</bdi>
      </h2>
      <dl className="my-2 flex flex-col gap-1">
        {lines.map(([label, value]) => (
          <div key={label}>
            <dt className="text-xs text-muted">{label}</dt>
            <dd className="font-mono text-[15px] font-medium">{value}</dd>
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
  onDone,
}: {
  slips: Slip[];
  gameName: string;
  onDone: () => void;
}): ReactNode {
  const t = useTranslations("rosters.slips");
  const [address, setAddress] = useState(window.location.origin);
  const [isPrinted, setPrinted] = useState(false);
  const [isAsking, setAsking] = useState(false);
  useLeaveWarning(isPrinted ? null : t("leave"));
  useEffect(() => {
    const notePrinted = (): void => setPrinted(true);
    window.addEventListener("afterprint", notePrinted);
    return () => window.removeEventListener("afterprint", notePrinted);
  }, []);
  return (
    <>
      <div className="flex flex-col gap-4 print:hidden">
        <PageHeader title={t("title")} description={t("count", { count: slips.length })}>
          <Button onClick={isPrinted ? onDone : () => setAsking(true)}>{t("done")}</Button>
          <Button autoFocus variant="primary" onClick={() => window.print()}>
            <Printer aria-hidden /> {t("print")}
          </Button>
        </PageHeader>
        <Notice tone="warn">{t("once")}</Notice>
        <Field
          label={t("address")}
          hint={isLoopbackAddress(address) && t("loopback")}
          className="max-w-xl"
        >
          <Input
            value={address}
            maxLength={200}
            onChange={({ target }) => setAddress(target.value)}
          />
        </Field>
      </div>
      <ul
        aria-label={t("title")}
        className="grid pt-px pl-px sm:grid-cols-2 lg:grid-cols-3 print:grid-cols-2!"
      >
        {slips.map((slip) => (
          <SignInSlip key={slip.id} slip={slip} gameName={gameName} address={address} />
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
