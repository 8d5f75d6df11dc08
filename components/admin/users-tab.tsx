"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { Avatar } from "@/components/ui/avatar";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { EmptyState } from "@/components/ui/empty-state";
import { PagedList } from "@/components/ui/paged-list";
import { ADMIN_PAGE_SIZE, useUsers } from "@/lib/client/account/admin-queries";
import { useSession } from "@/lib/client/account/session";
import { useUrlState, withoutBlanks } from "@/lib/client/browser/use-url-state";
import { listUsersContract, roleSchema, type UserResource } from "@/lib/contract/users";
import { RoleMenu } from "./role-menu";
import { SignUpCard } from "./sign-up-card";
import { UserActions } from "./user-actions";
import { NO_USER_FILTERS, UserFilters } from "./user-filters";

const DEFAULTS = { ...NO_USER_FILTERS, sort: "id,asc", page: "0" };

function useColumns(): Column<UserResource>[] {
  const t = useTranslations();
  const ownId = useSession().user?.id;
  return [
    {
      id: "user",
      file: [
        { header: t("auth.username"), text: (row) => row.id },
        { header: t("rosters.list.name"), text: (row) => row.fullName },
        {
          header: t("admin.users.status"),
          text: (row) => t(row.disabled ? "admin.users.disabled" : "admin.users.enabled"),
        },
      ],
      header: t("auth.username"),
      sortField: "id",
      grow: true,
      cell: (user) => (
        <GameLink
          href={`/admin?user=${user.id}`}
          title={t("admin.users.showTransactions")}
          className="group flex items-center gap-2.5"
        >
          <span className="flex max-sm:hidden">
            <Avatar user={user} />
          </span>
          <span className="min-w-0">
            {/* Never cut short: the usernames of a class often differ only at the end. */}
            <span className="block font-medium wrap-anywhere group-hover:text-accent">
              {user.id}
            </span>{" "}
            <span className="block truncate text-xs text-muted">{user.fullName}</span>
            {user.disabled && <Badge tone="warn">{t("admin.users.disabled")}</Badge>}
          </span>
        </GameLink>
      ),
    },
    {
      id: "email",
      file: { text: (row) => row.email },
      header: t("auth.email"),
      from: "md",
      cell: ({ email }) => <span className="block max-w-80 truncate">{email}</span>,
    },
    {
      id: "role",
      file: { text: ({ pupil, role = "USER" }) => t(`admin.users.${pupil ? "pupil" : role}`) },
      header: t("admin.users.role"),
      cell: (user) => <RoleMenu user={user} />,
    },
    {
      id: "actions",
      header: <span className="sr-only">{t("admin.users.actions")}</span>,
      // An admin's own account is looked after on the account page.
      cell: (user) => user.id !== ownId && <UserActions user={user} />,
    },
  ];
}

export function UsersTab(): ReactNode {
  const t = useTranslations();
  const [state, setState] = useUrlState(DEFAULTS, listUsersContract.query);
  const query = useUsers({
    ...withoutBlanks(state),
    role: roleSchema.options.find((role) => role === state.role),
    disabled: (["true", "false"] as const).find((value) => value === state.disabled),
    size: ADMIN_PAGE_SIZE,
  });
  const columns = useColumns();
  return (
    <>
      <SignUpCard />
      <Card flush title={t("admin.users.title")}>
        <UserFilters state={state} onChange={setState} />
        <PagedList
          query={query}
          empty={
            <EmptyState title={t("admin.users.noMatch")} text={t("admin.users.noMatchText")}>
              <Button onClick={() => setState(NO_USER_FILTERS)}>{t("common.clearFilters")}</Button>
            </EmptyState>
          }
          onPage={(number) => setState({ page: number })}
        >
          {(content, download) => (
            <DataTable
              label={t("admin.users.title")}
              columns={columns}
              rows={content}
              download={download}
              rowKey={({ id }) => id}
              sort={state.sort}
              onSort={(sort) => setState({ sort })}
            />
          )}
        </PagedList>
      </Card>
    </>
  );
}
