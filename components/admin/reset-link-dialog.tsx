"use client";

import { useMutation } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { AddressNotice } from "@/components/address/address-notice";
import { AddressPicker } from "@/components/address/address-picker";
import { Button } from "@/components/ui/button";
import { CopyField } from "@/components/ui/copy-field";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { useSharedAddress, type SharedAddress } from "@/lib/client/address/use-shared-address";
import { api } from "@/lib/client/api/api";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { useFormat } from "@/lib/client/browser/format";
import { createResetLinkContract, type ResetLink } from "@/lib/contract/password-resets";

function MadeLink({ link, address }: { link: ResetLink; address: SharedAddress }): ReactNode {
  const t = useTranslations("admin.resetLink");
  const format = useFormat();
  const { origin, pathname, hash } = new URL(link.url, window.location.origin);
  return (
    <>
      <CopyField
        label={t("link")}
        hint={t("until", { time: format.moment(link.expiresAt) })}
        value={(address.url ?? origin) + pathname + hash}
      />
      <AddressNotice address={address} />
      <AddressPicker address={address} />
    </>
  );
}

export function ResetLinkDialog({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const t = useTranslations();
  const errorText = useErrorText();
  const address = useSharedAddress();
  const link = useMutation({ mutationFn: () => api(createResetLinkContract, { params: { id } }) });
  return (
    <Dialog
      title={t("admin.resetLink.title", { id })}
      description={t("admin.resetLink.text")}
      onClose={onClose}
    >
      <div className="flex flex-col gap-4">
        {link.data && address && <MadeLink link={link.data} address={address} />}
        {link.isError && <Notice tone="error">{errorText(link.error)}</Notice>}
        <DialogActions>
          <Button onClick={onClose}>{t(link.data ? "common.close" : "common.cancel")}</Button>
          {!link.data && (
            <Button variant="primary" busy={link.isPending} onClick={() => link.mutate()}>
              {t("admin.resetLink.create")}
            </Button>
          )}
        </DialogActions>
      </div>
    </Dialog>
  );
}
