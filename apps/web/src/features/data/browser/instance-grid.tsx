import type { ObjectType } from "@typeloom/model";
import type { ReactNode } from "react";
import { KindIcon } from "@/ui/kind-icon.tsx";
import { useDatabase } from "../database-context.tsx";
import { CellButton, fitWidth, Grid, type GridColumn, type GridSort } from "../grid.tsx";
import { fieldsOf } from "../instance/form-model.ts";
import { InstanceName, type InstanceRef } from "../instance/instance-name.tsx";
import type { Instance } from "../instance/instance-panel.tsx";

interface Column extends GridColumn {
  content(instance: Instance): ReactNode;
}

interface InstanceGridProps {
  type: ObjectType;
  instances: readonly Instance[];
  firstRow: number;
  selected: InstanceRef | undefined;
  sort: GridSort | undefined;
  onSort(sort: GridSort | undefined): void;
  onSelect(instance: InstanceRef): void;
}

const NONE = <span className="text-subtle">–</span>;

/** A column for each role and attribute of the type, and for those that its subtypes bring to this page. */
export function InstanceGrid({ type, instances, selected, onSelect, ...grid }: InstanceGridProps) {
  const { schema } = useDatabase();
  const fields = fieldsOf(type);
  const roles = new Set([
    ...fields.roles.map(({ role }) => role.name),
    ...instances.flatMap(({ links }) => links.map(({ role }) => role)),
  ]);
  const attributes = new Set([
    ...fields.attributes.map(({ attribute }) => attribute.label),
    ...instances.flatMap((each) => each.attributes.map((value) => value.type)),
  ]);

  const columns = [
    ...(type.subtypes.length > 0 || roles.size + attributes.size === 0 ? [typeColumn(instances)] : []),
    ...[...roles].map((role) => roleColumn(role, instances)),
    ...[...attributes].map((label): Column => {
      const textOf = (instance: Instance) =>
        instance.attributes
          .filter((value) => value.type === label)
          .map(({ text }) => text)
          .join(", ");
      const valueType = schema.attributes.get(label)?.valueType ?? "";
      return {
        key: label,
        header: (
          <>
            <KindIcon kind="attribute" className="size-3" /> {label}
          </>
        ),
        width: fitWidth(`__ ${label}`, instances.map(textOf)),
        numeric: ["integer", "double", "decimal"].includes(valueType),
        sortable: type.owns.get(label)?.cardinality.max === 1 && valueType !== "duration",
        content: (instance) => textOf(instance).slice(0, 300) || NONE,
      };
    }),
  ];
  const cell = (row: number, column: number) => {
    const instance = instances[row];
    return instance && <CellButton onClick={() => onSelect(instance)}>{columns[column]?.content(instance)}</CellButton>;
  };
  const selectedRow = instances.findIndex(({ iid }) => iid === selected?.iid);
  return (
    <Grid
      label={`Instances of ${type.label}`}
      columns={columns}
      rowCount={instances.length}
      selectedRow={selectedRow}
      cell={cell}
      {...grid}
    />
  );
}

function typeColumn(instances: readonly Instance[]): Column {
  return {
    key: "@type",
    header: "type",
    width: fitWidth(
      "type",
      instances.map(({ type }) => `__ ${type}`),
    ),
    sortable: false,
    content: ({ kind, type }) => (
      <span className="flex items-center gap-1.5 text-muted">
        <KindIcon kind={kind} className="size-3" /> {type}
      </span>
    ),
  };
}

function roleColumn(role: string, instances: readonly Instance[]): Column {
  const playersOf = ({ links }: Instance) => links.filter((link) => link.role === role).map(({ player }) => player);
  const texts = instances.map((instance) =>
    playersOf(instance)
      .map(({ type, caption = "#0000" }) => `___ ${type} ${caption}`)
      .join(" "),
  );
  return {
    key: `@${role}`,
    header: role,
    width: fitWidth(role, texts),
    sortable: false,
    content(instance) {
      const players = playersOf(instance).slice(0, 5);
      if (players.length === 0) return NONE;
      return (
        <span className="flex gap-3">
          {players.map((player) => (
            <InstanceName key={player.iid} instance={player} />
          ))}
        </span>
      );
    },
  };
}
