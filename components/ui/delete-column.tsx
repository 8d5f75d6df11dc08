import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { Column } from "@/components/ui/data-table";

interface DeleteColumn<Row> {
  /** Read out by screen readers only. */
  header: string;
  /** Names what the button deletes; false for a row that cannot be deleted. */
  labelOf: (row: Row) => string | false;
  onDelete: (row: Row) => void;
}

export function deleteColumn<Row>({ header, labelOf, onDelete }: DeleteColumn<Row>): Column<Row> {
  const cell = (row: Row): ReactNode => {
    const label = labelOf(row);
    return (
      label && (
        <Button
          variant="ghost"
          size="icon"
          aria-label={label}
          title={label}
          className="-mx-2 align-middle text-muted hover:text-loss"
          onClick={() => onDelete(row)}
        >
          <Trash2 aria-hidden />
        </Button>
      )
    );
  };
  return { id: "delete", header: <span className="sr-only">{header}</span>, cell };
}
