import { type PointerEvent, useEffect, useRef } from "react";
import type { Schemas } from "../api/client";
import { type Area, areaOf, between, letters } from "./ranges";

/** A range to draw a line round. One that is read has its number in the list. */
export type Outline = { range: string; number?: number };

type Props = {
  label: string;
  rows: Schemas["SheetRow"][];
  outlines: Outline[];
  selection?: Area;
  onSelection: (area: Area) => void;
  /** A range to scroll to. */
  shown?: string;
};

type Cell = [row: number, column: number];

const margin = 120;
const longNumber = /^-?\d*\.\d{4,}(e-?\d+)?$/i;

/** A sheet as a spreadsheet shows it. Cells are selected by dragging, or by tapping two corners. */
export function Cells({ label, rows, outlines, selection, onSelection, shown }: Props) {
  const frame = useRef<HTMLElement>(null);
  const corner = useRef<Cell>(undefined);
  const columns = [...Array(Math.max(1, ...rows.map((row) => row.cells.length))).keys()];
  const areas = outlines.flatMap(({ range, number }) => [areaOf(range) ?? []].flat().map((area) => ({ area, number })));

  useEffect(() => {
    const area = areaOf(shown ?? "");
    const cell = area && frame.current?.querySelector<HTMLElement>(`[data-at="${area.top},${area.left}"]`);
    const view = frame.current;
    if (cell && view) {
      // Its names stand above it and to its left, so they are kept in view too.
      const toward = (place: number, scrolled: number, size: number) =>
        place - margin < scrolled || place > scrolled + size / 2 ? place - margin : scrolled;
      view.scrollTo({
        top: toward(cell.offsetTop, view.scrollTop, view.clientHeight),
        left: toward(cell.offsetLeft, view.scrollLeft, view.clientWidth),
      });
    }
  }, [shown]);

  function select(event: PointerEvent, isLast: boolean) {
    const cell = (event.target as HTMLElement).dataset.at?.split(",").map(Number) as Cell | undefined;
    if (cell) {
      const first = corner.current ?? cell;
      corner.current = isLast && `${first}` !== `${cell}` ? undefined : first;
      onSelection(between(first, cell));
    }
  }

  return (
    <section
      className="cells"
      ref={frame}
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
      tabIndex={0}
      onPointerDown={(event) => event.pointerType === "mouse" && select(event, false)}
      onPointerOver={(event) => event.pointerType === "mouse" && event.buttons === 1 && select(event, false)}
      onPointerUp={(event) => select(event, true)}
    >
      <table>
        <thead>
          <tr>
            <td />
            {columns.map((column) => (
              <th key={column} scope="col">
                {letters(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {withBreaks(rows).map(({ number: row, cells }) => {
            const crossing = areas.filter(({ area }) => area.top <= row && row <= area.bottom);
            return (
              <tr key={row}>
                <th scope="row">{row}</th>
                {columns.map((column) => {
                  const outline = crossing.find(({ area }) => isIn(area, row, column));
                  const edges = outline ? edgesAt(outline.area, row, column) : [];
                  const text = cells[column] ?? "";
                  const classes = [
                    outline && (outline.number ? "read" : "unread"),
                    selection && isIn(selection, row, column) && "selected",
                    /^[-\d.,/ ]+$/.test(text) && "figure",
                    isCaption(cells, column) && "spills",
                    ...edges,
                  ];
                  return (
                    <td
                      key={column}
                      className={classes.filter(Boolean).join(" ") || undefined}
                      data-at={`${row},${column}`}
                      data-number={edges.includes("top") && edges.includes("left") ? outline?.number : undefined}
                      title={text.length > 12 ? text : undefined}
                    >
                      {text && <span>{longNumber.test(text) ? Number(Number(text).toPrecision(3)) : text}</span>}
                    </td>
                  );
                })}
              </tr>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}

/** One empty row stands for each run of them. */
function withBreaks(rows: Schemas["SheetRow"][]): Schemas["SheetRow"][] {
  return rows.flatMap((row, place) =>
    place > 0 && rows[place - 1]?.number !== row.number - 1 ? [{ number: row.number - 1, cells: [] }, row] : [row],
  );
}

/** A long text with room to its right. */
function isCaption(cells: string[], column: number): boolean {
  return (
    (cells[column] ?? "").includes(" ") &&
    cells.slice(column + 1, column + 6).every((cell) => !cell) &&
    !cells[column - 1]
  );
}

function isIn({ top, left, bottom, right }: Area, row: number, column: number): boolean {
  return top <= row && row <= bottom && left <= column && column <= right;
}

function edgesAt(area: Area, row: number, column: number): string[] {
  const places = { top: row, bottom: row, left: column, right: column };
  return (["top", "bottom", "left", "right"] as const).filter((edge) => area[edge] === places[edge]);
}
