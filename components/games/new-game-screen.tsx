"use client";

import { GraduationCap } from "lucide-react";
import { useTranslations } from "next-intl";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { HiddenDatasetsNotice } from "@/components/datasets/hidden-datasets-notice";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { QueryState } from "@/components/ui/query-state";
import { playableSpan } from "@/lib/client/datasets/dataset-coverage";
import { useDatasets } from "@/lib/client/datasets/dataset-queries";
import { MAX_PAGE_SIZE } from "@/lib/contract/paging";
import type { UserResource } from "@/lib/contract/users";
import { NewGameForm } from "./new-game-form";

function NewGame({ user }: { user: UserResource }): ReactNode {
  const t = useTranslations("games.new");
  const askedId = useSearchParams().get("dataset");
  const query = useDatasets({ size: MAX_PAGE_SIZE });
  return (
    <div className="mx-auto flex w-full max-w-2xl flex-col gap-4">
      <PageHeader title={t("title")} description={t("text")} />
      <HiddenDatasetsNotice games={query.data?.hiddenBy} />
      <Card className="sm:p-2">
        <QueryState query={query}>
          {({ content }) => (
            <NewGameForm
              datasets={content.filter(playableSpan)}
              askedId={askedId}
              currency={user.currency ?? "USD"}
            />
          )}
        </QueryState>
      </Card>
    </div>
  );
}

function NotForPupils(): ReactNode {
  const t = useTranslations("games");
  return (
    <EmptyState page icon={GraduationCap} title={t("new.pupil")} text={t("list.emptyPupilText")}>
      <ButtonLink variant="primary" href="/games">
        {t("list.title")}
      </ButtonLink>
    </EmptyState>
  );
}

export function NewGameScreen(): ReactNode {
  return (
    <MembersOnly>{(user) => (user.pupil ? <NotForPupils /> : <NewGame user={user} />)}</MembersOnly>
  );
}
