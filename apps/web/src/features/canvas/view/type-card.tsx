import type { NodeProps } from "@xyflow/react";
import { CircleAlert, Fingerprint, KeyRound } from "lucide-react";
import { memo, use } from "react";
import { KindIcon } from "@/ui/kind-icon.tsx";
import { type Row, rowId } from "../graph/graph.ts";
import { subtitle } from "../layout/card-size.ts";
import { CardActionsContext, DetailContext, type Port } from "./diagram-context.ts";
import type { TypeNode } from "./nodes.ts";
import { farFontSize, middleFontSizes } from "./type-sizes.ts";

const CHANGE_SIGNS = { added: "+", removed: "−", changed: "~" };

export const TypeCard = memo(function TypeCard({ data: { card, marks } }: NodeProps<TypeNode>) {
  const detail = use(DetailContext);
  const frame = {
    "data-card": card.label,
    "data-kind": card.kind,
    "data-abstract": card.abstract || undefined,
    "data-change": card.change,
    "data-problem": marks?.problem?.severity,
  };
  if (detail === "far") {
    return (
      <div className="canvas-card canvas-card-far" style={{ fontSize: farFontSize(card) }} {...frame}>
        {card.label}
      </div>
    );
  }
  const sizes = detail === "middle" ? middleFontSizes(card, marks?.problem !== undefined) : undefined;
  return (
    <div className="canvas-card" style={{ fontSize: sizes?.rows }} {...frame}>
      <div className="canvas-card-header">
        {detail === "near" && <KindIcon kind={card.kind} />}
        <div className="canvas-card-titles">
          <div className="canvas-card-title" style={{ fontSize: sizes?.title }}>
            {card.label}
          </div>
          {(detail === "near" || card.renamedFrom) && <div className="canvas-card-subtitle">{subtitle(card)}</div>}
        </div>
        {card.change && <span className="canvas-card-change">{card.change}</span>}
        {marks?.problem && (
          <span className="canvas-card-problem" title={marks.problem.message}>
            <CircleAlert size={14} role="img" aria-label={marks.problem.message} />
          </span>
        )}
        <Connector port={{ label: card.label }} title="Drag to another type to connect them" />
      </div>
      {card.rows.length > 0 && (
        <ul className="canvas-card-rows">
          {card.rows.map((row) => (
            <CardRow key={rowId(row)} owner={card.label} row={row} />
          ))}
        </ul>
      )}
    </div>
  );
});

function CardRow({ owner, row }: { owner: string; row: Row }) {
  const hint = [row.annotations, row.inheritedFrom && `inherited from ${row.inheritedFrom}`].filter(Boolean).join("\n");
  return (
    <li
      className="canvas-row"
      data-row={row.kind === "attribute" ? row.label : undefined}
      data-role={row.kind === "role" ? row.label : undefined}
      data-inherited={row.inheritedFrom === undefined ? undefined : true}
      data-change={row.change}
      title={hint || undefined}
    >
      <span className="canvas-row-mark">
        <RowMark row={row} />
      </span>
      <span className="canvas-row-label">{row.label}</span>
      <span className="canvas-row-detail">{row.detail}</span>
      {row.cardinality && <span className="canvas-row-cardinality">{row.cardinality}</span>}
      {row.kind === "role" && (
        <Connector port={{ label: owner, role: row.label }} title="Drag to a type that plays this role" />
      )}
    </li>
  );
}

function RowMark({ row }: { row: Row }) {
  if (row.change)
    return (
      <span role="img" aria-label={row.change}>
        {CHANGE_SIGNS[row.change]}
      </span>
    );
  if (row.mark === "key") return <KeyRound size={12} role="img" aria-label="key" />;
  if (row.mark === "unique") return <Fingerprint size={12} role="img" aria-label="unique" />;
  if (row.kind === "folded") return null;
  return <span className="canvas-shape" data-kind={row.kind === "role" ? "relation" : "attribute"} />;
}

/** For pointers only. The inspector makes the same connections by keyboard. */
function Connector({ port, title }: { port: Port; title: string }) {
  const actions = use(CardActionsContext);
  if (!actions) return null;
  return (
    <span
      className="canvas-port nodrag"
      title={title}
      onPointerDown={(event) => actions.startConnection(port, event)}
    />
  );
}
