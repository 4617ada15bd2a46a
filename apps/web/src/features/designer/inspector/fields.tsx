import { type ReactNode, useState } from "react";
import { cn } from "@/ui/cn.ts";
import { Input, Textarea } from "@/ui/form.tsx";

interface CommitInputProps {
  label: string;
  value: string;
  /** Returns the reason if it refuses the text, which then stays in the field. */
  onCommit(text: string): string | undefined;
  placeholder?: string;
  multiline?: boolean;
  className?: string;
}

/** Edits the draft on Enter or on leaving the field, so that one change is one step of the history. */
export function CommitInput({ label, value, onCommit, placeholder, multiline, className }: CommitInputProps) {
  const [typed, setTyped] = useState<{ text: string; refusal?: string | undefined }>();
  function commit(): void {
    const refusal = typed && typed.text !== value ? onCommit(typed.text) : undefined;
    setTyped(typed && refusal ? { ...typed, refusal } : undefined);
  }
  const Control = multiline ? Textarea : Input;
  return (
    <div className="min-w-0 flex-1">
      <Control
        aria-label={label}
        aria-invalid={typed?.refusal ? true : undefined}
        placeholder={placeholder}
        spellCheck={multiline ?? false}
        className={cn(
          multiline ? "field-sizing-content block max-h-32 min-h-7 resize-none py-[3px]" : "h-7",
          "px-2",
          className,
        )}
        value={typed?.text ?? value}
        onChange={({ target }) => setTyped({ text: target.value })}
        onBlur={commit}
        onKeyDown={({ key }) => {
          if (key === "Enter" && !multiline) commit();
          if (key === "Escape") setTyped(undefined);
        }}
      />
      <Refusal reason={typed?.refusal} />
    </div>
  );
}

export function Refusal({ reason }: { reason: string | undefined }) {
  return reason ? (
    <p role="alert" className="mt-1 w-full text-xs font-normal text-danger">
      {reason}
    </p>
  ) : null;
}

/** A caption beside its controls, which carry their own accessible names. */
export function Property({ name, children }: { name: string; children: ReactNode }) {
  return (
    <div className="flex gap-2">
      <span className="w-20 shrink-0 text-xs leading-7 text-subtle">{name}</span>
      <div className="flex min-h-7 min-w-0 flex-1 flex-wrap items-center gap-x-3 gap-y-1">{children}</div>
    </div>
  );
}

export function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section aria-label={title} className="flex flex-col gap-1 border-t px-3 py-2.5">
      <h3 className="text-xs font-medium text-muted">{title}</h3>
      {children}
    </section>
  );
}

export function Options({ values }: { values: readonly string[] }) {
  return values.map((value) => <option key={value}>{value}</option>);
}
