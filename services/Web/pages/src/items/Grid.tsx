import { X } from "lucide-react";
import type { ClipboardEvent } from "react";
import { Scroller, usePages } from "../ui/Table";
import { readTable } from "./lists";
import { readNumber } from "./numbers";
import type { Column, PasteOptions, Row } from "./sheet";
import "./items.css";

type Props = {
  label: string;
  rows: Row[];
  columns: Column[];
  onRows: (rows: Row[]) => void;
  /** For a paste of several cells. One cell is pasted as in any field. */
  onTable: (table: string[][], at: PasteOptions["at"]) => void;
};

/** Items and their figures, to type into or to paste a spreadsheet's cells into. */
export function Grid({ label, rows, columns, onRows, onTable }: Props) {
  const { shown, pager } = usePages([...rows.entries()], 50, label);
  const hasDescriptions = rows.some(({ isFixed, description }) => !isFixed && description);
  const hasNew = rows.some(({ isFixed }) => !isFixed);
  const edit = (place: number, row: Row) => onRows(rows.with(place, row));
  const onPaste = (at?: PasteOptions["at"]) => (event: ClipboardEvent) => {
    const table = readTable(event.clipboardData.getData("text/plain"));
    if (table.flat().length > 1) {
      event.preventDefault();
      onTable(table, at);
    }
  };
  const text = (place: number, row: Row, field: "name" | "description", most: number) => (
    <input
      aria-label={`Row ${place + 1}: ${field}`}
      className={field}
      maxLength={most}
      value={row[field]}
      onChange={({ target }) => edit(place, { ...row, [field]: target.value })}
      onPaste={field === "name" ? onPaste() : undefined}
    />
  );
  return (
    <>
      <Scroller label={label}>
        <table className="grid">
          <thead>
            <tr>
              <th scope="col">Item</th>
              {columns.map(({ id, title }) => (
                <th key={id} scope="col" className="figure">
                  {title}
                </th>
              ))}
              {hasDescriptions && <th scope="col">Description</th>}
              {hasNew && <td />}
            </tr>
          </thead>
          <tbody>
            {shown.map(([place, row]) => (
              <tr key={row.key}>
                {row.isFixed ? <th scope="row">{row.name}</th> : <td>{text(place, row, "name", 200)}</td>}
                {columns.map(({ id, title }, column) => {
                  const value = row.cells[id] ?? "";
                  return (
                    <td key={id} className="figure">
                      <input
                        aria-label={`${title}: ${row.name}`}
                        aria-invalid={value.trim() !== "" && readNumber(value) === undefined}
                        value={value}
                        onChange={({ target }) => edit(place, { ...row, cells: { ...row.cells, [id]: target.value } })}
                        onPaste={onPaste({ row: place, column })}
                      />
                    </td>
                  );
                })}
                {hasDescriptions && <td>{!row.isFixed && text(place, row, "description", 2000)}</td>}
                {hasNew && (
                  <td className="remove">
                    {!row.isFixed && <Remove name={row.name} onRemove={() => onRows(rows.toSpliced(place, 1))} />}
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {pager}
    </>
  );
}

export function Remove({ name, onRemove }: { name: string; onRemove: () => void }) {
  return (
    <button type="button" className="button icon" aria-label={`Remove: ${name}`} onClick={onRemove}>
      <X size={16} />
    </button>
  );
}
