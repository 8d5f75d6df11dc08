"use client";

import { Plus, Shuffle, UsersRound, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { useRef, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Field, Select } from "@/components/ui/field";
import { QueryState } from "@/components/ui/query-state";
import { hasLink } from "@/lib/client/api/links";
import { useTeams } from "@/lib/client/games/team-queries";
import type { GameResource } from "@/lib/contract/games";
import type { TeamList } from "@/lib/contract/teams";
import { bySection } from "@/lib/domain/teams/deal-teams";
import { PlayerChips } from "./player-chips";
import { TeamTile } from "./team-tile";
import { useLineup, type Lineup } from "./use-lineup";

interface PartProps {
  list: TeamList;
  size: number;
  lineup: Lineup;
}

function WithoutTeam({ list, size: max, lineup }: PartProps): ReactNode {
  const t = useTranslations("lineup.card");
  const [size, setSize] = useState(max);
  const title = t("withoutTeam", { count: list.withoutTeam.length });
  const drawn = list.withoutTeam.filter(({ hosts }) => !hosts);
  const groups = bySection(drawn);
  const count = groups.reduce((teams, { length }) => teams + Math.ceil(length / size), 0);
  return (
    <div role="group" aria-label={title} className="flex flex-col gap-3 rounded-lg bg-subtle p-3">
      <h3 className="font-semibold">{title}</h3>
      {hasLink(list, "draw") && drawn.length > 1 && (
        <div className="flex flex-wrap gap-2 max-sm:*:grow">
          <Field hideLabel label={t("drawSize")}>
            <Select value={size} onChange={({ target }) => setSize(Number(target.value))}>
              {Array.from({ length: max }, (_, place) => max - place).map((one) => (
                <option key={one} value={one}>
                  {t("upTo", { size: one })}
                </option>
              ))}
            </Select>
          </Field>
          <Button variant="primary" disabled={lineup.isBusy} onClick={() => lineup.draw(size)}>
            <Shuffle aria-hidden /> {t(groups.length > 1 ? "drawBySection" : "draw", { count })}
          </Button>
        </div>
      )}
      <PlayerChips
        players={list.withoutTeam.toSorted((a, b) =>
          lineup.nameOf(a).localeCompare(lineup.nameOf(b)),
        )}
        lineup={lineup}
      />
    </div>
  );
}

function ChosenBar({ list, size, lineup }: PartProps): ReactNode {
  const t = useTranslations("lineup.card");
  const { chosen, isBusy } = lineup;
  const [first] = chosen;
  const mayForm = hasLink(list, "draw");
  if (!first) return null;
  return (
    <div className="sticky bottom-16 z-10 flex flex-wrap items-center gap-2 rounded-lg border border-accent bg-surface p-2 pl-3 shadow-lg md:bottom-4">
      <p role="status" className="mr-auto text-[13px] font-medium">
        {t(mayForm && chosen.length > size ? "tooMany" : "chosen", { count: chosen.length, size })}
      </p>
      {mayForm && chosen.length <= size && (
        <Button size="sm" variant="primary" busy={isBusy} onClick={lineup.formTeam}>
          <Plus aria-hidden /> {t("form")}
        </Button>
      )}
      {chosen.length === 1 && first.team && first.team.captainId !== first.userId && (
        <Button size="sm" disabled={isBusy} onClick={lineup.makeCaptain}>
          {t("makeCaptain")}
        </Button>
      )}
      {mayForm && chosen.some(({ team }) => team) && (
        <Button size="sm" disabled={isBusy} onClick={lineup.takeOut}>
          {t("takeOut")}
        </Button>
      )}
      <Button variant="ghost" size="icon" aria-label={t("clear")} onClick={lineup.clear}>
        <X aria-hidden />
      </Button>
    </div>
  );
}

function Teams({ game, list }: { game: GameResource; list: TeamList }): ReactNode {
  const t = useTranslations("lineup.card");
  const frame = useRef<HTMLDivElement>(null);
  const lineup = useLineup(game.id, list, () => frame.current?.focus({ preventScroll: true }));
  const parts = { list, lineup, size: game.teamSize ?? 0 };
  if (list.content.length + list.withoutTeam.length === 0)
    return <EmptyState icon={UsersRound} title={t("empty")} text={t("emptyText")} />;
  return (
    <div ref={frame} tabIndex={-1} className="flex flex-col gap-3 outline-none">
      {list.withoutTeam.length > 0 && <WithoutTeam {...parts} />}
      <div className="grid gap-3 empty:hidden sm:grid-cols-2 sm:*:only:col-span-2">
        {list.content.map((team) => (
          <TeamTile key={team.id} team={team} size={parts.size} lineup={lineup} />
        ))}
      </div>
      <ChosenBar {...parts} />
    </div>
  );
}

/** For hosts. They tick players, and then say where those go. */
export function TeamsCard({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("lineup.card");
  const isFixed = game.clock.ended || game.teamFormation === "ONE_TEAM";
  return (
    <Card title={t("title")} description={t(isFixed ? "fixedText" : "text")}>
      <QueryState query={useTeams(game.id)}>
        {(list) => <Teams game={game} list={list} />}
      </QueryState>
    </Card>
  );
}
