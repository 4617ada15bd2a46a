import { isTypeKind } from "../lexer/words.ts";
import { quoteRegex, regexSource } from "../values/strings.ts";
import type { OldConstraint, OldConstraintOf } from "./old-syntax.ts";
import type { OldTypes } from "./old-types.ts";

export interface Conversion {
  /** The 3.x capability. There is none when 3.x says the same elsewhere, or cannot say it. */
  readonly text?: string;
  /** Why 3.x cannot say all that the constraint did. */
  readonly loss?: string;
}

/** 2.x put no limit on `owns` and `relates`, while 3.x allows one unless told otherwise. */
const UNBOUNDED = "@card(0..)";

export function convertConstraint(types: OldTypes, type: string, constraint: OldConstraint): Conversion {
  if (types.kindOf(type) === "attribute" && (constraint.kind === "owns" || constraint.kind === "plays")) {
    return { loss: "in 3.x an attribute cannot own attributes or play roles, so model it as an entity" };
  }
  switch (constraint.kind) {
    case "abstract":
      return canBeAbstract(types, type) ? {} : { loss: "in 3.x the supertype of an abstract type must be abstract" };
    case "sub":
      return isTypeKind(constraint.label.name) ? {} : { text: `sub ${types.newName(constraint.label.name)}` };
    case "value":
      return convertValue(types, type);
    case "regex": {
      if (!isPortable(constraint)) return { loss: "3.x's regular expressions have no look-around or back-references" };
      return types.declared(type, "value").length === 0 ? convertValue(types, type) : {};
    }
    case "owns":
      return convertOwns(types, type, constraint);
    case "plays":
      return convertPlays(types, type, constraint);
    case "relates": {
      const { label, overrides } = constraint;
      if (types.declarerOf(type, label.name) !== type) return {};
      const specialises = overrides && overrides.name !== "role" ? ` as ${types.newName(overrides.name)}` : "";
      return { text: `relates ${types.newName(label.name)}${specialises} ${UNBOUNDED}` };
    }
  }
}

export function canBeAbstract(types: OldTypes, type: string): boolean {
  return types.lineage(type).every((each) => !types.has(each) || types.declared(each, "abstract").length > 0);
}

/** 3.x refuses a value type that repeats the inherited one, unless a new annotation comes with it. */
function convertValue(types: OldTypes, type: string): Conversion {
  const inherited = types.inherited(type, "regex").map(anchoredPattern);
  const [pattern] = types.declared(type, "regex").filter(isPortable).map(anchoredPattern);
  const text = `value ${types.valueTypeOf(type) ?? "string"}`;
  if (pattern !== undefined && !inherited.includes(pattern)) return { text: `${text} @regex(${quoteRegex(pattern)})` };
  return types.inherited(type, "value").length > 0 ? {} : { text };
}

function isPortable({ pattern }: OldConstraintOf<"regex">): boolean {
  return !/\(\?(?:<?[=!]|>)|\\[1-9]/.test(regexSource(pattern).replace(/\\[^1-9]/g, ""));
}

/** 2.x matched a pattern against the whole value, and 3.x looks for it anywhere in the value. */
function anchoredPattern({ pattern }: OldConstraintOf<"regex">): string {
  const source = regexSource(pattern);
  const outline = source.replace(/\\./gs, "_").replace(/\[[^\]]*\]/g, "_");
  let depth = 0;
  const hasAlternatives = [...outline].some((character) => {
    depth += character === "(" ? 1 : character === ")" ? -1 : 0;
    return character === "|" && depth === 0;
  });
  if (hasAlternatives) return `^(?:${source})$`;
  return `${outline.startsWith("^") ? "" : "^"}${source}${outline.endsWith("$") ? "" : "$"}`;
}

/** An override needs no 3.x form: what is declared for an attribute also binds the subtypes of it that are owned. */
function convertOwns(types: OldTypes, type: string, { label }: OldConstraintOf<"owns">): Conversion {
  const marksOn = (all: readonly OldConstraintOf<"owns">[], attributes: readonly string[]) =>
    all.filter((owns) => attributes.includes(owns.label.name)).flatMap((owns) => owns.marks);
  const inherited = types.inherited(type, "owns");
  const own = marksOn(types.declared(type, "owns"), [label.name]);
  const above = marksOn(inherited, types.lineage(label.name));
  const text = `owns ${types.newName(label.name)}`;
  const isRepeat = inherited.some((owns) => owns.label.name === label.name);

  if (above.includes("key")) return isRepeat ? {} : { text };
  if (own.includes("key")) return { text: `${text} @key` };
  const unique = own.includes("unique") && !above.includes("unique") ? " @unique" : "";
  if (isRepeat) return unique ? { text: text + unique } : {};
  return { text: `${text}${unique} ${UNBOUNDED}` };
}

function convertPlays(types: OldTypes, type: string, constraint: OldConstraintOf<"plays">): Conversion {
  const roleOf = ({ label: { scope, role } }: OldConstraintOf<"plays">) =>
    `${types.newName(types.declarerOf(scope.name, role.name))}:${types.newName(role.name)}`;
  const isRepeat = types.inherited(type, "plays").some((plays) => roleOf(plays) === roleOf(constraint));
  const { overrides } = constraint;
  return {
    ...(!isRepeat && { text: `plays ${roleOf(constraint)}` }),
    ...(overrides && {
      loss: `3.x cannot take an inherited role away, so \`${type}\` still plays \`${overrides.name}\``,
    }),
  };
}
