import type { Schema, Site } from "@typeloom/model";
import { Braces, SquareFunction } from "lucide-react";
import { KindIcon } from "@/ui/kind-icon.tsx";

export function SiteIcon({ site, schema }: { site: Site; schema: Schema }) {
  if (site.kind === "type") return <KindIcon kind={schema.types.get(site.label)?.kind ?? "entity"} />;
  const Icon = site.kind === "struct" ? Braces : SquareFunction;
  return <Icon aria-hidden className="size-3.5 shrink-0 text-subtle" />;
}
