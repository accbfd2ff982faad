import { Upload } from "lucide-react";
import { useState } from "react";
import { Field } from "../ui/Field";
import { FileButton } from "../ui/FileButton";

/** Pasted text becomes a file without a name. */
export function Source({ onFile }: { onFile: (file: File) => void }) {
  const [text, setText] = useState("");
  const [isOver, setOver] = useState(false);
  return (
    <>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: dropping is a shortcut for the button inside. */}
      <div
        className={`drop ${isOver ? "over" : ""}`}
        onDragOver={(event) => {
          event.preventDefault();
          setOver(true);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setOver(false);
          const [file] = event.dataTransfer.files;
          file && onFile(file);
        }}
      >
        <Upload size={22} aria-hidden />
        <FileButton label="Choose a file" onFile={onFile} />
        <p className="hint">
          Or drop it here. Matrices, a list of answers, votes or a form's export, as CSV, Excel or OpenDocument; or a
          model from AHP-OS, pyAHP or R's ahp.
        </p>
      </div>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          onFile(new File([text], ""));
        }}
      >
        <Field
          label="Or paste cells from a spreadsheet"
          hint="Include the titles. A ratio says how many times a matters more than b."
          placeholder={"a, b, ratio\nBuses, Parking, 3\nBuses, Cycle lanes, 1/2"}
          className="pasted"
          wrap="off"
          spellCheck={false}
          rows={4}
          required
          value={text}
          onValue={setText}
        />
        <button type="submit" className="button">
          Read the cells
        </button>
      </form>
    </>
  );
}
