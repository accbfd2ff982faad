import { Choice, Select } from "../ui/Field";
import { Columns } from "./Columns";
import type { Query, Report } from "./upload";

/** What is known of the file so far. It outlasts each new attempt to read it, so that the controls stay put. */
export type Known = {
  /** The settings that the server has asked for. */
  asked: string[];
  columns: Report["file"]["columns"];
  sheets: string[];
  shape?: Report["file"]["shape"];
  isCodePage?: boolean;
};

type Props = { known: Known; query: Query; onQuery: (query: Query) => void };

const codePages: [string, string][] = [
  ["", "Western European"],
  ["macintosh", "Western European, from a Mac"],
  ["windows-1250", "Central European"],
  ["windows-1251", "Cyrillic"],
  ["windows-1253", "Greek"],
  ["windows-1254", "Turkish"],
  ["windows-1255", "Hebrew"],
  ["windows-1256", "Arabic"],
  ["windows-874", "Thai"],
  ["gbk", "Simplified Chinese"],
  ["big5", "Traditional Chinese"],
  ["shift_jis", "Japanese"],
  ["ks_c_5601-1987", "Korean"],
];

/** The questions that the file leaves open, and behind them what can be changed although it was not in doubt. */
export function Reading({ known, query, onQuery }: Props) {
  const set = (change: Query) => onQuery({ ...query, ...change });
  const isAsked = (setting: string) => known.asked.includes(setting);
  const columns = known.columns.length > 0 && (
    <Columns columns={known.columns} assigned={query.column ?? []} onAssigned={(column) => set({ column })} />
  );
  const sign = (
    <Choice
      label="What does −3 mean?"
      value={query.signed ?? ""}
      onValue={(signed) => set({ signed: signed || undefined })}
      options={[
        ["negative-left", "The left item matters 3 times as much", "And 3 means that the right one does."],
        ["negative-right", "The right item matters 3 times as much", "And 3 means that the left one does."],
        ...(isAsked("sign") ? [] : ([["", "The scale has no negative numbers"]] as const)),
      ]}
    />
  );
  const mayAssign = !isAsked("columns") && columns;
  const maySign = !isAsked("sign") && (known.shape === "list" || known.shape === "respondents") && sign;
  return (
    <>
      {known.sheets.length > 0 && (
        <Select
          label="Which sheet?"
          value={query.sheet ?? ""}
          onValue={(sheet) => set({ sheet: sheet || undefined })}
          options={[["", "All of them"], ...known.sheets.map((sheet): [string, string] => [sheet, sheet])]}
        />
      )}
      {isAsked("parts") && (
        <Choice
          label="If there are several sheets or matrices, what is each?"
          value={query.each ?? ""}
          onValue={(each) => set({ each })}
          options={[
            ["expert", "One expert's answers"],
            ["criterion", "The answers under one criterion"],
          ]}
        />
      )}
      {isAsked("columns") && columns}
      {isAsked("sign") && sign}
      {isAsked("decimalMark") && (
        <Choice
          label="Which is the decimal mark?"
          value={query.decimal ?? ""}
          onValue={(decimal) => set({ decimal })}
          options={[
            ["point", "A point, as in 2.5"],
            ["comma", "A comma, as in 2,5"],
          ]}
        />
      )}
      {known.shape === "votes" && (
        <Select
          label="A vote's winner matters"
          value={`${query.winRatio ?? 3}`}
          onValue={(ratio) => set({ winRatio: Number(ratio) })}
          options={["1.5", "2", "3", "5", "9"].map((ratio) => [ratio, `${ratio} times as much`])}
        />
      )}
      {known.isCodePage && (
        <Select
          label="The names are written in"
          value={query.encoding ?? ""}
          onValue={(encoding) => set({ encoding: encoding || undefined })}
          options={codePages}
        />
      )}
      {(mayAssign || maySign) && (
        <details>
          <summary>Change how it is read</summary>
          <div className="stack">
            {mayAssign}
            {maySign}
          </div>
        </details>
      )}
    </>
  );
}
