import type { TransactionType } from "@typeloom/typedb/wire";
import { Gauge, Play, Square } from "lucide-react";
import { useDatabase } from "@/features/data/database-context.tsx";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { Select } from "@/ui/form.tsx";
import { Menu, MenuItem, MenuLabel, MenuSeparator } from "@/ui/menu.tsx";
import { Tooltip } from "@/ui/tooltip.tsx";
import type { Run, RunSettings } from "./use-runs.ts";

const MODES = [
  ["commit", "Commit"],
  ["try", "Try, then roll back"],
  ["hold", "Hold in a transaction"],
] as const;

const TYPES = {
  read: { tone: "neutral", word: "Read" },
  write: { tone: "warning", word: "Write" },
  schema: { tone: "danger", word: "Schema" },
} as const;

interface SettingsProps {
  settings: RunSettings;
  onSettings(settings: RunSettings): void;
}

interface RunControlsProps extends SettingsProps {
  run: Run | undefined;
  /** Absent while there is no query. */
  type: TransactionType | undefined;
  holding: boolean;
  onRun(): void;
}

export function RunControls({ run, type, holding, settings, onSettings, onRun }: RunControlsProps) {
  const { canWrite, environment } = useDatabase();
  const chooseMode = (chosen: string) =>
    onSettings({ ...settings, mode: MODES.find(([mode]) => mode === chosen)?.[0] ?? "try" });
  return (
    <>
      {run?.status === "running" ? (
        <Button size="sm" icon={Square} className="w-[4.75rem]" onClick={run.cancel}>
          Cancel
        </Button>
      ) : (
        <Tooltip label="Run the whole tab" shortcut="Mod ↵">
          <Button size="sm" variant="primary" icon={Play} className="w-[4.75rem]" onClick={onRun}>
            Run
          </Button>
        </Tooltip>
      )}
      {type && (
        <Badge tone={TYPES[type].tone} title="The transaction that this query needs" className="mx-1">
          {TYPES[type].word}
        </Badge>
      )}
      {type === "write" && canWrite && !holding && (
        <Select
          aria-label="What to do with the write"
          value={settings.mode}
          onChange={(event) => chooseMode(event.target.value)}
          className="h-7 text-xs"
        >
          {MODES.map(([mode, label]) => (
            <option key={mode} value={mode}>
              {label}
            </option>
          ))}
        </Select>
      )}
      {type === "write" && !canWrite && (
        <span className="truncate text-xs text-subtle">You can only read {environment.name}.</span>
      )}
    </>
  );
}

export function LimitsMenu({ settings, onSettings }: SettingsProps) {
  const { limits } = settings;
  const options = (key: keyof typeof limits, amounts: readonly number[]) =>
    amounts.map((amount) => (
      <MenuItem
        key={amount}
        current={limits[key] === amount}
        onSelect={() => onSettings({ ...settings, limits: { ...limits, [key]: amount } })}
      >
        {amount.toLocaleString("en")} {key}
      </MenuItem>
    ));
  return (
    <Menu
      align="end"
      trigger={
        <Button variant="ghost" size="sm" icon={Gauge}>
          Limits
        </Button>
      }
    >
      <MenuLabel>Show at most</MenuLabel>
      {options("answers", [100, 1_000, 10_000, 50_000])}
      <MenuSeparator />
      <MenuLabel>Stop after</MenuLabel>
      {options("seconds", [5, 30, 120, 300])}
    </Menu>
  );
}
