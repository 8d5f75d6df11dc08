"use client";

import { Check } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import { useId, useState, type ReactNode } from "react";
import { Field, Select } from "@/components/ui/field";
import { playerName } from "@/components/ui/player-name";
import { useFormat } from "@/lib/client/browser/format";
import { isOutstanding, type Gradebook } from "@/lib/client/gradebook/gradebook";
import { markingPath } from "./marking-path";
import { ShortList } from "./short-list";

interface TileProps {
  name: "signedIn" | "traded" | "handedIn" | "toMark";
  items: ReactNode[];
  count?: number;
  children?: ReactNode;
}

function Tile({ name, items, count = items.length, children }: TileProps): ReactNode {
  const t = useTranslations("gradebook.overview");
  const format = useFormat();
  const id = useId();
  return (
    <section
      aria-labelledby={id}
      className="flex min-w-0 flex-col gap-2 rounded-xl border bg-surface px-4 py-3"
    >
      <div className="flex items-baseline justify-between gap-2">
        <h2 id={id} className="text-[15px] font-semibold">
          {t(`${name}.title`)}
        </h2>
        <span className="text-xl font-semibold tabular-nums">{format.number(count)}</span>
      </div>
      {children}
      {count > 0 ? (
        <ShortList>{items}</ShortList>
      ) : (
        <p className="flex gap-1.5 text-[13px] text-muted">
          <Check aria-hidden className="mt-0.5 size-4 shrink-0 text-gain" />
          {t(`${name}.none`)}
        </p>
      )}
    </section>
  );
}

interface OverviewProps {
  book: Gradebook;
  section: string | undefined;
}

const PAST_DUE = "PAST_DUE";

function NotHandedIn({ book: { assignments, pupils }, section }: OverviewProps): ReactNode {
  const t = useTranslations("gradebook.overview.handedIn");
  const [wanted, setWanted] = useState<string>();
  const options = [
    ...(assignments.some(({ phase }) => phase === PAST_DUE)
      ? [{ id: PAST_DUE, title: t("pastDue") }]
      : []),
    ...assignments,
  ];
  const chosen = (options.find(({ id }) => id === wanted) ?? options[0])?.id;
  const items = pupils.flatMap((pupil) => {
    const [first, ...others] = assignments.filter(({ id, phase }, at) => {
      const score = pupil.scores[at];
      return (chosen === id || chosen === phase) && score && isOutstanding(score);
    });
    if (!first) return [];
    return (
      <li key={pupil.userId}>
        <Link href={markingPath(first, section, pupil.userId)} prefetch={false} className="link">
          {playerName(pupil)}
        </Link>
        {others.length > 0 && <span className="text-muted"> ×{others.length + 1}</span>}
      </li>
    );
  });
  return (
    <Tile name="handedIn" items={items}>
      <Field label={t("which")} hideLabel>
        <Select className="h-8!" value={chosen} onChange={({ target }) => setWanted(target.value)}>
          {options.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </Select>
      </Field>
    </Tile>
  );
}

function ToMark({ book: { assignments, pupils }, section }: OverviewProps): ReactNode {
  const counts = assignments.map((_, at) =>
    pupils.reduce((sum, { scores }) => sum + (scores[at]?.toMarkCount ?? 0), 0),
  );
  const items = assignments.flatMap((assignment, at) => {
    if (!counts[at]) return [];
    return (
      <li key={assignment.id}>
        <Link href={markingPath(assignment, section)} prefetch={false} className="link">
          {assignment.title}
        </Link>
        <span className="text-muted"> ×{counts[at]}</span>
      </li>
    );
  });
  return <Tile name="toMark" items={items} count={counts.reduce((sum, one) => sum + one, 0)} />;
}

/** Whom and what the teacher has to see to. */
export function Overview({ book, section }: OverviewProps): ReactNode {
  const without = (field: "hasSignedIn" | "hasTraded"): ReactNode[] =>
    book.pupils
      .filter((pupil) => !pupil[field])
      .map((pupil) => <li key={pupil.userId}>{playerName(pupil)}</li>);
  return (
    <div className="grid gap-3 sm:grid-cols-2 lg:auto-cols-fr lg:grid-flow-col lg:grid-cols-none">
      <Tile name="signedIn" items={without("hasSignedIn")} />
      <Tile name="traded" items={without("hasTraded")} />
      {book.assignments.length > 0 && (
        <>
          <NotHandedIn book={book} section={section} />
          <ToMark book={book} section={section} />
        </>
      )}
    </div>
  );
}
