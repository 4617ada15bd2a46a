import { parseExactJson, stringifyExactJson } from "@typeloom/typedb/wire";
import { useMemo, useState } from "react";
import { CellButton, fitWidth, Grid, type GridSort } from "@/features/data/grid.tsx";
import { InstanceName } from "@/features/data/instance/instance-name.tsx";
import { InstancePanel } from "@/features/data/instance/instance-panel.tsx";
import { SidePanel } from "@/features/data/side-panel.tsx";
import { CopyButton } from "@/ui/copy.tsx";
import { KindIcon } from "@/ui/kind-icon.tsx";
import type { AnswerTable } from "./answer-table.ts";
import { type Cell, compareCells } from "./cells.ts";
import type { Captions } from "./use-captions.ts";

interface TableViewProps {
  table: AnswerTable;
  /** The columns are variables rather than keys. */
  variables: boolean;
  captions: Captions | undefined;
}

export function TableView({ table, variables, captions }: TableViewProps) {
  const [sort, setSort] = useState<GridSort>();
  const [selected, select] = useState<Cell>();

  const columns = useMemo(
    () =>
      table.columns.map((name, index) => {
        const sample = table.rows.slice(0, 100).flatMap((row) => row[index] ?? []);
        const numeric =
          sample.some((cell) => cell.kind === "value" && cell.numeric) &&
          sample.every((cell) => cell.kind === "empty" || (cell.kind === "value" && cell.numeric));
        const header = variables ? `$${name}` : name;
        return {
          key: name,
          header,
          numeric,
          width: fitWidth(
            header,
            sample.map(({ text }) => text),
          ),
        };
      }),
    [table, variables],
  );
  const rows = useMemo(() => {
    if (!sort) return table.rows;
    const index = table.columns.indexOf(sort.key);
    return table.rows.toSorted((a, b) => compareCells(a[index], b[index]) * (sort.descending ? -1 : 1));
  }, [table, sort]);

  const cellAt = (row: number, column: number) => {
    const cell = rows[row]?.[column];
    if (!cell || cell.kind === "empty") return <span className="px-3 text-subtle">–</span>;
    return (
      <CellButton onClick={() => select(cell)} className={cell === selected ? "bg-accent/10" : undefined}>
        <CellContent cell={cell} captions={captions} />
      </CellButton>
    );
  };
  return (
    <>
      <div className="min-w-0 flex-1">
        <Grid
          label="Table of answers"
          columns={columns}
          rowCount={rows.length}
          sort={sort}
          onSort={setSort}
          cell={cellAt}
        />
      </div>
      {selected?.kind === "instance" ? (
        <InstancePanel
          instance={selected.instance}
          onSelect={(instance) => select(instance && { kind: "instance", text: instance.iid, instance })}
        />
      ) : (
        selected && <ValuePanel cell={selected} onClose={() => select(undefined)} />
      )}
    </>
  );
}

function CellContent({ cell, captions }: { cell: Cell; captions: Captions | undefined }) {
  if (cell.kind === "instance")
    return <InstanceName instance={{ ...cell.instance, caption: captions?.[cell.instance.iid] }} />;
  if (cell.kind !== "type") return cell.text.slice(0, 300);
  return (
    <span className="flex items-center gap-1.5">
      {cell.of !== "role" && <KindIcon kind={cell.of} className="size-3" />}
      {cell.text}
    </span>
  );
}

function ValuePanel({ cell, onClose }: { cell: Cell; onClose(): void }) {
  const text = cell.kind === "nested" ? stringifyExactJson(parseExactJson(cell.text), 2) : cell.text;
  const title = (cell.kind === "value" && cell.attribute) || (cell.kind === "type" ? "Type" : "Value");
  return (
    <SidePanel label="Value" title={title} actions={<CopyButton text={text} />} onClose={onClose}>
      <pre className="font-mono text-xs leading-5 break-words whitespace-pre-wrap">{text}</pre>
    </SidePanel>
  );
}
