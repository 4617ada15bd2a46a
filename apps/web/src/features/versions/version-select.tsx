import type { ComponentProps } from "react";
import { Select } from "@/ui/form.tsx";
import { useVersionPages } from "./use-versions.ts";

const OLDER = "older";

type VersionSelectProps = Omit<ComponentProps<typeof Select>, "value"> & {
  value: number;
  onPick(number: number): void;
};

export function VersionSelect({ value, onPick, ...props }: VersionSelectProps) {
  const query = useVersionPages();
  const versions = query.data?.pages.flatMap(({ items }) => items) ?? [];
  return (
    <Select
      {...props}
      value={value}
      onChange={({ target }) => (target.value === OLDER ? query.fetchNextPage() : onPick(Number(target.value)))}
    >
      {versions.map(({ number, message, status }) => (
        <option key={number} value={number}>
          v{number} · {message}
          {status === "invalid" && " (has errors)"}
        </option>
      ))}
      {!versions.some(({ number }) => number === value) && <option value={value}>v{value}</option>}
      {query.hasNextPage && <option value={OLDER}>List older versions…</option>}
    </Select>
  );
}
