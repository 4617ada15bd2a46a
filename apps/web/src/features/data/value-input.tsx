import type { ValueType } from "@typeloom/typeql";
import type { ComponentProps } from "react";
import { cn } from "@/ui/cn.ts";
import { Input, Select, Textarea } from "@/ui/form.tsx";

/** Plain text fields, since a browser's number and date fields would round digits and drop zones. */
const EXAMPLES: Record<ValueType, string> = {
  string: "",
  boolean: "",
  integer: "42",
  double: "2.5",
  decimal: "19.99",
  date: "2025-03-31",
  datetime: "2025-03-31T09:30",
  "datetime-tz": "2025-03-31T09:30 Europe/Paris",
  duration: "P1DT2H30M",
};

interface ValueInputProps
  extends Pick<
    ComponentProps<"input">,
    "id" | "aria-label" | "aria-invalid" | "aria-describedby" | "className" | "placeholder"
  > {
  type: ValueType;
  /** The only values allowed, where there is such a list. */
  choices?: readonly string[] | undefined;
  value: string;
  onChange(text: string): void;
}

export function ValueInput({ type, choices, value, onChange, className, ...props }: ValueInputProps) {
  const control = { ...props, value, onChange: (event: { target: { value: string } }) => onChange(event.target.value) };
  const options = choices ?? (type === "boolean" ? ["true", "false"] : undefined);
  if (options) {
    return (
      <Select {...control} className={cn("w-full", className)}>
        {[...new Set(["", ...options, value])].map((option) => (
          <option key={option} value={option}>
            {option}
          </option>
        ))}
      </Select>
    );
  }
  // A one-line field would drop the line breaks of a stored text.
  const Control = value.includes("\n") ? Textarea : Input;
  return (
    <Control
      placeholder={EXAMPLES[type] && `e.g. ${EXAMPLES[type]}`}
      spellCheck={false}
      autoComplete="off"
      {...control}
      className={cn("font-mono text-xs", className)}
    />
  );
}
