"use client";

import type { UseQueryResult } from "@tanstack/react-query";
import { TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { isRefusal } from "@/lib/client/api/api";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { Button } from "./button";
import { EmptyState } from "./empty-state";
import { SkeletonRows } from "./skeleton";

export function ErrorState(props: { error: unknown; onRetry: () => void }): ReactNode {
  const t = useTranslations("common");
  const errorText = useErrorText();
  return (
    <div role="alert">
      <EmptyState icon={TriangleAlert} title={t("loadFailed")} text={errorText(props.error)}>
        <Button onClick={props.onRetry}>{t("retry")}</Button>
      </EmptyState>
    </div>
  );
}

interface QueryStateProps<Data> {
  query: UseQueryResult<Data>;
  loading?: ReactNode;
  /** Shown for a 404. */
  notFound?: ReactNode;
  children: (data: Data) => ReactNode;
}

/** A query's loading and error states. What has loaded stays on screen if a later read fails. */
export function QueryState<Data>(props: QueryStateProps<Data>): ReactNode {
  const { query, loading = <SkeletonRows />, notFound, children } = props;
  if (notFound && isRefusal(query.error, 404)) return notFound;
  if (query.data !== undefined) return children(query.data);
  if (query.isError) return <ErrorState error={query.error} onRetry={() => void query.refetch()} />;
  return loading;
}
