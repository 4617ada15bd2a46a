import type { ObjectType, Owns, Plays, Relates } from "@typeloom/model";
import { ChevronRight } from "lucide-react";
import { useEffect, useRef } from "react";
import { formatCardinality, valueTypeOf } from "@/features/canvas/graph/project-schema.ts";
import { Badge } from "@/ui/badge.tsx";
import { cn } from "@/ui/cn.ts";
import { useBench, useWorkbench } from "../state/context.ts";
import { MemberEditor } from "./member-editor.tsx";

export type Member = Owns | Plays | Relates;

/** A type's own attributes or roles, each of which opens in place, and then those it inherits. */
export function MemberList({ type, members }: { type: ObjectType; members: readonly Member[] }) {
  const all = members.toSorted((a, b) => Number(a.declaredBy !== type) - Number(b.declaredBy !== type));
  if (all.length === 0) return null;
  return (
    <ul className="-mx-1.5">
      {all.map((member) => (
        <MemberRow key={member.declared.label} type={type} member={member} />
      ))}
    </ul>
  );
}

function MemberRow({ type, member }: { type: ObjectType; member: Member }) {
  const workbench = useWorkbench();
  const opened = useBench("member");
  const { kind, label } = member.declared;
  const isOpen = opened?.kind === kind && opened.label === label;
  const isInherited = member.declaredBy !== type;
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isOpen) row.current?.scrollIntoView({ block: "nearest" });
  }, [isOpen]);
  return (
    <li ref={row}>
      <details open={isOpen} className={cn("rounded-md", isOpen && "my-1 bg-canvas")}>
        {/* biome-ignore lint/a11y/noStaticElementInteractions: a summary is a button */}
        <summary
          className="flex h-7 list-none items-center gap-1.5 rounded-md px-1.5 hover:bg-hover"
          onClick={(event) => {
            event.preventDefault();
            workbench.select(
              { kind: "type", label: type.label, ...(!isOpen && { capability: { kind, label } }) },
              "canvas",
            );
          }}
        >
          <ChevronRight aria-hidden className={cn("size-3 shrink-0 text-subtle", isOpen && "rotate-90")} />
          <span className={cn("flex-1 truncate", isInherited && "text-subtle italic")}>{label}</span>
          <span className="truncate text-xs text-subtle">
            {isInherited ? `from ${member.declaredBy.label}` : detailOf(member)}
          </span>
          <Badge className="font-mono text-[10px] font-normal">
            {"key" in member && member.key ? "key" : formatCardinality(member.cardinality)}
          </Badge>
        </summary>
        {isOpen && <MemberEditor type={type} member={member} />}
      </details>
    </li>
  );
}

function detailOf(member: Member): string {
  if ("attribute" in member) return valueTypeOf(member.attribute);
  return member.declared.specialises ? `as ${member.declared.specialises}` : "";
}
