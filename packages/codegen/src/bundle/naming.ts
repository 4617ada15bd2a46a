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

/** Whole code points, so that a letter outside the basic plane is capitalised too. */
function capitalise(word: string): string {
  const width = (word.codePointAt(0) ?? 0) > 0xffff ? 2 : 1;
  return word.slice(0, width).toUpperCase() + word.slice(width);
}

/** Keeps underscores, so that `user-id` and `user_id` have different names whether or not both exist. */
export function camelCase(label: string): string {
  let name = "";
  let start = 0;
  let isJoined = false;
  for (let end = label.indexOf("-"); end >= 0; end = label.indexOf("-", start)) {
    const word = label.slice(start, end);
    name += isJoined ? capitalise(word) : word;
    start = end + 1;
    // A hyphen that does not stand alone between two words becomes an underscore.
    isJoined = word !== "" && start < label.length && label[start] !== "-";
    if (!isJoined) name += "_";
  }
  return name + (isJoined ? capitalise(label.slice(start)) : label.slice(start));
}

/** For names that are usually written with underscores. */
export function joinedCamelCase(label: string): string {
  return camelCase(label.includes("_") ? label.replace(/(?<=[^-_])_(?=[^-_])/g, "-") : label);
}

export function pascalCase(label: string): string {
  return capitalise(joinedCamelCase(label));
}

export function snakeCase(label: string): string {
  return label.replaceAll("-", "_");
}

/**
 * A different name for each label, whatever their order. Where several want one name it goes to the label that
 * is spelled that way already, or else to the one in plain kebab case. The rest get a mark made from their own text.
 */
export function assignNames(labels: Iterable<string>, { convert, reserved }: Style): (label: string) => string {
  const names = new Map<string, string>();
  const firstClaims = new Map<string, string>();
  const disputes = new Map<string, string[]>();
  for (const label of labels) {
    if (names.has(label)) continue;
    const converted = convert(label);
    const wanted = reserved.has(converted) ? `${converted}_` : converted;
    names.set(label, wanted);
    const first = firstClaims.get(wanted);
    if (first === undefined) firstClaims.set(wanted, label);
    else disputes.set(wanted, [...(disputes.get(wanted) ?? [first]), label]);
  }
  for (const [wanted, rivals] of disputes) {
    const winner = winnerOf(wanted, rivals);
    for (const label of rivals.filter((rival) => rival !== winner)) {
      let name = `${wanted}_${markOf(label)}`;
      while (firstClaims.has(name)) name += "_";
      names.set(label, name);
    }
  }
  return (label) => names.get(label) ?? convert(label);
}

function winnerOf(name: string, rivals: readonly string[]): string | undefined {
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
