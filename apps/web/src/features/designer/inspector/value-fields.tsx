import { findAnnotation, findMetadata } from "@typeloom/model";
import { parseLiteral, printLiteral, quoteRegex, quoteString, type Value, type ValueType } from "@typeloom/typeql";
import { X } from "lucide-react";
import { attempt } from "../state/actions.ts";
import { useWorkbench } from "../state/context.ts";
import { type Annotatable, annotation } from "./annotation-fields.tsx";
import { CommitInput, Property } from "./fields.tsx";

type ValueProps = Annotatable & { valueType: ValueType };

/** People type a value as they would say it: text without quotes, a decimal without its suffix. */
function literalOf(typed: string, valueType: ValueType): string {
  if (typed === "") return "";
  if (valueType === "string") return quoteString(typed);
  return valueType === "decimal" && /^-?\d+\.\d+$/.test(typed) ? `${typed}dec` : typed.trim();
}

function plainly(value: Value | undefined): string {
  return value === undefined ? "" : value.type === "string" ? value.value : printLiteral(value);
}

/** `@values`, `@range` and `@regex`, as far as the value type takes them. */
export function ValueConstraintFields(props: ValueProps) {
  const { site, declared, valueType } = props;
  const workbench = useWorkbench();
  const pattern = findAnnotation(declared.annotations, "regex")?.pattern ?? "";
  const setPattern = (typed: string) =>
    workbench.perform([annotation(site, "regex", typed ? `(${quoteRegex(typed)})` : undefined)]);
  return (
    <>
      <AllowedValues {...props} />
      {valueType !== "duration" && valueType !== "boolean" && <Range {...props} />}
      {valueType === "string" && (
        <Property name="Pattern">
          <CommitInput
            label="Pattern"
            placeholder="Regular expression"
            className="font-mono text-xs placeholder:font-sans placeholder:text-sm"
            value={pattern}
            onCommit={setPattern}
          />
        </Property>
      )}
    </>
  );
}

function AllowedValues({ site, declared, valueType }: ValueProps) {
  const workbench = useWorkbench();
  const values = findAnnotation(declared.annotations, "values")?.values ?? [];
  const listing = (kept: readonly Value[], ...added: string[]) => {
    const literals = [...kept.map(printLiteral), ...added];
    return annotation(site, "values", literals.length > 0 ? `(${literals.join(", ")})` : undefined);
  };
  return (
    <Property name="One of">
      {values.length > 0 && (
        <ul className="flex w-full flex-wrap gap-1 pt-0.5">
          {values.map((value) => (
            <li key={printLiteral(value)} className="flex max-w-full items-center rounded bg-hover pl-1.5 text-xs">
              <span className="truncate">{plainly(value)}</span>
              <button
                type="button"
                aria-label={`Remove ${plainly(value)}`}
                className="p-1.5 text-subtle hover:text-fg"
                onClick={() => attempt(workbench, listing(values.filter((other) => other !== value)))}
              >
                <X aria-hidden className="size-3" />
              </button>
            </li>
          ))}
        </ul>
      )}
      <CommitInput
        label="Add an allowed value"
        placeholder="Add a value"
        value=""
        onCommit={(typed) => workbench.perform([listing(values, literalOf(typed, valueType))])}
      />
    </Property>
  );
}

function Range({ site, declared, valueType }: ValueProps) {
  const workbench = useWorkbench();
  const range = findAnnotation(declared.annotations, "range");
  const [min, max] = [plainly(range?.min), plainly(range?.max)];
  const set = (from: string, to: string) =>
    workbench.perform([
      annotation(
        site,
        "range",
        from || to ? `(${literalOf(from, valueType)}..${literalOf(to, valueType)})` : undefined,
      ),
    ]);
  return (
    <Property name="Range">
      <CommitInput label="Minimum" placeholder="From" value={min} onCommit={(typed) => set(typed, max)} />
      <CommitInput label="Maximum" placeholder="To" value={max} onCommit={(typed) => set(min, typed)} />
    </Property>
  );
}

export function DefaultField({ site, declared, valueType }: ValueProps) {
  const workbench = useWorkbench();
  const written = findMetadata(declared, "default")?.args ?? "";
  const parsed = parseLiteral(written);
  return (
    <Property name="Default">
      <CommitInput
        label="Default"
        placeholder="For data that a migration fills in"
        value={parsed.value ? plainly(parsed.value) : written}
        onCommit={(typed) =>
          workbench.perform([{ kind: "set-default", site, literal: literalOf(typed, valueType) || undefined }])
        }
      />
    </Property>
  );
}
