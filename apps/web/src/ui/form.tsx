"use client";

import { ChevronDown } from "lucide-react";
import { type ComponentProps, cloneElement, type ReactElement, type ReactNode, useId } from "react";
import { cn } from "./cn.ts";

const CONTROL =
  "w-full min-w-0 rounded-md border border-line-strong/70 bg-surface px-2.5 text-fg placeholder:text-subtle disabled:opacity-60 aria-invalid:border-danger";

export function Input({ className, ...props }: ComponentProps<"input">) {
  return <input className={cn(CONTROL, "h-8", className)} {...props} />;
}

export function Textarea({ className, ...props }: ComponentProps<"textarea">) {
  return <textarea rows={3} className={cn(CONTROL, "py-1.5", className)} {...props} />;
}

/** `className` sizes the whole control. */
export function Select({ className, ...props }: ComponentProps<"select">) {
  return (
    <span className={cn("relative inline-flex h-8 min-w-0 items-center", className)}>
      <select className={cn(CONTROL, "h-full appearance-none truncate pr-7")} {...props} />
      <ChevronDown aria-hidden className="pointer-events-none absolute right-2 size-3.5 text-subtle" />
    </span>
  );
}

export function Checkbox({
  label,
  hint,
  className,
  ...props
}: ComponentProps<"input"> & { label: ReactNode; hint?: ReactNode }) {
  return (
    <label className={cn("flex items-start gap-2", className)}>
      <input type="checkbox" className="mt-[3px] size-3.5 shrink-0 accent-accent-solid" {...props} />
      <span className="min-w-0">
        {label}
        {hint && <span className="block text-xs text-subtle">{hint}</span>}
      </span>
    </label>
  );
}

interface FieldProps {
  label: string;
  hint?: ReactNode;
  error?: string;
  className?: string;
  /** One control, which gets the label and the note. */
  children: ReactElement<ComponentProps<"input">>;
}

export function Field({ label, hint, error, className, children }: FieldProps) {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className={cn("flex min-w-0 flex-col gap-1.5", className)}>
      <label htmlFor={id} className="text-xs font-medium text-muted">
        {label}
      </label>
      {cloneElement(children, {
        id,
        "aria-describedby": note ? `${id}-note` : undefined,
        "aria-invalid": error ? true : undefined,
      })}
      {note && (
        <p id={`${id}-note`} className={cn("text-xs", error ? "text-danger" : "text-subtle")}>
          {note}
        </p>
      )}
    </div>
  );
}

export interface FormValues {
  text(name: string): string;
  checked(name: string): boolean;
  reset(): void;
}

/** Unlike a form action, it leaves the fields as they are, so a refused submit loses nothing. */
export function Form({
  onSubmit,
  className,
  ...props
}: Omit<ComponentProps<"form">, "onSubmit"> & { onSubmit(values: FormValues): void }) {
  return (
    <form
      // Should it be sent before scripts have loaded, a password must not end up in the address.
      method="post"
      className={cn("flex flex-col gap-4", className)}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        const form = event.currentTarget;
        const data = new FormData(form);
        onSubmit({
          text: (name) => String(data.get(name) ?? ""),
          checked: (name) => data.has(name),
          reset: () => form.reset(),
        });
      }}
      {...props}
    />
  );
}
