"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { NotFoundState } from "@/components/ui/not-found-state";
import { hasLink } from "@/lib/client/api/links";
import { coursePath } from "@/lib/client/coursework/paths";
import type { AssignmentResource } from "@/lib/contract/assignments";
import { WithAssignment, WithGame } from "../loaders";
import { AssignmentEditor } from "./assignment-editor";

function ForHosts({ gameId, stored }: { gameId: string; stored?: AssignmentResource }): ReactNode {
  const t = useTranslations("coursework");
  const back = { href: coursePath(gameId, "assignments"), label: t("toList") };
  return (
    <WithGame id={gameId}>
      {(game) =>
        hasLink(game, "members") ? (
          <AssignmentEditor game={game} stored={stored} />
        ) : (
          <NotFoundState
            title={t("editor.hostsOnly")}
            text={t("editor.hostsOnlyText")}
            back={back}
          />
        )
      }
    </WithGame>
  );
}

export function NewAssignmentScreen({ gameId }: { gameId: string }): ReactNode {
  return <MembersOnly>{() => <ForHosts gameId={gameId} />}</MembersOnly>;
}

export function EditAssignmentScreen({ id }: { id: string }): ReactNode {
  return (
    <MembersOnly>
      {() => (
        <WithAssignment id={id}>
          {(stored) => <ForHosts gameId={stored.gameId} stored={stored} />}
        </WithAssignment>
      )}
    </MembersOnly>
  );
}
