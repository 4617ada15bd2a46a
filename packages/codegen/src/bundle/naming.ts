/** How one kind of name is made from a label, in one language. */
export interface Style {
  readonly convert: (label: string) => string;
  /** These get a trailing underscore. */
  readonly reserved: ReadonlySet<string>;
}

/** A language's styles: for fields and collections, for functions and saved queries, and for types. */
export interface Naming {
  readonly member: Style;
  readonly routine: Style;
  readonly type: Style;
}

const capitalise = (_: string, letter: string) => letter.toUpperCase();

/** Keeps underscores, so that `user-id` and `user_id` have different names whether or not both exist. */
export function camelCase(label: string): string {
  return label.replace(/(?<=[^-])-([^-])/gu, capitalise).replaceAll("-", "_");
}

/** For names that are usually written with underscores. */
export function joinedCamelCase(label: string): string {
  return camelCase(label.replace(/(?<=[^-_])_(?=[^-_])/g, "-"));
}

export function pascalCase(label: string): string {
  return joinedCamelCase(label).replace(/^(.)/u, capitalise);
}

export function snakeCase(label: string): string {
  return label.replaceAll("-", "_");
}

/**
 * A different name for each label, whatever their order. Where several want one name it goes to the label that
 * is spelled that way already, or else to the one in plain kebab case. The rest get a mark made from their own text.
 */
export function assignNames(labels: Iterable<string>, { convert, reserved }: Style): (label: string) => string {
  const claims = new Map<string, string[]>();
  for (const label of new Set(labels)) {
    const converted = convert(label);
    const wanted = reserved.has(converted) ? `${converted}_` : converted;
    const rivals = claims.get(wanted);
    if (rivals) rivals.push(label);
    else claims.set(wanted, [label]);
  }
  const names = new Map<string, string>();
  for (const [wanted, rivals] of claims) {
    const winner = winnerOf(wanted, rivals);
    for (const label of rivals) {
      let name = label === winner ? wanted : `${wanted}_${markOf(label)}`;
      while (label !== winner && claims.has(name)) name += "_";
      names.set(label, name);
    }
  }
  return (label) => names.get(label) ?? convert(label);
}

function winnerOf(name: string, rivals: readonly string[]): string | undefined {
  if (rivals.length === 1) return rivals[0];
  if (rivals.includes(name)) return name;
  const plain = rivals.filter((label) => /^[\p{Ll}\p{Lo}\d]+(-[\p{Ll}\p{Lo}\d]+)*$/u.test(label));
  return plain.length === 1 ? plain[0] : undefined;
}

/** FNV-1a. */
function markOf(label: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < label.length; index++) hash = Math.imul(hash ^ label.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Any text as words that could be a label: for the names of projects and of query files. */
export function toLabel(text: string, otherwise: string): string {
  const words = text.replace(/[^\p{XID_Continue}-]+/gu, "-").replace(/^-+|-+$/g, "");
  return /^\p{XID_Start}/u.test(words) ? words : [otherwise, words].filter(Boolean).join("-");
}
