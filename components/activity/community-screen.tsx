"use client";

import { useTranslations } from "next-intl";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { InGame } from "@/components/frame/in-game";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { PeopleList } from "@/components/people/people-list";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { Segmented } from "@/components/ui/segmented";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { useGamePath } from "@/lib/client/games/current-game";
import { ActivityFeed } from "./activity-feed";

const SCOPES = ["game", "everyone", "following"] as const;

function ActivityTab(): ReactNode {
  const t = useTranslations("activity");
  const [asked, change] = useUrlState({ show: "game" });
  const scope = SCOPES.find((name) => name === asked.show) ?? "game";
  const scopes = (
    <Segmented
      size="sm"
      label={t("scope.label")}
      options={SCOPES.map((value) => ({ value, label: t(`scope.${value}`) }))}
      value={scope}
      onChange={(show) => change({ show })}
    />
  );
  return (
    <Card flush title={t("title")} action={scopes}>
      {scope === "game" && <InGame>{(game) => <ActivityFeed game={game.id} />}</InGame>}
      {scope === "everyone" && <ActivityFeed />}
      {scope === "following" && <ActivityFeed following />}
    </Card>
  );
}

function CommunityTabs(): ReactNode {
  const t = useTranslations("activity");
  const inGame = useGamePath();
  const tab = useSearchParams().get("tab") === "people" ? "people" : "activity";
  return (
    <div className="mx-auto flex w-full max-w-3xl flex-col gap-4">
      <PageHeader title={t("community")}>
        <Segmented
          label={t("section")}
          options={[
            { value: "activity", label: t("title") },
            { value: "people", label: t("people") },
          ]}
          value={tab}
          // A new address, because one tab's filters mean nothing in the other.
          onChange={(name) => window.history.pushState(null, "", inGame(`?tab=${name}`))}
        />
      </PageHeader>
      {tab === "people" ? <PeopleList /> : <ActivityTab />}
    </div>
  );
}

export function CommunityScreen(): ReactNode {
  return <MembersOnly>{() => <CommunityTabs />}</MembersOnly>;
}
