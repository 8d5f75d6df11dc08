"use client";

import { Lock } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Avatar } from "@/components/ui/avatar";
import type { PupilResource } from "@/lib/contract/pupils";
import { detailsOf } from "./school-details";

export function PupilCell({ pupil }: { pupil: PupilResource }): ReactNode {
  const t = useTranslations("rosters.name");
  const { id, fullName, listedName } = pupil;
  return (
    <div className="flex items-center gap-2.5">
      <span className="flex max-sm:hidden">
        <Avatar user={pupil} />
      </span>
      <div className="min-w-0">
        <p className="flex items-center gap-1.5 font-medium">
          <bdi className="truncate">{fullName ?? id}</bdi>
          {pupil.nameLocked && (
            <span title={t("locked")} className="shrink-0 text-muted">
              <Lock role="img" aria-hidden={false} aria-label={t("locked")} className="size-3.5" />
            </span>
          )}
        </p>{" "}
        <p className="truncate text-xs text-muted">{[id, ...detailsOf(pupil)].join(" · ")}</p>
        {listedName && listedName !== fullName && (
          <p className="text-xs whitespace-normal text-warn wrap-anywhere">
            {t("listed", { name: listedName })}
          </p>
        )}
      </div>
    </div>
  );
}
