"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { useSession } from "@/lib/client/account/session";
import { api } from "@/lib/client/api/api";
import { toast } from "@/lib/client/browser/toast";
import { deleteUserContract } from "@/lib/contract/users";
import { ConfirmAccountDialog } from "./confirm-account-dialog";

export function DeleteAccountCard({ userId }: { userId: string }): ReactNode {
  const t = useTranslations("account.delete");
  const { restartAt } = useSession();
  const [isAsking, setAsking] = useState(false);
  const erase = async (): Promise<void> => {
    await api(deleteUserContract, { params: { id: userId } });
    toast.success(t("done"));
    restartAt("/");
  };
  return (
    <Card title={t("title")} description={t("text")}>
      <Button className="text-loss max-sm:w-full" onClick={() => setAsking(true)}>
        {t("open")}
      </Button>
      {isAsking && (
        <ConfirmAccountDialog
          userId={userId}
          action="delete"
          title={t("question", { id: userId })}
          description={t("text")}
          confirmLabel={t("confirm")}
          onConfirm={erase}
          onClose={() => setAsking(false)}
        />
      )}
    </Card>
  );
}
