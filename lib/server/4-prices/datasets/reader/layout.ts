import { COLUMN_ROLES, type FileLayout } from "@/lib/contract/datasets";
import { excerpt } from "@/lib/server/1-runtime/tables/findings";
import { cellOf } from "@/lib/server/1-runtime/tables/table";
import { columnsOf, type Roles } from "./column-roles";
import { findRoles, type Columns } from "./columns";
import type { Sections } from "./sections";

const MAX_COLUMNS = 40;
const MAX_ROWS = 5;

type Role = FileLayout["columns"][number]["role"];

function byIndex(roles: Roles): [number, Role][] {
  return COLUMN_ROLES.flatMap((role) => (roles[role] ? [[roles[role].index, role]] : []));
}

function rolesIn(columns: Columns): [number, Role][] {
  if (columns.content === "PRICES") {
    return columns.series.flatMap((series) =>
      byIndex({ ...columns, ...series, ticker: columns.ticker }),
    );
  }
  if (columns.content === "HISTORY") {
    const { price: close, dividend } = columns.figures;
    return byIndex({ date: columns.date, close, dividend });
  }
  const rates = columns.currencies.map(({ index }): [number, Role] => [index, "rate"]);
  return [[columns.date.index, "date"], ...rates];
}

/** The top of a file as it was understood; without `columns`, as far as it can be. */
export function layoutOf(sections: Sections, columns?: Columns): FileLayout {
  const roles = new Map(columns ? rolesIn(columns) : byIndex(findRoles(sections, undefined).roles));
  const shown = columnsOf(sections).slice(0, MAX_COLUMNS);
  return {
    columns: shown.map(({ index, name }) => ({
      name: excerpt(name),
      role: roles.get(index) ?? null,
    })),
    rows: sections.body.slice(0, MAX_ROWS).map((row) => ({
      line: row.line,
      cells: shown.map((column) => excerpt(cellOf(row, column))),
    })),
  };
}
