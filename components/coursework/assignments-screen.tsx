"use client";

import { BookOpenCheck, Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { QueryState } from "@/components/ui/query-state";
import { hasLink } from "@/lib/client/api/links";
import { useAssignments } from "@/lib/client/coursework/assignment-queries";
import { coursePath } from "@/lib/client/coursework/paths";
import type { GameResource } from "@/lib/contract/games";
import { CourseTabs } from "./course-tabs";
import { HostedAssignments } from "./hosted-assignments";
import { WithGame } from "./loaders";
import { OwnAssignments } from "./own-assignments";

function Assignments({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("coursework");
  const hosts = hasLink(game, "members");
  const List = hosts ? HostedAssignments : OwnAssignments;
  return (
    <>
      <CourseTabs game={game} current="assignments">
        {hosts && (
          <ButtonLink variant="primary" href={coursePath(game.id, "assignments/new")}>
            <Plus aria-hidden /> {t("editor.new")}
          </ButtonLink>
        )}
      </CourseTabs>
      <QueryState query={useAssignments(game.id)}>
        {(assignments) =>
          assignments.length > 0 ? (
            <List assignments={assignments} />
          ) : (
            <Card>
              <EmptyState
                icon={BookOpenCheck}
                title={t("list.empty")}
                text={t(hosts ? "list.emptyForHost" : "list.emptyText")}
              />
            </Card>
          )
        }
      </QueryState>
    </>
  );
}

export function AssignmentsScreen({ gameId }: { gameId: string }): ReactNode {
  return (
    <MembersOnly>
      {() => <WithGame id={gameId}>{(game) => <Assignments game={game} />}</WithGame>}
    </MembersOnly>
  );
}
