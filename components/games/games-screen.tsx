"use client";

import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { GameList } from "./game-list";
import { JoinCard } from "./join-card";

export function GamesScreen(): ReactNode {
  const t = useTranslations("games");
  return (
    <MembersOnly>
      {({ pupil }) => (
        <>
          <PageHeader title={t("title")} description={t("text")}>
            {!pupil && (
              <ButtonLink href="/games/new">
                <Plus aria-hidden /> {t("new.title")}
              </ButtonLink>
            )}
          </PageHeader>
          <div className="grid items-start gap-4 lg:grid-cols-[22rem_1fr]">
            <JoinCard />
            <GameList />
          </div>
        </>
      )}
    </MembersOnly>
  );
}
