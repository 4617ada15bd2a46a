import { type ObjectType, subtypesOf } from "@typeloom/model";
import { useState } from "react";
import { reveal } from "@/lib/reveal.ts";
import { cn } from "@/ui/cn.ts";
import { Input } from "@/ui/form.tsx";
import { KindIcon } from "@/ui/kind-icon.tsx";
import { useDatabase } from "../database-context.tsx";

/** By label, without the instances of subtypes. */
export type Counts = ReadonlyMap<string, number>;

export function totalOf(type: ObjectType, counts: Counts): number {
  return [type, ...subtypesOf<ObjectType>(type)].reduce((sum, { label }) => sum + (counts.get(label) ?? 0), 0);
}

/** Each type above its subtypes, in alphabetical order. */
function outline(types: readonly ObjectType[], depth = 0): { type: ObjectType; depth: number }[] {
  return types
    .toSorted((a, b) => a.label.localeCompare(b.label))
    .flatMap((type) => [{ type, depth }, ...outline(type.subtypes, depth + 1)]);
}

interface TypeListProps {
  counts: Counts | undefined;
  current: ObjectType | undefined;
  onChoose(label: string): void;
}

export function TypeList({ counts, current, onChoose }: TypeListProps) {
  const { entities, relations } = useDatabase().schema;
  const [filter, setFilter] = useState("");
  const group = (title: string, types: Iterable<ObjectType>) => {
    const roots = [...types].filter(({ supertype }) => !supertype);
    const rows = outline(roots).filter(({ type }) => type.label.toLowerCase().includes(filter.trim().toLowerCase()));
    if (rows.length === 0) return null;
    return (
      <section>
        <h2 className="px-2 pt-3 pb-1 text-xs font-medium text-subtle">{title}</h2>
        {rows.map(({ type, depth }) => (
          <button
            key={type.label}
            type="button"
            ref={type === current ? reveal : undefined}
            title={type.label}
            aria-current={type === current}
            onClick={() => onChoose(type.label)}
            style={{ paddingLeft: 8 + (filter ? 0 : Math.min(depth, 5) * 12) }}
            className={cn(
              "flex h-7 w-full items-center gap-2 rounded-md pr-2 hover:bg-hover",
              type === current ? "bg-hover" : "text-muted",
            )}
          >
            <KindIcon kind={type.kind} />
            <span className={cn("truncate", type.abstract && "pr-px italic")}>{type.label}</span>{" "}
            <span className="ml-auto text-xs text-subtle tabular-nums">
              {counts && totalOf(type, counts).toLocaleString("en")}
            </span>
          </button>
        ))}
      </section>
    );
  };
  return (
    <nav aria-label="Types" className="min-h-0 flex-1 scroll-py-16 overflow-y-auto px-2 pb-2">
      {entities.size + relations.size > 20 && (
        <Input
          aria-label="Find a type"
          placeholder="Find a type"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
          className="mt-2 h-7"
        />
      )}
      {group("Entities", entities.values())}
      {group("Relations", relations.values())}
    </nav>
  );
}
