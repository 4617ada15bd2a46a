import { Bookmark, BookmarkPlus, ListFilter, Trash2, WandSparkles, X } from "lucide-react";
import { Popover } from "radix-ui";
import { memo } from "react";
import { DEFAULT_FILTER, type Filter, isNarrowed } from "@/features/canvas/graph/filter.ts";
import { useCamera } from "@/features/canvas/view/use-camera.ts";
import { Button, IconButton } from "@/ui/button.tsx";
import { Checkbox, Input, Select } from "@/ui/form.tsx";
import { Menu, MenuItem, MenuSeparator } from "@/ui/menu.tsx";
import { useBench, useWorkbench } from "../state/context.ts";
import { askToSaveView, tidyLayout } from "../state/layout-actions.ts";
import { encodeFilter, useFilter } from "../state/use-filter.ts";

const KINDS = [
  ["entity", "Entities"],
  ["relation", "Relations"],
  ["attribute", "Attribute types"],
] as const;

interface FilterProps {
  filter: Filter;
  onChange(filter: Filter): void;
}

export const ViewBar = memo(function ViewBar() {
  const workbench = useWorkbench();
  const camera = useCamera();
  const [filter, setFilter] = useFilter();
  return (
    <div className="canvas-bar ml-auto">
      {filter.focus && <FocusControls filter={filter} onChange={setFilter} />}
      <Popover.Root>
        <Popover.Trigger asChild>
          <Button
            size="sm"
            variant="ghost"
            icon={ListFilter}
            className={encodeFilter({ ...filter, focus: undefined, depth: 1 }) ? "text-accent" : undefined}
          >
            Filter
          </Button>
        </Popover.Trigger>
        <Popover.Portal>
          <Popover.Content
            aria-label="Filter"
            align="end"
            sideOffset={8}
            className="z-40 flex w-60 flex-col gap-2 rounded-lg border bg-raised p-3 shadow-float"
          >
            <FilterFields filter={filter} onChange={setFilter} />
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
      <SavedViews filter={filter} onChange={setFilter} />
      {!workbench.readOnly && !isNarrowed(filter) && (
        <IconButton icon={WandSparkles} label="Tidy the layout" onClick={() => tidyLayout(workbench, camera)} />
      )}
    </div>
  );
});

function FocusControls({ filter, onChange }: FilterProps) {
  return (
    <div className="mr-1 flex items-center gap-1 border-r pr-1 pl-2 text-xs">
      <span className="max-w-40 truncate font-medium">{filter.focus}</span>
      <Select
        aria-label="Distance from the focused type"
        className="h-6"
        value={filter.depth}
        onChange={({ target }) => onChange({ ...filter, depth: Number(target.value) })}
      >
        <option value={1}>1 step</option>
        <option value={2}>2 steps</option>
        <option value={3}>3 steps</option>
      </Select>
      <IconButton icon={X} label="Show all types" onClick={() => onChange({ ...filter, focus: undefined, depth: 1 })} />
    </div>
  );
}

function FilterFields({ filter, onChange }: FilterProps) {
  const kindsWith = (toggled: string, shown: boolean) =>
    KINDS.map(([kind]) => kind).filter((kind) => (kind === toggled ? shown : filter.kinds.includes(kind)));
  return (
    <>
      <Input
        aria-label="Name contains"
        placeholder="Name contains…"
        className="h-7"
        defaultValue={filter.name}
        onChange={({ target }) => onChange({ ...filter, name: target.value })}
      />
      {KINDS.map(([kind, title]) => (
        <Checkbox
          key={kind}
          label={title}
          defaultChecked={filter.kinds.includes(kind)}
          onChange={({ target }) => onChange({ ...filter, kinds: kindsWith(kind, target.checked) })}
        />
      ))}
      <Checkbox
        className="border-t pt-2"
        label="Every inherited attribute"
        defaultChecked={filter.allInherited}
        onChange={({ target }) => onChange({ ...filter, allInherited: target.checked })}
      />
    </>
  );
}

function SavedViews({ filter, onChange }: FilterProps) {
  const workbench = useWorkbench();
  const views = [...useBench("layout").views];
  const shown = encodeFilter(filter);
  const [currentId, current] = views.find(([, view]) => encodeFilter(view.filter) === shown) ?? [];
  return (
    <Menu align="end" trigger={<IconButton icon={Bookmark} label="Saved views" />}>
      <MenuItem current={shown === ""} onSelect={() => onChange(DEFAULT_FILTER)}>
        Whole schema
      </MenuItem>
      {views.map(([id, view]) => (
        <MenuItem key={id} current={id === currentId} onSelect={() => onChange(view.filter)}>
          {view.title}
        </MenuItem>
      ))}
      {!workbench.readOnly && <MenuSeparator />}
      {!workbench.readOnly &&
        (current ? (
          <MenuItem icon={Trash2} onSelect={() => workbench.patchLayout({ [`view:${currentId}`]: undefined })}>
            Delete {current.title}
          </MenuItem>
        ) : (
          <MenuItem icon={BookmarkPlus} disabled={shown === ""} onSelect={() => askToSaveView(workbench, filter)}>
            {shown === "" ? "Filter or focus to save a view" : "Save this view…"}
          </MenuItem>
        ))}
    </Menu>
  );
}
