"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Avatar } from "@/components/ui/avatar";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Change } from "@/components/ui/change";
import { Figure } from "@/components/ui/figures";
import { useFormat } from "@/lib/client/browser/format";
import { useGamePath } from "@/lib/client/games/current-game";
import type { ProfileResource } from "@/lib/contract/people";
import { FollowButton } from "./follow-button";

export function ProfileCard(props: { profile: ProfileResource; isOwn: boolean }): ReactNode {
  const { profile, isOwn } = props;
  const t = useTranslations("people");
  const format = useFormat();
  const inGame = useGamePath();
  return (
    <Card>
      <div className="flex flex-wrap items-center gap-4">
        <Avatar user={profile} size="lg" />
        <div className="min-w-0 grow basis-40 overflow-hidden wrap-anywhere">
          <h1 className="text-2xl font-semibold tracking-tight">
            {profile.fullName ?? profile.id}
          </h1>
          <p className="flex flex-wrap items-center gap-x-2 text-muted">
            {profile.fullName && profile.id}
            {profile.followsCaller && <Badge>{t("followsYou")}</Badge>}
          </p>
        </div>
        {isOwn && <ButtonLink href={inGame("/account")}>{t("edit")}</ButtonLink>}
        <FollowButton user={profile} />
      </div>
      {profile.headline && (
        <p className="mt-4 overflow-hidden text-[15px] wrap-anywhere">{profile.headline}</p>
      )}
      <dl className="mt-4 flex flex-wrap gap-x-8 gap-y-3 border-t pt-4">
        {profile.returnPercent !== null && (
          <Figure label={t("openReturn")}>
            <Change percent={profile.returnPercent} />
          </Figure>
        )}
        <Figure label={t("relation.FOLLOWERS")}>{format.number(profile.followerCount)}</Figure>
        <Figure label={t("followingCount")}>{format.number(profile.followingCount)}</Figure>
      </dl>
    </Card>
  );
}
