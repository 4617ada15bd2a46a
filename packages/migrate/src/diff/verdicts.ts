import { isSubtypeOf, type RoleType, type SchemaType } from "@typeloom/model";
import { flatMap } from "../collections.ts";
import { subtree } from "../compare/hierarchy.ts";
import type { Pairing } from "../compare/pairing.ts";
import { hasDefaultNote } from "../hazards/defaults.ts";
import { impactOf, type Tightening } from "../impact/impact.ts";
import type { Loss } from "../impact/losses.ts";
import type { Change } from "./change.ts";

export type Verdict = Pick<Change, "severity" | "reason" | "advice">;

export const safe = (reason: string): Verdict => ({ severity: "safe", reason });

/** An attribute or a role, from either schema. */
export type Target = SchemaType | RoleType;

interface Concern {
  readonly kind: Loss["kind"] | Tightening["kind"];
  /** The old types whose instances it is about. */
  readonly types: readonly SchemaType[];
  readonly targets: readonly Target[];
}

const LOST: Verdict = {
  severity: "breaking",
  reason: "The data that used it is deleted, and queries that name it stop working.",
  advice: "Copy what you need with a data step, then allow `deletes-data`.",
};
const unfit = (reason: string, advice: string): Verdict => ({ severity: "warning", reason, advice });

/** Worst first. */
const VERDICTS: Readonly<Record<Concern["kind"], Verdict>> = {
  instances: LOST,
  ownerships: LOST,
  links: LOST,
  emptied: LOST,
  "unowned-values": { ...LOST, reason: "Values that have no owner are deleted." },
  "no-instances": unfit("It is refused while the type has instances.", "Move them to a subtype with a data step."),
  "no-links": unfit(
    "It is refused while the role has players.",
    "To carry them to the role that replaces it, write `# @renamed-from(…)` above that role.",
  ),
  "too-few": unfit(
    "It is refused while any instance has too few.",
    "Fill the gaps with a data step, or for an attribute with `# @default(…)`.",
  ),
  duplicates: unfit("It is refused while two owners share a value.", "Make the values distinct first."),
  "too-many": unfit("It is refused while any instance has too many.", "Remove the extra ones first."),
  values: unfit("It is refused while any value does not fit.", "Correct those values first."),
};

const WORST_FIRST = Object.entries(VERDICTS);

function concernOf(found: Loss | Tightening): Concern {
  const { kind } = found;
  switch (found.kind) {
    case "instances":
    case "unowned-values":
    case "emptied":
    case "no-instances":
      return { kind, types: [found.type], targets: [] };
    case "ownerships":
      return { kind, types: found.owners, targets: [found.type] };
    case "links":
      return { kind, types: [found.type, ...found.players], targets: [found.role] };
    case "no-links":
      return { kind, types: [found.type], targets: [found.role] };
    case "too-few":
    case "too-many":
      return {
        kind,
        types: [found.type],
        targets: [found.target, ...found.edges.map(({ now }) => now ?? found.target)],
      };
    case "duplicates":
      return {
        kind,
        types: found.edges.map(({ owner }) => owner),
        targets: [found.constraint.target, ...found.edges.map(({ was }) => was)],
      };
    case "values":
      return { kind, types: [found.owner ?? found.type], targets: [found.type] };
  }
}

export interface Question {
  /** Either schema's type. Its subtypes in both count too. */
  readonly type: SchemaType;
  /** Only what concerns these, or their subtypes. */
  readonly targets?: readonly (Target | undefined)[];
  readonly kinds?: readonly Concern["kind"][];
}

/** The worst that a change at one place can do to data, if it can do anything. */
export type Judge = (question: Question) => Verdict | undefined;

export function createJudge(pairing: Pairing): Judge {
  const { losses, tightenings } = impactOf(pairing);
  const byType = new Map<Target, Concern[]>();
  const open = tightenings.filter((cause) => !hasDefaultNote(pairing, cause));
  for (const concern of [...losses, ...open].map(concernOf)) {
    const attributes = concern.targets.filter(({ kind }) => kind === "attribute");
    for (const type of [...concern.types, ...attributes]) {
      const known = byType.get(type);
      if (known) known.push(concern);
      else byType.set(type, [concern]);
    }
  }

  return ({ type, targets, kinds }) => {
    const isOld = pairing.before.types.get(type.label) === type;
    const [was, now] = isOld ? [type, pairing.next(type)] : [pairing.previous(type), type];
    const reached = [
      ...(was ? subtree(was).filter((below) => pairing.next(below)) : []),
      ...flatMap(now ? subtree(now) : [], (below) => [below, pairing.previous(below) ?? below]),
    ];
    const found = flatMap(reached, (below) => byType.get(below) ?? []).filter(
      (concern) => (!kinds || kinds.includes(concern.kind)) && (!targets || concerns(concern, targets)),
    );
    return WORST_FIRST.find(([kind]) => found.some((concern) => concern.kind === kind))?.[1];
  };
}

function concerns({ targets }: Concern, wanted: NonNullable<Question["targets"]>): boolean {
  return targets.some((target) => wanted.some((above) => above && isSubtypeOf<Target>(target, above)));
}
