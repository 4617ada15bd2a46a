import type { TypeKind } from "@typeloom/typeql";

// A schema whose parts have ids. Edits keep the ids, so the test knows what each part has become without
// asking the code under test.

/** Annotations by name, as text. */
export type Marks = Record<string, string>;

export interface WorldRole {
  readonly id: string;
  name: string;
  specialises?: string | undefined;
  marks: Marks;
}

export interface WorldType {
  readonly id: string;
  readonly kind: TypeKind;
  label: string;
  parent?: string | undefined;
  marks: Marks;
  value?: string | undefined;
  valueMarks: Marks;
  /** A literal for `# @default`. */
  fill?: string | undefined;
  owns: Record<string, Marks>;
  plays: Record<string, Marks>;
  roles: WorldRole[];
}

export interface WorldFunction {
  readonly name: string;
  /** It returns instances of this type, found by a call or else by the type. */
  readonly type: string;
  readonly calls?: string | undefined;
  readonly having?: string | undefined;
}

export interface World {
  types: WorldType[];
  functions: WorldFunction[];
}

export const typeIn = (world: World, id: string | undefined) => world.types.find((type) => type.id === id);

export function rolesIn(world: World): { relation: WorldType; role: WorldRole }[] {
  return world.types.flatMap((relation) => relation.roles.map((role) => ({ relation, role })));
}

export const roleIn = (world: World, id: string | undefined) => rolesIn(world).find(({ role }) => role.id === id);

/** The type and its supertypes. A cycle is cut, for the schema check to refuse. */
export function lineOf(world: World, type: WorldType): WorldType[] {
  const line: WorldType[] = [];
  for (let at: WorldType | undefined = type; at && !line.includes(at); at = typeIn(world, at.parent)) line.push(at);
  return line;
}

export function roleLabel(world: World, id: string): string | undefined {
  const found = roleIn(world, id);
  return found && `${found.relation.label}:${found.role.name}`;
}

const marked = (head: string, marks: Marks) => [head, ...Object.values(marks)].join(" ");
const note = (former: string | undefined, name: string) =>
  former !== undefined && former !== name ? `# @renamed-from(${former})\n` : "";

function printType(world: World, type: WorldType, before: World): string {
  const relates = type.roles.map(({ id, name, specialises, marks }) => {
    const specialised = roleIn(world, specialises)?.role.name;
    return (
      note(roleIn(before, id)?.role.name, name) +
      marked(`relates ${name}${specialised ? ` as ${specialised}` : ""}`, marks)
    );
  });
  const clauses = [
    marked(`${type.kind} ${type.label}`, type.marks),
    ...(type.parent ? [`sub ${typeIn(world, type.parent)?.label}`] : []),
    ...(type.value ? [marked(`value ${type.value}`, type.valueMarks)] : []),
    ...relates,
    ...Object.entries(type.owns).map(([id, marks]) => marked(`owns ${typeIn(world, id)?.label}`, marks)),
    ...Object.entries(type.plays).map(([id, marks]) => marked(`plays ${roleLabel(world, id)}`, marks)),
  ];
  const fill = type.fill ? `# @default(${type.fill})\n` : "";
  return `${note(typeIn(before, type.id)?.label, type.label)}${fill}${clauses.join(",\n  ")};`;
}

function printFunction(world: World, { name, type, calls, having }: WorldFunction): string {
  const label = typeIn(world, type)?.label;
  const found = calls ? `let $x in ${calls}();` : `$x isa ${label};`;
  const filter = having ? ` $x has ${typeIn(world, having)?.label} $a;` : "";
  return `fun ${name}() -> { ${label} }: match ${found}${filter} return { $x };`;
}

/** Without `define`, and with rename notes for whatever had another name in `before`. */
export function printWorld(world: World, before: World = world): string {
  const depth = (type: WorldType) => lineOf(world, type).length;
  return [
    ...world.types.toSorted((a, b) => depth(a) - depth(b)).map((type) => printType(world, type, before)),
    ...world.functions.map((fn) => printFunction(world, fn)),
  ].join("\n");
}

/** Drops every reference to what an edit has removed. */
export function tidy(world: World): void {
  const kept = (entries: Record<string, Marks>, find: (world: World, id: string) => unknown) =>
    Object.fromEntries(Object.entries(entries).filter(([id]) => find(world, id)));
  for (const type of world.types) {
    const inherited = lineOf(world, type)
      .slice(1)
      .flatMap(({ roles }) => roles.map(({ id }) => id));
    type.owns = kept(type.owns, typeIn);
    type.plays = kept(type.plays, roleIn);
    for (const role of type.roles) if (!inherited.includes(role.specialises ?? "")) role.specialises = undefined;
  }
  // A function comes after the one that it calls.
  for (const fn of world.functions.splice(0)) {
    const isWhole = [fn.type, fn.having ?? fn.type].every((id) => typeIn(world, id));
    if (isWhole && (!fn.calls || world.functions.some(({ name }) => name === fn.calls))) world.functions.push(fn);
  }
}
