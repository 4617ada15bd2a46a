import { AlignLeft, ChevronDown, Ellipsis, FileCode, FilePlus, Pencil, Trash2 } from "lucide-react";
import { Button, IconButton } from "@/ui/button.tsx";
import { Menu, MenuItem } from "@/ui/menu.tsx";
import { useBench, useWorkbench } from "../state/context.ts";
import { askForFile, deleteFile, typeqlPaths } from "./file-actions.ts";

export function FileBar({ path, onFormat }: { path: string; onFormat(): void }) {
  const workbench = useWorkbench();
  const paths = typeqlPaths(useBench("tree"));
  return (
    <div className="flex h-10 shrink-0 items-center border-b px-1.5">
      <Menu
        trigger={
          <Button size="sm" variant="ghost" icon={FileCode} className="mr-auto min-w-0 shrink text-fg">
            <span className="sr-only">Files:</span>
            <span className="truncate">{path}</span>
            {paths.length > 1 && <span className="font-normal text-subtle">+{paths.length - 1}</span>}
            <ChevronDown aria-hidden className="size-3 shrink-0 text-subtle" />
          </Button>
        }
      >
        {paths.map((other) => (
          <MenuItem key={other} current={other === path} onSelect={() => workbench.set({ file: other })}>
            {other}
          </MenuItem>
        ))}
      </Menu>
      {!workbench.readOnly && (
        <>
          <IconButton icon={AlignLeft} label="Format" shortcut="Shift Alt F" onClick={onFormat} />
          <IconButton icon={FilePlus} label="New file" onClick={() => askForFile(workbench)} />
          <Menu align="end" trigger={<IconButton icon={Ellipsis} label="File actions" />}>
            <MenuItem icon={Pencil} onSelect={() => askForFile(workbench, path)}>
              Rename the file…
            </MenuItem>
            <MenuItem icon={Trash2} danger onSelect={() => deleteFile(workbench, path)}>
              Delete the file
            </MenuItem>
          </Menu>
        </>
      )}
    </div>
  );
}
