import type { FunctionDeclaration, Site } from "@typeloom/model";
import { Crosshair, Ellipsis, GitFork, ListTree, Pencil, Trash2, X } from "lucide-react";
import { Button, IconButton } from "@/ui/button.tsx";
import { Menu, MenuItem, MenuSeparator } from "@/ui/menu.tsx";
import { PANELS } from "../commands/panels.ts";
import { SiteIcon } from "../site-icon.tsx";
import { askForSupertype, askForType, deleteSelection, rename } from "../state/actions.ts";
import { useBench, useWorkbench } from "../state/context.ts";
import { idOf, selectedSites } from "../state/selection.ts";
import { useFilter } from "../state/use-filter.ts";
import { ProblemRows } from "../text/problems.tsx";
import { DocumentationField, MetadataFields } from "./annotation-fields.tsx";
import { CommitInput } from "./fields.tsx";
import { StructInspector } from "./struct-inspector.tsx";
import { TypeInspector } from "./type-inspector.tsx";

/** Everything about the selection, to read and to change. It is absent while nothing is selected. */
export function Inspector() {
  const workbench = useWorkbench();
  const schema = useBench("schema");
  const locked = useBench("syntaxError") !== undefined || workbench.readOnly;
  const sites = selectedSites(useBench("selection"), schema);
  const [site] = sites;
  if (!useBench("inspecting") || !site) return null;
  return (
    <aside
      id={PANELS.inspector}
      tabIndex={-1}
      aria-label="Inspector"
      className="outline-none flex h-[55%] shrink-0 flex-col border-t"
    >
      <div className="flex min-h-10 shrink-0 items-center gap-1 border-b pr-1.5 pl-3">
        {sites.length === 1 ? (
          <Title key={idOf(site)} site={site} locked={locked} />
        ) : (
          <h2 className="flex-1 font-semibold">{sites.length} types</h2>
        )}
        <Actions sites={sites} locked={locked} />
        <IconButton
          icon={X}
          label="Close the inspector"
          shortcut="Esc"
          onClick={() => workbench.set({ selection: new Set() })}
        />
      </div>

      <div key={idOf(site)} className="min-h-0 flex-1 overflow-y-auto" tabIndex={locked ? 0 : undefined}>
        <fieldset disabled={locked} className="min-w-0">
          {sites.length === 1 ? <Details site={site} /> : <Several sites={sites} />}
        </fieldset>
        {sites.length === 1 && <ProblemsOf site={site} />}
      </div>
    </aside>
  );
}

function Title({ site, locked }: { site: Site; locked: boolean }) {
  const workbench = useWorkbench();
  return (
    <fieldset disabled={locked} className="flex min-w-0 flex-1 items-center gap-1 py-1">
      <SiteIcon site={site} schema={useBench("schema")} />
      <h2 className="sr-only">{site.label}</h2>
      <CommitInput
        label="Name"
        className="border-transparent font-semibold text-ellipsis hover:border-line-strong/70 disabled:opacity-100"
        value={site.label}
        onCommit={(to) => rename(workbench, site, to.trim())}
      />
    </fieldset>
  );
}

function Actions({ sites, locked }: { sites: readonly Site[]; locked: boolean }) {
  const workbench = useWorkbench();
  const [filter, setFilter] = useFilter();
  const [site] = sites;
  const schema = useBench("schema");
  const type = site?.kind === "type" && sites.length === 1 ? schema.types.get(site.label) : undefined;
  const isFocused = type !== undefined && filter.focus === type.label;
  return (
    <>
      {type && (
        <IconButton
          icon={Crosshair}
          label="Focus on this type"
          shortcut="F"
          aria-pressed={isFocused}
          onClick={() => setFilter({ ...filter, focus: isFocused ? undefined : type.label })}
        />
      )}
      <Menu align="end" trigger={<IconButton icon={Ellipsis} label="More actions" disabled={locked} />}>
        {type && (
          <>
            <MenuItem icon={ListTree} onSelect={() => askForType(workbench, type.kind, { supertype: type.label })}>
              Add a subtype…
            </MenuItem>
            <MenuItem icon={GitFork} onSelect={() => askForSupertype(workbench, [type.label])}>
              Extract a supertype…
            </MenuItem>
            <MenuSeparator />
          </>
        )}
        <MenuItem icon={Trash2} danger shortcut="Del" onSelect={() => deleteSelection(workbench)}>
          Delete…
        </MenuItem>
      </Menu>
    </>
  );
}

function ProblemsOf({ site }: { site: Site }) {
  const places = useBench("current").locate(site);
  const problems = useBench("diagnostics").filter(({ file, span }) =>
    places.some((place) => place.file === file && place.span.start <= span.start && span.start < place.span.end),
  );
  if (problems.length === 0) return null;
  return (
    <div className="border-t">
      <ProblemRows problems={problems} />
    </div>
  );
}

function Details({ site: { kind, label } }: { site: Site }) {
  const { types, structs, functions } = useBench("schema");
  const [type, struct, declared] = [types.get(label), structs.get(label), functions.get(label)];
  if (kind === "type") return type && <TypeInspector type={type} />;
  if (kind === "struct") return struct && <StructInspector struct={struct} />;
  return declared && <FunctionDetails declared={declared} />;
}

function FunctionDetails({ declared }: { declared: FunctionDeclaration }) {
  const workbench = useWorkbench();
  const site = { kind: "function", label: declared.name } as const;
  return (
    <div className="flex flex-col gap-1 px-3 py-2.5">
      <DocumentationField site={site} declared={declared} />
      <MetadataFields site={site} declared={declared} />
      <Button size="sm" icon={Pencil} className="mt-1 self-start" onClick={() => workbench.set({ overlay: site })}>
        Edit the function
      </Button>
    </div>
  );
}

function Several({ sites }: { sites: readonly Site[] }) {
  const workbench = useWorkbench();
  const labels = sites.map(({ label }) => label);
  return (
    <div className="flex flex-col items-start gap-3 p-3">
      <p className="text-muted">{labels.join(", ")}</p>
      <Button size="sm" icon={GitFork} onClick={() => askForSupertype(workbench, labels)}>
        Extract a supertype…
      </Button>
      <p className="text-xs text-subtle">Attributes and roles that they all declare alike move up to it.</p>
    </div>
  );
}
