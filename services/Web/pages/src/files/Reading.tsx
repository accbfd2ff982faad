import { Check, Choice, Select } from "../ui/Field";
import { Columns } from "./Columns";
import { Meanings } from "./Meanings";
import type { Block } from "./ranges";
import { SettledField } from "./SettledField";
import type { Query, Report } from "./upload";

/** What is known of the file so far. It outlasts each new attempt to read it, so that the controls stay put. */
export type Known = {
  /** The settings that the server has asked for. */
  asked: string[];
  columns: Report["file"]["columns"];
  sheets: string[];
  wordings: string[];
  blocks: Block[];
  shape?: Report["file"]["shape"];
  isCodePage?: boolean;
};

type Props = { known: Known; query: Query; onQuery: (query: Query) => void };

const codePages: [string, string][] = [
  ["", "Whatever it seems to be"],
  ["windows-1252", "Western European"],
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
  const slider = (
    <SettledField
      label="If the answers come from a slider, the number at its end"
      hint="0 then means equal, and each end 9 times as much."
      inputMode="decimal"
      value={`${query.slider ?? ""}`}
      onValue={(end) => set({ slider: Number(end) || undefined })}
    />
  );
  const joiner = (
    <SettledField
      label="If each title names a pair, what stands between the two names?"
      placeholder="_"
      value={query.joiner?.trim() ?? ""}
      onValue={(text) => set({ joiner: /^\p{Script=Latin}/u.test(text) ? ` ${text} ` : text || undefined })}
    />
  );
  const maySlide = !isAsked("slider") && query.signed && slider;
  const mayJoin = !isAsked("joiner") && (known.shape === "respondents" || !known.shape) && columns && joiner;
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
      {isAsked("slider") && slider}
      {isAsked("joiner") && joiner}
      {isAsked("meanings") && (
        <Meanings wordings={known.wordings} given={query.means ?? []} onGiven={(means) => set({ means })} />
      )}
      {isAsked("triangle") && (
        <Choice
          label="Where two opposite entries disagree, which is right?"
          value={query.entries ?? ""}
          onValue={(entries) => set({ entries })}
          options={[
            ["upper", "The one above the diagonal"],
            ["lower", "The one below the diagonal"],
          ]}
        />
      )}
      {isAsked("wins") && (
        <Check
          label="Each number counts how often its row beat its column"
          checked={query.entries === "wins"}
          onValue={(isWins) => set({ entries: isWins ? "wins" : undefined })}
        />
      )}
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
      {(mayAssign || maySign || maySlide || mayJoin) && (
        <details>
          <summary>Change how it is read</summary>
          <div className="stack">
            {mayAssign}
            {maySign}
            {maySlide}
            {mayJoin}
          </div>
        </details>
      )}
    </>
  );
}
