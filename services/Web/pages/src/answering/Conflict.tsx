import { useState } from "react";
import type { Schemas } from "../api/client";
import { strings } from "./strings";

type Card = Schemas["Card"];

/** It takes a second tap, on the item's name, since it keeps every answer about that item from counting. */
export function Conflict({ items, onDeclare }: { items: Card[]; onDeclare: (item: Card) => void }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <div className="conflict">
      <button type="button" className="button quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {strings.conflict}
      </button>
      {isOpen &&
        items.map((item) => (
          <button key={item.id} type="button" className="button" onClick={() => onDeclare(item)}>
            {strings.conflictIn(item.name)}
          </button>
        ))}
    </div>
  );
}
