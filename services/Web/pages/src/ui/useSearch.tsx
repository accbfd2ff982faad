import { useContext, useState } from "react";
import { Field } from "./Field";
import { Unpaged } from "./Table";
import { matches } from "./text";

const fewestToSearch = 26;

/** The items whose names hold what is typed, and the box to type it in. A short list, or one on paper, has no box. */
export function useSearch<T>(items: T[], nameOf: (item: T) => string) {
  const [sought, setSought] = useState("");
  const isOffered = !useContext(Unpaged) && items.length >= fewestToSearch;
  const found = isOffered ? items.filter((item) => matches(nameOf(item), sought)) : items;
  const hint = found.length === 0 && "No item has that in its name.";
  const box = isOffered && <Field label="Find an item" hint={hint} type="search" value={sought} onValue={setSought} />;
  return { found, box };
}
