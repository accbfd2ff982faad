import { listOf } from "../ui/text";

/** Nothing that is pasted goes missing in silence. */
export function Unread({ names }: { names: string[] }) {
  return (
    <div role="status">
      {names.length > 0 && (
        <p className="notice caution">
          This had no place here, and was left out: {listOf(names, 6)}. A column's header must be one of the titles
          here.
        </p>
      )}
    </div>
  );
}
