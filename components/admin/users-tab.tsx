"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { deleteColumn } from "@/components/ui/delete-column";
import { GameLink } from "@/components/frame/game-link";
import { NameAndTicker } from "@/components/markets/instrument-cells";
import { Avatar } from "@/components/ui/avatar";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { DataTable, type Column } from "@/components/ui/data-table";
import { EmptyState } from "@/components/ui/empty-state";
import { PagedList } from "@/components/ui/paged-list";
import { SearchInput } from "@/components/ui/search-input";
import { ADMIN_PAGE_SIZE, useUsers } from "@/lib/client/admin-queries";
import { api } from "@/lib/client/api";
import { useSession } from "@/lib/client/session";
import { useUrlState, withoutBlanks } from "@/lib/client/use-url-state";
import { deleteUserContract, listUsersContract, type UserResource } from "@/lib/contract/users";
import { RoleSelect } from "./role-select";

const DEFAULTS = { q: "", sort: "id,asc", page: "0" };

function useColumns(onDelete: (user: UserResource) => void): Column<UserResource>[] {
  const t = useTranslations();
  const ownId = useSession().user?.id;
  return [
    {
      id: "user",
      header: t("auth.username"),
      sortField: "id",
      grow: true,
      cell: (user) => (
        <GameLink
          href={`/admin?user=${user.id}`}
          title={t("admin.users.showTransactions")}
          className="group flex items-center gap-2.5"
        >
          <Avatar user={user} />
          <span className="min-w-0">
            <NameAndTicker name={user.id} detail={user.fullName ?? ""} />
          </span>
        </GameLink>
      ),
    },
    {
      id: "email",
      header: t("auth.email"),
      from: "md",
      cell: ({ email }) => <span className="block max-w-80 truncate">{email}</span>,
    },
    {
      id: "role",
      header: t("admin.users.role"),
      cell: (user) => <RoleSelect user={user} />,
    },
    deleteColumn({
      header: t("admin.users.delete"),
      // An admin's own account is deleted from the account page, which also signs out.
      labelOf: ({ id }) => id !== ownId && t("admin.users.deleteLabel", { id }),
      onDelete,
    }),
  ];
}

function DeleteUserDialog({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const t = useTranslations("admin.users");
  const client = useQueryClient();
  const erase = async (): Promise<void> => {
    await api(deleteUserContract, { params: { id } });
    toast.success(t("deleted", { id }));
    await client.invalidateQueries();
  };
  return (
    <ConfirmDialog
      title={t("question", { id })}
      description={t("consequence")}
      confirmLabel={t("delete")}
      onConfirm={erase}
      onClose={onClose}
    />
  );
}

export function UsersTab(): ReactNode {
  const t = useTranslations();
  const [state, setState] = useUrlState(DEFAULTS, listUsersContract.query);
  const query = useUsers({ ...withoutBlanks(state), size: ADMIN_PAGE_SIZE });
  const [toDelete, setToDelete] = useState<UserResource | null>(null);
  const columns = useColumns(setToDelete);
  const search = (
    <SearchInput
      label={t("admin.users.search")}
      value={state.q}
      onChange={(q) => setState({ q })}
      className="w-full sm:w-72"
    />
  );
  return (
    <Card flush title={t("admin.users.title")} action={search}>
      <PagedList
        query={query}
        empty={
          <EmptyState title={t("admin.users.noMatch")} text={t("admin.users.noMatchText")}>
            <Button onClick={() => setState({ q: "" })}>{t("common.clearFilters")}</Button>
          </EmptyState>
        }
        onPage={(number) => setState({ page: number })}
      >
        {(content) => (
          <DataTable
            label={t("admin.users.title")}
            columns={columns}
            rows={content}
            rowKey={({ id }) => id}
            sort={state.sort}
            onSort={(sort) => setState({ sort })}
          />
        )}
      </PagedList>
      {toDelete && <DeleteUserDialog id={toDelete.id} onClose={() => setToDelete(null)} />}
    </Card>
  );
}
