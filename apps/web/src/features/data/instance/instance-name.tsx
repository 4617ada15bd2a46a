import { KindIcon } from "@/ui/kind-icon.tsx";

export interface InstanceRef {
  readonly kind: "entity" | "relation";
  readonly iid: string;
  readonly type: string;
  readonly caption?: string | undefined;
}

/** The counter at the end of an IID, which tells instances of one type apart. */
export function shortIid(iid: string): string {
  return `#${iid.slice(-16).replace(/^0+(?=.)/, "")}`;
}

export function InstanceName({ instance: { kind, type, iid, caption } }: { instance: InstanceRef }) {
  return (
    <span className="flex min-w-0 items-center gap-1.5">
      <KindIcon kind={kind} className="size-3" />
      <span className="shrink-0 text-muted">{type}</span>{" "}
      <span className={caption ? "truncate" : "text-subtle"}>{caption ?? shortIid(iid)}</span>
    </span>
  );
}
