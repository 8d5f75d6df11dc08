"use client";

import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button, ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { api } from "@/lib/client/api/api";
import { contractQuery, invalidate } from "@/lib/client/api/contract-query";
import { useErrorText } from "@/lib/client/api/use-error-text";
import {
  chooseProviderContract,
  getProviderContract,
  PROVIDER_NAMES,
  type ProviderName,
  type ProviderResource,
} from "@/lib/contract/provider";
import { SECOND_MS } from "@/lib/domain/time/time";
import { ProviderHealthCard } from "./provider-health-card";

const REFRESH_MS = 5 * SECOND_MS;

function ChoiceCard({ provider }: { provider: ProviderResource }): ReactNode {
  const t = useTranslations("provider.choice");
  const client = useQueryClient();
  const errorText = useErrorText();
  const choose = useMutation({
    mutationFn: (name: ProviderName | null) => api(chooseProviderContract, { body: { name } }),
    onSuccess: () => invalidate(client, getProviderContract),
  });
  const { name, on, health } = provider;
  const badge = (
    <Badge tone={on ? "gain" : "neutral"}>
      {name ? t("on", { name: t(`name.${name}`) }) : t("off")}
    </Badge>
  );
  return (
    <Card title={t("title")} action={badge}>
      <div className="flex flex-col gap-3">
        <p className="text-[13px] text-muted">{t(on ? "onText" : "offText")}</p>
        <Notice tone="warn">{t("terms")}</Notice>
        <Notice>{health?.setByEnvironment && t("setByEnvironment")}</Notice>
        <Notice tone="error">{choose.isError && errorText(choose.error)}</Notice>
        <div className="flex flex-wrap gap-2">
          {on && (
            <ButtonLink variant="primary" href="/games/new">
              {t("newGame")}
            </ButtonLink>
          )}
          {!health?.setByEnvironment &&
            (on ? [null] : PROVIDER_NAMES).map((option) => (
              <Button
                key={option ?? "off"}
                variant={option ? "primary" : "secondary"}
                busy={choose.isPending}
                onClick={() => choose.mutate(option)}
              >
                {option ? t("turnOn", { name: t(`name.${option}`) }) : t("turnOff")}
              </Button>
            ))}
        </div>
      </div>
    </Card>
  );
}

export function ProviderTab(): ReactNode {
  const query = useQuery({
    ...contractQuery(getProviderContract, {}),
    refetchInterval: REFRESH_MS,
  });
  return (
    <QueryState query={query}>
      {(provider) => (
        <div className="grid items-start gap-4 lg:grid-cols-2">
          <ChoiceCard provider={provider} />
          {provider.on && provider.health && <ProviderHealthCard health={provider.health} />}
        </div>
      )}
    </QueryState>
  );
}
