import type { ObjectType } from "@typeloom/model";
import { type Filter, readInput } from "@typeloom/workspace/data-client";
import { ListFilter, X } from "lucide-react";
import { Popover } from "radix-ui";
import { useState } from "react";
import { Button } from "@/ui/button.tsx";
import { Form, Select } from "@/ui/form.tsx";
import { fieldsOf } from "../instance/form-model.ts";
import { ValueInput } from "../value-input.tsx";

const OPERATORS: readonly (readonly [Filter["operator"], string])[] = [
  ["==", "is"],
  ["!=", "is not"],
  ["contains", "contains"],
  [">", ">"],
  [">=", "≥"],
  ["<", "<"],
  ["<=", "≤"],
  ["present", "is set"],
  ["absent", "is not set"],
];

const takesValue = (operator: Filter["operator"]) => operator !== "present" && operator !== "absent";

export function FilterChips({ filters, onChange }: { filters: readonly Filter[]; onChange(filters: Filter[]): void }) {
  if (filters.length === 0) return null;
  return (
    <ul aria-label="Filters" className="flex shrink-0 flex-wrap gap-1.5 border-b px-3 py-2">
      {Array.from(filters.entries(), ([index, { attribute, operator, text }]) => (
        <li key={index} className="flex h-6 items-center gap-1.5 rounded-md border bg-canvas pl-2 text-xs">
          {attribute} <span className="text-subtle">{OPERATORS.find(([each]) => each === operator)?.[1]}</span>
          {takesValue(operator) && <span className="max-w-48 truncate font-mono">{text}</span>}
          <button
            type="button"
            aria-label={`Remove the filter on ${attribute}`}
            onClick={() => onChange(filters.toSpliced(index, 1))}
            className="h-full pr-1.5 text-subtle hover:text-fg"
          >
            <X aria-hidden className="size-3" />
          </button>
        </li>
      ))}
    </ul>
  );
}

export function AddFilter({ type, onAdd }: { type: ObjectType; onAdd(filter: Filter): void }) {
  const attributes = fieldsOf(type).attributes.map(({ attribute }) => attribute);
  const [open, setOpen] = useState(false);
  const [filter, setFilter] = useState<Filter>({ attribute: attributes[0]?.label ?? "", operator: "==", text: "" });
  const [error, setError] = useState<string>();
  const valueType = attributes.find(({ label }) => label === filter.attribute)?.valueType;
  if (!valueType) return null;

  const ordered = valueType !== "boolean" && valueType !== "duration";
  const offered = OPERATORS.filter(([operator]) =>
    operator === "contains" ? valueType === "string" : ordered || !/[<>]/.test(operator),
  );
  const submit = () => {
    const problem = takesValue(filter.operator) ? readInput(valueType, filter.text).error : undefined;
    setError(problem);
    if (problem) return;
    onAdd(filter);
    setFilter({ ...filter, text: "" });
    setOpen(false);
  };
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger asChild>
        <Button size="sm" variant="ghost" icon={ListFilter}>
          Filter
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label="New filter"
          sideOffset={4}
          className="z-30 w-80 rounded-lg border bg-raised p-3 shadow-float"
        >
          <Form onSubmit={submit} className="gap-2">
            <div className="flex gap-2">
              <Select
                aria-label="Attribute"
                value={filter.attribute}
                onChange={(event) => setFilter({ attribute: event.target.value, operator: "==", text: "" })}
                className="flex-1"
              >
                {attributes.map(({ label }) => (
                  <option key={label}>{label}</option>
                ))}
              </Select>
              <Select
                aria-label="Condition"
                value={filter.operator}
                onChange={(event) =>
                  setFilter({ ...filter, operator: offered[event.target.selectedIndex]?.[0] ?? "==" })
                }
                className="w-28"
              >
                {offered.map(([operator, words]) => (
                  <option key={operator} value={operator}>
                    {words}
                  </option>
                ))}
              </Select>
            </div>
            {takesValue(filter.operator) && (
              <ValueInput
                aria-label="Value"
                aria-invalid={!!error}
                type={valueType}
                value={filter.text}
                onChange={(text) => setFilter({ ...filter, text })}
              />
            )}
            {error && (
              <p role="alert" className="text-xs text-danger">
                {error}
              </p>
            )}
            <Button type="submit" variant="primary">
              Add filter
            </Button>
          </Form>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
