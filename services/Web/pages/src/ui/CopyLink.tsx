import { useRef, useState } from "react";

type Props = { link: string; label: string; words?: { copy: string; copied: string } };

export function CopyLink({ link, label, words = { copy: "Copy", copied: "Copied" } }: Props) {
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState(false);

  async function copy() {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      setCopied(true);
    } catch {
      // The clipboard API needs HTTPS or localhost, and a workshop's laptop often has neither.
      setCopied(document.execCommand("copy"));
    }
  }

  return (
    <div className="copy">
      <input ref={field} readOnly value={link} aria-label={label} onFocus={(event) => event.target.select()} />
      <button type="button" className="button" onClick={copy} onBlur={() => setCopied(false)} aria-live="polite">
        {copied ? words.copied : words.copy}
      </button>
    </div>
  );
}
