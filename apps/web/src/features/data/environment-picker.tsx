import { ChevronsUpDown, Database, GitBranch, Lock } from "lucide-react";
import type { Environment } from "@/features/project/project-context.ts";
import { Button } from "@/ui/button.tsx";
import { Menu, MenuItem, MenuLabel } from "@/ui/menu.tsx";

interface EnvironmentPickerProps {
  environments: readonly Environment[];
  current: Environment;
  onChoose(name: string): void;
}

const iconOf = (environment: Environment) =>
  environment.branchId ? GitBranch : environment.protected ? Lock : Database;

export function EnvironmentPicker({ environments, current, onChoose }: EnvironmentPickerProps) {
  const group = (title: string, members: readonly Environment[]) =>
    members.length > 0 && (
      <>
        <MenuLabel>{title}</MenuLabel>
        {members.map((each) => (
          <MenuItem
            key={each.id}
            icon={iconOf(each)}
            current={each.id === current.id}
            onSelect={() => onChoose(each.name)}
          >
            {each.name}
          </MenuItem>
        ))}
      </>
    );
  const trigger = (
    <Button
      variant="ghost"
      icon={iconOf(current)}
      aria-label={`Environment: ${current.name}`}
      className="w-full max-w-60 shrink justify-start px-2 text-fg"
    >
      <span className="truncate">{current.name}</span>
      <ChevronsUpDown aria-hidden className="ml-auto size-3.5 shrink-0 text-subtle" />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {group(
        "Environments",
        environments.filter((each) => !each.branchId),
      )}
      {group(
        "Branch previews",
        environments.filter((each) => each.branchId),
      )}
    </Menu>
  );
}
