"use client";

import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { QueryState } from "@/components/ui/query-state";
import { api } from "@/lib/client/api/api";
import { contractQuery, invalidate } from "@/lib/client/api/contract-query";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { useFormat } from "@/lib/client/browser/format";
import { toast } from "@/lib/client/browser/toast";
import {
  endOtherSessionsContract,
  endSessionContract,
  listSessionsContract,
  MAX_SESSIONS_A_USER,
  type SessionResource,
} from "@/lib/contract/sessions";

function SignOutButton(props: {
  text: string;
  label?: string;
  end: () => Promise<unknown>;
}): ReactNode {
  const t = useTranslations("account.devices");
  const client = useQueryClient();
  const errorText = useErrorText();
  const action = useMutation({
    mutationFn: props.end,
    onSuccess: () => toast.success(t("ended")),
    onError: (error) => toast.error(errorText(error)),
    onSettled: () => invalidate(client, listSessionsContract),
  });
  return (
    <Button
      size="sm"
      aria-label={props.label}
      busy={action.isPending}
      onClick={() => action.mutate()}
    >
      {props.text}
    </Button>
  );
}

function Device({ session }: { session: SessionResource }): ReactNode {
  const t = useTranslations("account.devices");
  const format = useFormat();
  const { id, browser, system, current } = session;
  const name =
    browser && system ? t("name", { browser, system }) : (browser ?? system ?? t("unknown"));
  return (
    <li className="flex items-center justify-between gap-3 py-2.5 first:pt-0 last:pb-0">
      <div className="min-w-0">
        <p className="font-medium">{name}</p>
        <p className="flex flex-wrap gap-x-4 text-[13px] text-muted">
          <span>{t("firstSeen", { time: format.moment(session.createdAt) })}</span>
          <span>{t("lastSeen", { time: format.moment(session.lastSeenAt) })}</span>
        </p>
      </div>
      {current ? (
        <Badge>{t("current")}</Badge>
      ) : (
        <SignOutButton
          text={t("end")}
          label={t("endLabel", { name })}
          end={() => api(endSessionContract, { params: { id } })}
        />
      )}
    </li>
  );
}

export function DevicesCard(): ReactNode {
  const t = useTranslations("account.devices");
  const query = useQuery(
    contractQuery(listSessionsContract, { query: { size: MAX_SESSIONS_A_USER } }),
  );
  const endOthers = query.data && query.data.content.length > 1 && (
    <SignOutButton text={t("endOthers")} end={() => api(endOtherSessionsContract, {})} />
  );
  return (
    <Card title={t("title")} description={t("text")} action={endOthers}>
      <QueryState query={query}>
        {({ content }) => (
          <ul className="divide-y">
            {content.map((session) => (
              <Device key={session.id} session={session} />
            ))}
          </ul>
        )}
      </QueryState>
    </Card>
  );
}
