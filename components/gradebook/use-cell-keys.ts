import { useState, type ComponentProps } from "react";

interface Place {
  row: number;
  column: number;
}

const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

function placeOf(link: Element): Place | undefined {
  const row = link.closest("tr");
  const column = row ? [...row.querySelectorAll<Element>("a")].indexOf(link) : -1;
  return row && column >= 0 ? { row: row.sectionRowIndex, column } : undefined;
}

/** Makes the links of a table's body one stop for Tab, among which the arrow keys move. */
export function useCellKeys(
  rowCount: number,
  columnCount: number,
): { stop: Place; bodyProps: ComponentProps<"tbody"> } {
  const [last, setLast] = useState<Place>({ row: 0, column: 0 });
  const within = (row: number, column: number): Place => ({
    row: Math.max(0, Math.min(row, rowCount - 1)),
    column: Math.max(0, Math.min(column, columnCount - 1)),
  });
  const stop = within(last.row, last.column);
  return {
    stop,
    bodyProps: {
      onFocus: ({ target }) => setLast(placeOf(target) ?? stop),
      onKeyDown: (event) => {
        const move = MOVES[event.key];
        const from = event.target instanceof Element && placeOf(event.target);
        if (!move || !from || event.altKey || event.metaKey) return;
        event.preventDefault();
        const { row, column } = within(from.row + move[0], from.column + move[1]);
        const link = event.currentTarget.rows[row]?.querySelectorAll("a")[column];
        link?.focus({ preventScroll: true });
        link?.scrollIntoView({ block: "nearest", inline: "nearest" });
      },
    },
  };
}
