import { isValueType } from "@typeloom/typeql";
import { type GivenInputs, MOST_GIVEN_ROWS } from "@typeloom/workspace/data-client";
import { Plus, X } from "lucide-react";
import type { ClipboardEvent } from "react";
import { toast } from "sonner";
import { useDatabase } from "@/features/data/database-context.tsx";
import { InstancePicker } from "@/features/data/instance/instance-picker.tsx";
import { ValueInput } from "@/features/data/value-input.tsx";
import { plural } from "@/lib/plural.ts";
import { Button } from "@/ui/button.tsx";
import { Form } from "@/ui/form.tsx";
import { pastedCells, withCells } from "./pasted-cells.ts";
import type { Parameter } from "./query-outline.ts";

interface GivenTableProps {
  parameters: readonly Parameter[];
  given: GivenInputs;
  onChange(given: GivenInputs): void;
  onRun(): void;
}

/** A column for each `given` parameter. The query runs once, over all the rows. */
export function GivenTable({ parameters, given, onChange, onRun }: GivenTableProps) {
  const rows = given.length > 0 ? given : [{}];

  function paste(event: ClipboardEvent, row: number, column: number): void {
    const cells = pastedCells(event.clipboardData.getData("text/plain"));
    if (cells.flat().length === 1) return;
    event.preventDefault();
    const names = parameters.slice(column).map(({ name }) => name);
    if (row + cells.length > MOST_GIVEN_ROWS)
      toast.error(`A query takes ${MOST_GIVEN_ROWS} rows at most. Load more as a CSV file on the Data page.`);
    else if (cells.some((each) => each.slice(names.length).some(Boolean)))
      toast.error(`Nothing was pasted, since there is room for only ${plural(names.length, "column")} from here.`);
    else onChange(withCells(rows, row, names, cells));
  }

  return (
    <Form
      aria-label="Parameters"
      onSubmit={onRun}
      className="max-h-[45%] shrink-0 gap-0 overflow-auto border-t px-3 pb-2"
    >
      <div className="sticky top-0 z-10 flex w-max min-w-full gap-1.5 bg-surface py-1.5 font-mono text-xs">
        {parameters.map(({ name, type, optional }) => (
          <span key={name} className="w-60 truncate px-0.5">
            ${name}
            <span className="text-subtle">: {optional ? `${type}?` : type}</span>
          </span>
        ))}
      </div>
      {rows.map((values, row) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a row is known only by its place
        <div key={row} className="flex w-max items-center gap-1.5 py-0.5">
          {parameters.map((parameter, column) => (
            <div key={parameter.name} onPaste={(event) => paste(event, row, column)} className="flex w-60 gap-1">
              <GivenCell
                label={rows.length > 1 ? `$${parameter.name}, row ${row + 1}` : `$${parameter.name}`}
                type={parameter.type}
                value={new Map(Object.entries(values)).get(parameter.name) ?? ""}
                onChange={(text) => onChange(withCells(rows, row, [parameter.name], [[text]]))}
              />
            </div>
          ))}
          {rows.length > 1 && (
            <Button
              variant="ghost"
              size="sm"
              icon={X}
              aria-label={`Remove row ${row + 1}`}
              onClick={() => onChange(rows.toSpliced(row, 1))}
            />
          )}
          {row === rows.length - 1 && rows.length < MOST_GIVEN_ROWS && (
            <Button variant="ghost" size="sm" icon={Plus} onClick={() => onChange([...rows, {}])}>
              Add a row
            </Button>
          )}
        </div>
      ))}
      <button type="submit" hidden />
    </Form>
  );
}

interface GivenCellProps {
  label: string;
  type: string;
  value: string;
  onChange(text: string): void;
}

function GivenCell({ label, type, value, onChange }: GivenCellProps) {
  const { entities, relations } = useDatabase().schema;
  const instances = entities.get(type) ?? relations.get(type);
  return (
    <>
      <ValueInput
        aria-label={label}
        {...(isValueType(type) ? { type } : { type: "string", placeholder: "IID" })}
        value={value}
        onChange={onChange}
      />
      {instances && (
        <InstancePicker compact label={`Find a ${type}`} types={[instances]} onPick={({ iid }) => onChange(iid)} />
      )}
    </>
  );
}
