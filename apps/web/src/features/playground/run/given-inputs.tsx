import { isValueType } from "@typeloom/typeql";
import { useDatabase } from "@/features/data/database-context.tsx";
import { InstancePicker } from "@/features/data/instance/instance-picker.tsx";
import { ValueInput } from "@/features/data/value-input.tsx";
import { Form } from "@/ui/form.tsx";
import type { Parameter } from "./query-outline.ts";

interface GivenInputsProps {
  parameters: readonly Parameter[];
  values: Readonly<Record<string, string>>;
  onChange(name: string, text: string): void;
  onRun(): void;
}

export function GivenInputs({ parameters, values, onChange, onRun }: GivenInputsProps) {
  const { entities, relations } = useDatabase().schema;
  const typed = new Map(Object.entries(values));
  return (
    <Form
      aria-label="Parameters"
      onSubmit={onRun}
      className="max-h-32 shrink-0 flex-row flex-wrap gap-x-6 gap-y-2 overflow-y-auto border-t px-3.5 py-2"
    >
      {parameters.map(({ name, type, optional }) => {
        const instances = entities.get(type) ?? relations.get(type);
        return (
          <div key={name} className="flex items-center gap-2">
            <span className="font-mono text-xs">
              ${name}
              <span className="text-subtle">: {optional ? `${type}?` : type}</span>
            </span>
            <ValueInput
              aria-label={`$${name}`}
              type={isValueType(type) ? type : "string"}
              {...(!isValueType(type) && { placeholder: "IID" })}
              value={typed.get(name) ?? ""}
              onChange={(text) => onChange(name, text)}
              className="w-56"
            />
            {instances && (
              <InstancePicker label={`Find a ${type}`} types={[instances]} onPick={({ iid }) => onChange(name, iid)} />
            )}
          </div>
        );
      })}
      <button type="submit" hidden />
    </Form>
  );
}
