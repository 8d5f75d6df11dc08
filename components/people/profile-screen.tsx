"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActivityFeed } from "@/components/activity/activity-feed";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { Card } from "@/components/ui/card";
import { NotFoundState } from "@/components/ui/not-found-state";
import { QueryState } from "@/components/ui/query-state";
import { useProfile } from "@/lib/client/community/people-queries";
import type { UserResource } from "@/lib/contract/users";
import { GameResultsCard } from "./game-results-card";
import { ProfileCard } from "./profile-card";

function Profile({ id, viewer }: { id: string; viewer: UserResource }): ReactNode {
  const t = useTranslations("people");
  return (
    <QueryState
      query={useProfile(id)}
      notFound={<NotFoundState title={t("notFound")} text={t("notFoundText")} />}
    >
      {(profile) => (
        <div className="mx-auto flex w-full max-w-3xl flex-col gap-4">
          <ProfileCard profile={profile} isOwn={profile.id === viewer.id} />
          <GameResultsCard games={profile.games} />
          <Card
            flush
            title={t("activity")}
            description={profile.id === viewer.id && !viewer.shareTrades && t("notSharing")}
          >
            <ActivityFeed user={profile.id} />
          </Card>
        </div>
      )}
    </QueryState>
  );
}

export function ProfileScreen({ id }: { id: string }): ReactNode {
  return <MembersOnly>{(user) => <Profile id={id} viewer={user} />}</MembersOnly>;
}
