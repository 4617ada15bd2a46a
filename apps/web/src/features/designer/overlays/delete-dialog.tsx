import { deleteImpact, describeSite, type Site } from "@typeloom/model";
import { type ReactNode, useMemo } from "react";
import { plural } from "@/lib/plural.ts";
import { FormDialog } from "@/ui/dialog.tsx";
import { attempt } from "../state/actions.ts";
import { useBench, useWorkbench } from "../state/context.ts";

/** Longer lists scroll, so that the buttons stay in view. */
const ROWS_IN_VIEW = 6;

export function DeleteDialog({ sites, onClose }: { sites: readonly Site[]; onClose(): void }) {
  const workbench = useWorkbench();
  const tree = useBench("tree");
  const { mended, broken } = useMemo(() => deleteImpact(tree, sites), [tree, sites]);
  const [first] = sites;
  const isHarmless = mended.length + broken.length === 0;
  return (
    <FormDialog
      title={`Delete ${first && sites.length === 1 ? describeSite(first) : plural(sites.length, "type")}?`}
      description={`${isHarmless ? "Nothing else depends on it. " : ""}Only the draft changes: a deploy asks before any data is lost.`}
      submitLabel="Delete"
      className="w-[34rem]"
      danger
      onClose={onClose}
      onSubmit={() => attempt(workbench, ...sites.map((site) => ({ kind: "delete", site }) as const)) && onClose()}
    >
      <Consequences title="Changes with it" items={mended.map(({ label, effect }) => [label, effect])} />
      <Consequences
        title="Will need fixing"
        items={broken.map(({ name, file, line }) => [name, name === file ? `line ${line}` : `${file}, line ${line}`])}
      />
    </FormDialog>
  );
}

function Consequences({ title, items }: { title: string; items: readonly (readonly [string, string])[] }): ReactNode {
  if (items.length === 0) return null;
  return (
    <section aria-label={title}>
      <h3 className="mb-1.5 text-xs font-medium text-muted">
        {title} ({items.length})
      </h3>
      <ul
        tabIndex={items.length > ROWS_IN_VIEW ? 0 : undefined}
        className="max-h-54 divide-y overflow-y-auto rounded-lg border"
      >
        {items.map(([name, detail]) => (
          <li key={name + detail} className="px-3 py-1.5 break-words">
            <span className="font-medium">{name}</span> <span className="text-muted">{detail}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
