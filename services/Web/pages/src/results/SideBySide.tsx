import type { Schemas } from "../api/client";
import { Empty } from "../ui/Notices";
import { Table } from "../ui/Table";
import { percentage } from "../ui/text";

type Props = { label: string; rankings: { title: string; term?: string; items: Schemas["RankedItem"][] }[] };

/** Several rankings of the same items. Where a rank differs from that in the first, it is marked. */
export function SideBySide({ label, rankings }: Props) {
  const rows = rankings.find(({ items }) => items.length > 0)?.items;
  if (!rows) {
    return <Empty>This needs a ranking. There will be one as soon as the answers link every item.</Empty>;
  }
  const columns = rankings.map(({ title, term, items }) => {
    const byName = new Map(items.map((item) => [item.name, item]));
    const cell = (usual: Schemas["RankedItem"]) => {
      const item = byName.get(usual.name);
      const Rank = item?.rank === usual.rank ? "span" : "mark";
      return item ? (
        <>
          {percentage(item.weight)} <Rank className="place">#{item.rank}</Rank>
        </>
      ) : (
        "–"
      );
    };
    return { title, term, cell, kind: "number" as const };
  });
  return (
    <Table
      label={label}
      rows={rows}
      keyOf={({ name }) => name}
      columns={[{ title: "Item", cell: ({ name }) => name }, ...columns]}
    />
  );
}
