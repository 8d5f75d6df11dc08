"use client";

import { ClipboardList } from "lucide-react";
import { useTranslations } from "next-intl";
import { useMemo, type ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { playerName } from "@/components/ui/player-name";
import { SearchInput } from "@/components/ui/search-input";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { coursePath } from "@/lib/client/coursework/paths";
import { percentOf, type Gradebook, type Pupil } from "@/lib/client/gradebook/gradebook";
import { nameKeyOf } from "@/lib/domain/text/name-key";
import { GradebookTable } from "./gradebook-table";
import { Legend } from "./score-marks";

const searchable = (text: string): string =>
  nameKeyOf(text).normalize("NFD").replace(/\p{M}/gu, "");
const rankOf = (pupil: Pupil): number => Number(percentOf(pupil) ?? Number.MAX_VALUE);

interface GradebookCardProps {
  gameId: string;
  book: Gradebook;
  section: string | undefined;
}

export function GradebookCard({ gameId, book, section }: GradebookCardProps): ReactNode {
  const t = useTranslations("gradebook.table");
  const [{ q, sort }, change] = useUrlState({ q: "", sort: "name" });
  const byTotal = sort === "total";
  const pupils = useMemo(() => {
    const found = book.pupils.filter((one) => searchable(playerName(one)).includes(searchable(q)));
    return byTotal ? found.sort((a, b) => rankOf(a) - rankOf(b)) : found;
  }, [book.pupils, q, byTotal]);
  if (book.assignments.length === 0)
    return (
      <Card>
        <EmptyState icon={ClipboardList} title={t("empty")} text={t("emptyText")}>
          <ButtonLink variant="primary" href={coursePath(gameId, "assignments")}>
            {t("toAssignments")}
          </ButtonLink>
        </EmptyState>
      </Card>
    );
  return (
    <Card
      flush
      title={t("title")}
      description={t("size", { pupils: book.pupils.length, assignments: book.assignments.length })}
      action={
        <SearchInput
          label={t("search")}
          value={q}
          className="max-sm:w-full print:hidden"
          onChange={(typed) => change({ q: typed })}
        />
      }
    >
      {pupils.length === 0 ? (
        <EmptyState title={t("nobody")} text={t("nobodyText")} />
      ) : (
        <GradebookTable
          {...{ pupils, section, byTotal }}
          assignments={book.assignments}
          onSort={(chosen) => change({ sort: chosen })}
        />
      )}
      <Legend />
    </Card>
  );
}
