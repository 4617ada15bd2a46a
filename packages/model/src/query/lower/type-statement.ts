import type * as syntax from "@typeloom/typeql";
import type { TypeTerm, VariableId } from "../ir/index.ts";
import { type DraftBlock, labelTerm } from "./draft-block.ts";

export function lowerTypeStatement(block: DraftBlock, statement: syntax.TypeStatement): void {
  const { typeKind, span } = statement;
  const subject = block.typeTerm(statement.type);
  if (typeKind) {
    const type = variableSubject(block, subject, typeKind);
    if (type !== undefined) block.add({ kind: "kind", type, typeKind, span });
  }
  for (const constraint of statement.constraints) {
    const [annotation] = constraint.annotations;
    if (annotation) block.unsupported(annotation.span, "annotations in patterns");
    if ("list" in constraint && constraint.list) block.unsupported(constraint.span, "list types in patterns");
    lowerTypeConstraint(block, subject, constraint);
  }
}

function lowerTypeConstraint(block: DraftBlock, subject: TypeTerm, constraint: syntax.TypeConstraint): void {
  const { span } = constraint;
  switch (constraint.kind) {
    case "sub-constraint": {
      const supertype = block.typeTerm(constraint.type);
      block.add({ kind: "sub", subtype: subject, supertype, exact: constraint.exact, span });
      break;
    }
    case "value-constraint":
      block.add({ kind: "value", attribute: subject, valueType: constraint.label.name, span });
      break;
    case "owns-constraint":
      block.add({ kind: "owns", owner: subject, attribute: block.typeTerm(constraint.type), span });
      break;
    case "plays-constraint":
      block.add({ kind: "plays", player: subject, role: roleTerm(block, constraint.type), span });
      break;
    case "relates-constraint":
      lowerRelates(block, subject, constraint);
      break;
    case "label-constraint": {
      const type = variableSubject(block, subject, "label");
      const label = labelTerm(block.scope, constraint.label);
      if (type !== undefined) block.add({ kind: "label", type, label, span: label.span });
    }
  }
}

function lowerRelates(block: DraftBlock, relation: TypeTerm, { type, specialises, span }: syntax.RelatesConstraint) {
  const role = roleTerm(block, type);
  block.add({ kind: "relates", relation, role, span });
  if (!specialises) return;
  const supertype = roleTerm(block, specialises);
  block.add({ kind: "sub", subtype: role, supertype, exact: false, span: specialises.span });
}

function roleTerm(block: DraftBlock, role: syntax.TypeRef): TypeTerm {
  return role.kind === "label" ? { kind: "variable", id: block.roleNamed(role) } : block.typeTerm(role);
}

function variableSubject(block: DraftBlock, subject: TypeTerm, keyword: string): VariableId | undefined {
  if (subject.kind === "variable") return subject.id;
  const message = `In a pattern, \`${keyword}\` applies to a variable, not to a label such as \`${subject.label}\`.`;
  block.scope.faults.report("label-as-subject", subject.span, message);
  return undefined;
}
