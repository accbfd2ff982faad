type Props = { label: string; accept?: string; onFile: (file: File) => void };

export function FileButton({ label, accept, onFile }: Props) {
  return (
    <label className="button">
      {label}
      <input
        type="file"
        className="unseen"
        accept={accept}
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          // So that choosing the same file again, once it has been put right, counts as a change.
          target.value = "";
          file && onFile(file);
        }}
      />
    </label>
  );
}
