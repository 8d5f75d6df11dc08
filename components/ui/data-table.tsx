"use client";

import clsx from "clsx";
import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import { useTranslations } from "next-intl";
import { use, type ReactNode } from "react";
import { createPortal } from "react-dom";
import type { FileCell, FileColumn } from "@/lib/client/tables/file-column";
import { TitleSlot } from "./card";
import { DownloadButton } from "./download-button";
import type { Downloadable } from "./download-link";

const SHOWN_FROM = {
  sm: "max-sm:hidden",
  md: "max-md:hidden",
  lg: "max-lg:hidden",
  xl: "max-xl:hidden",
};

export interface Column<Row> {
  id: string;
  header: ReactNode;
  cell: (row: Row) => ReactNode;
  /** Aligned right, in tabular figures, and sorted largest first. */
  numeric?: boolean;
  /** Takes the width that is left, and lets its content be cut short. */
  grow?: boolean;
  /** A number's column that is no wider than it must be, for a table with many. */
  narrow?: boolean;
  /** Left out on narrower screens. With "never" it is only in the downloaded file. */
  from?: keyof typeof SHOWN_FROM | "never";
  sortField?: string;
  /**
   * What the downloaded file has for it: a cell under the same heading, or columns with their own.
   * Without it, a column of plain text is saved as it is shown, and one of buttons is left out.
   */
  file?: FileCell<Row> | FileColumn<Row>[];
}

export function fileColumnsOf<Row>(columns: readonly Column<Row>[]): FileColumn<Row>[] {
  return columns.flatMap(({ header, cell, file }): FileColumn<Row>[] => {
    if (Array.isArray(file)) return file;
    if (typeof header !== "string") return [];
    const text = (row: Row): string | false => {
      const shown = cell(row);
      return typeof shown === "string" && shown;
    };
    return [{ header, ...(file ?? { text }) }];
  });
}

interface Sorting {
  /** As the API spells it: "name,asc". */
  sort?: string;
  onSort?: (sort: string) => void;
}

interface DataTableProps<Row> extends Sorting {
  label: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  /** The whole list, of which `rows` may be one page: its address, or all its rows. */
  download: Downloadable | readonly Row[];
  rowKey: (row: Row) => string;
  rowClass?: (row: Row) => string | false;
}

function cellClass<Row>({ numeric, narrow, grow, from }: Column<Row>): string {
  return clsx(
    "px-2 first:pl-4 last:pr-4 sm:px-3",
    numeric ? "text-right tabular-nums" : "text-left",
    numeric && !narrow && "@3xl:min-w-32",
    grow ? "w-full max-w-0 min-w-24" : "whitespace-nowrap",
    from && from !== "never" && SHOWN_FROM[from],
  );
}

function Head<Row>({ column, sort, onSort }: Sorting & { column: Column<Row> }): ReactNode {
  const { sortField, numeric, header } = column;
  const [field, direction = "asc"] = sort?.toLowerCase().split(",") ?? [];
  const isSorted = sortField !== undefined && field === sortField.toLowerCase();
  const isDescending = isSorted && direction === "desc";
  const next = (isSorted ? !isDescending : numeric) ? "desc" : "asc";
  const Arrow = isSorted ? (isDescending ? ArrowDown : ArrowUp) : ChevronsUpDown;
  return (
    <th
      scope="col"
      aria-sort={isSorted ? (isDescending ? "descending" : "ascending") : undefined}
      className={clsx(cellClass(column), "h-9 text-xs font-medium text-muted")}
    >
      {sortField && onSort ? (
        <button
          type="button"
          data-repeatable
          className={clsx(
            "inline-flex h-7 items-center gap-1 hover:text-ink",
            isSorted && "text-ink",
          )}
          onClick={() => onSort(`${sortField},${next}`)}
        >
          {header}
          <Arrow aria-hidden className="size-3" />
        </button>
      ) : (
        header
      )}
    </th>
  );
}

function TableDownload<Row>({ label, columns, download, rowKey }: DataTableProps<Row>): ReactNode {
  const slot = use(TitleSlot);
  const t = useTranslations("common");
  const table = { name: label, columns: fileColumnsOf(columns), source: download, rowKey };
  if (slot) return slot.element && createPortal(<DownloadButton {...table} />, slot.element);
  return (
    <div className="flex justify-end border-t p-2 print:hidden">
      <DownloadButton {...table}>{t("download")}</DownloadButton>
    </div>
  );
}

export function DataTable<Row>(props: DataTableProps<Row>): ReactNode {
  const { label, rows, rowKey, rowClass, sort, onSort } = props;
  const columns = props.columns.filter(({ from }) => from !== "never");
  return (
    <div className="@container relative overflow-x-auto">
      <table aria-label={label} className="w-full">
        <thead>
          <tr>
            {columns.map((column) => (
              <Head key={column.id} column={column} sort={sort} onSort={onSort} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr
              key={rowKey(row)}
              className={clsx("break-inside-avoid border-t hover:bg-subtle/50", rowClass?.(row))}
            >
              {columns.map((column) => (
                <td key={column.id} className={clsx(cellClass(column), "h-11 py-1.5")}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <TableDownload {...props} />
    </div>
  );
}
