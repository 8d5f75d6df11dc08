"use client";

import { UsersRound } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { Avatar } from "@/components/ui/avatar";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PagedList } from "@/components/ui/paged-list";
import { SearchInput } from "@/components/ui/search-input";
import { Segmented } from "@/components/ui/segmented";
import { useUsers } from "@/lib/client/account/admin-queries";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { profilePath } from "@/lib/client/market/page-paths";
import { listUsersContract, RELATIONS, type UserResource } from "@/lib/contract/users";
import { FollowButton } from "./follow-button";

const PAGE_SIZE = 20;
const DEFAULTS = { q: "", relation: "", page: "0" };

/** Each typed text is a clipped block of its own, so no character in it can reach its neighbours. */
function PersonRow({ user }: { user: UserResource }): ReactNode {
  return (
    <li className="flex items-center gap-3 px-4 py-2.5">
      <GameLink href={profilePath(user.id)} className="group flex min-w-0 grow items-center gap-3">
        <Avatar user={user} />
        <div className="min-w-0">
          <p className="truncate font-medium group-hover:underline">{user.fullName ?? user.id}</p>
          {user.fullName && <p className="truncate text-xs text-muted">{user.id}</p>}
          {user.headline && (
            <p className="line-clamp-2 text-[13px] wrap-anywhere">{user.headline}</p>
          )}
        </div>
      </GameLink>
      <FollowButton user={user} size="sm" />
    </li>
  );
}

export function PeopleList(): ReactNode {
  const t = useTranslations("people");
  const [state, setState] = useUrlState(DEFAULTS, listUsersContract.query);
  const relation = RELATIONS.find((name) => name === state.relation);
  const query = useUsers({ q: state.q, relation, page: state.page, size: PAGE_SIZE });
  const emptiness = state.q || !relation ? "search" : relation;
  return (
    <Card flush>
      <div className="flex flex-wrap items-center justify-between gap-3 border-b p-4">
        <SearchInput
          label={t("search")}
          value={state.q}
          onChange={(q) => setState({ q })}
          className="w-full sm:w-72"
        />
        <Segmented<string>
          label={t("show")}
          options={[
            { value: "", label: t("everyone") },
            ...RELATIONS.map((value) => ({ value, label: t(`relation.${value}`) })),
          ]}
          value={state.relation}
          onChange={(chosen) => setState({ relation: chosen })}
          className="w-full sm:w-auto"
        />
      </div>
      <PagedList
        query={query}
        empty={
          <EmptyState
            icon={UsersRound}
            title={t(`empty.${emptiness}.title`)}
            text={t(`empty.${emptiness}.text`)}
          >
            <Button onClick={() => setState({ q: "", relation: "" })}>{t("showEveryone")}</Button>
          </EmptyState>
        }
        onPage={(page) => setState({ page })}
      >
        {(users) => (
          <ul aria-label={t("title")} className="divide-y">
            {users.map((user) => (
              <PersonRow key={user.id} user={user} />
            ))}
          </ul>
        )}
      </PagedList>
    </Card>
  );
}
