import { FileUp } from "lucide-react";

const EXAMPLES = [
  {
    name: "library",
    title: "Lending library",
    description: "Books, authors, members and loans, with inheritance and functions.",
  },
  {
    name: "requirements",
    title: "Requirements",
    description: "Requirements that inherit from a master, by a recursive function.",
  },
] as const;

export type Example = (typeof EXAMPLES)[number]["name"];

const FOCUS_WITHIN = "has-focus-visible:outline-2 has-focus-visible:outline-accent";

export function ExamplePicker({ value, onChange }: { value: Example; onChange(example: Example): void }) {
  return (
    <fieldset aria-label="Examples" className="grid grid-cols-2 gap-3">
      {EXAMPLES.map(({ name, title, description }) => (
        <label
          key={name}
          className={`cursor-pointer rounded-lg border p-3 has-checked:border-accent has-checked:bg-accent/5 ${FOCUS_WITHIN}`}
        >
          <input
            type="radio"
            name="example"
            className="sr-only"
            checked={value === name}
            onChange={() => onChange(name)}
          />
          <span className="block font-medium">{title}</span>
          <span className="text-xs text-muted">{description}</span>
        </label>
      ))}
    </fieldset>
  );
}

export function FilePicker({ files, onChange }: { files: readonly File[]; onChange(files: File[]): void }) {
  return (
    <label
      className={`relative flex flex-col items-center gap-1 rounded-lg border border-dashed border-line-strong px-4 py-7 text-center hover:bg-hover/60 ${FOCUS_WITHIN}`}
    >
      {/* The input covers the whole box, so the browser handles dropped files itself. */}
      <input
        type="file"
        multiple
        aria-label="Files"
        className="absolute inset-0 cursor-pointer opacity-0"
        onChange={({ target }) => onChange([...(target.files ?? [])])}
      />
      <FileUp aria-hidden className="mb-1 size-5 text-subtle" />
      <span className="font-medium break-all">
        {files.map(({ name }) => name).join(", ") || "Choose or drop .tql files, or a project's zip"}
      </span>
      <span className="text-xs text-subtle">
        Schemas, data and queries are told apart, and TypeQL 2.x is converted.
      </span>
    </label>
  );
}
