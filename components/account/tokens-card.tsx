"use client";

import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import { QueryState } from "@/components/ui/query-state";
import { api } from "@/lib/client/api/api";
import { contractQuery, invalidate } from "@/lib/client/api/contract-query";
import { useFormat } from "@/lib/client/browser/format";
import { toast } from "@/lib/client/browser/toast";
import {
  listTokensContract,
  MAX_TOKENS_A_USER,
  revokeTokenContract,
  type TokenResource,
} from "@/lib/contract/tokens";

const NewTokenDialog = lazyDialog(async () => (await import("./new-token-dialog")).NewTokenDialog);

function Token({ token }: { token: TokenResource }): ReactNode {
  const t = useTranslations("account.tokens");
  const format = useFormat();
  const client = useQueryClient();
  const [isRevoking, setRevoking] = useState(false);
  const { id, name, scope, createdAt, lastUsedAt } = token;
  const revoke = async (): Promise<void> => {
    try {
      await api(revokeTokenContract, { params: { id } });
      toast.success(t("revoked"));
    } finally {
      await invalidate(client, listTokensContract);
    }
  };
  return (
    <li className="flex items-center justify-between gap-3 py-2.5 first:pt-0 last:pb-0">
      <div className="min-w-0">
        <p className="flex flex-wrap items-center gap-x-2">
          <span className="font-medium wrap-anywhere">{name}</span>
          <Badge tone={scope === "TRADE" ? "accent" : "neutral"}>{t(`scope.${scope}`)}</Badge>
        </p>
        <p className="flex flex-wrap gap-x-4 text-[13px] text-muted">
          <span>{t("created", { time: format.moment(createdAt) })}</span>
          <span>{lastUsedAt ? t("used", { time: format.moment(lastUsedAt) }) : t("unused")}</span>
        </p>
      </div>
      <Button size="sm" aria-label={t("revokeLabel", { name })} onClick={() => setRevoking(true)}>
        {t("revoke")}
      </Button>
      {isRevoking && (
        <ConfirmDialog
          title={t("revokeLabel", { name })}
          description={t("revokeText")}
          confirmLabel={t("revoke")}
          onConfirm={revoke}
          onClose={() => setRevoking(false)}
        />
      )}
    </li>
  );
}

export function TokensCard(): ReactNode {
  const t = useTranslations("account.tokens");
  const [isCreating, setCreating] = useState(false);
  const query = useQuery(contractQuery(listTokensContract, { query: { size: MAX_TOKENS_A_USER } }));
  const create = (
    <Button size="sm" {...NewTokenDialog.prefetch} onClick={() => setCreating(true)}>
      {t("new")}
    </Button>
  );
  return (
    <Card title={t("title")} description={t("text")} action={create}>
      <QueryState query={query}>
        {({ content }) =>
          content.length === 0 ? (
            <p className="text-muted">{t("none")}</p>
          ) : (
            <ul className="divide-y">
              {content.map((token) => (
                <Token key={token.id} token={token} />
              ))}
            </ul>
          )
        }
      </QueryState>
      {isCreating && <NewTokenDialog onClose={() => setCreating(false)} />}
    </Card>
  );
}
