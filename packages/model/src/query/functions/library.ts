import type { Diagnostic, FunctionDefinition } from "@typeloom/typeql";
import { Faults } from "../faults.ts";
import { declaredSignature, inferFunction } from "../infer/function.ts";
import type { Region, TypedSignature } from "../infer/inference.ts";
import type { TypeIndex } from "../infer/type-index.ts";
import type { TypedFunction } from "../ir/index.ts";
import { lowerFunction } from "../lower/function.ts";
import { type Signature, type Signatures, signatureOf } from "../lower/signatures.ts";
import { type Call, callsIn, checkStratified, recursionGroups } from "./recursion.ts";

export interface CompiledFunction {
  /** Missing when it has errors. */
  readonly typed: TypedFunction | undefined;
  readonly signature: TypedSignature;
  readonly calls: readonly Call[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Functions that can be called: the stored ones, or a query's own in front of those. */
export interface Library {
  readonly signatures: Signatures;
  /** Those that this library adds, by key, in order. */
  readonly own: ReadonlyMap<string, CompiledFunction>;
  find(key: string): CompiledFunction | undefined;
}

export interface LibrarySource {
  readonly index: TypeIndex;
  /** By key. Of two with one name, the later is called. */
  readonly trees: ReadonlyMap<string, FunctionDefinition>;
  /** The stored functions, when these are a query's own. */
  readonly stored?: Library;
  /** True of functions that a schema stores. */
  readonly keepsAbstract: boolean;
  readonly regions?: Region[] | undefined;
  /** The keys to compile, when not all are wanted. They must include every function that they call. */
  readonly only?: ReadonlySet<string>;
  /** Told whose turn it is, before the index is asked anything for a function. */
  readonly onTurn?: (key: string) => void;
}

export function signaturesOf(trees: LibrarySource["trees"], behind?: Signatures): Signatures {
  const own = new Map<string, Signature>([...trees].map(([key, tree]) => [tree.label.name, signatureOf(tree, key)]));
  return { get: (name) => own.get(name) ?? behind?.get(name), keys: () => [...own.keys(), ...(behind?.keys() ?? [])] };
}

/**
 * TypeDB infers every body against the declared signatures, and then once more against the signatures that
 * this narrowed. It goes no further, and what it accepts depends on that, so neither does this.
 */
export function compileLibrary(source: LibrarySource): Library {
  const { index, trees, stored, keepsAbstract, regions, only, onTurn } = source;
  const signatures = signaturesOf(trees, stored?.signatures);
  const wanted = [...trees].filter(([key]) => only?.has(key) ?? true);
  const drafts = wanted.map(([key, tree]) => {
    onTurn?.(key);
    const faults = new Faults();
    const { body } = lowerFunction(tree, key, signatures, faults);
    const calls = callsIn(body?.stages ?? []);
    return { key, tree, faults, body, calls, declared: declaredSignature({ index, faults }, tree) };
  });
  type Draft = (typeof drafts)[number];
  const infer = ({ key, tree, faults, body, declared }: Draft, known: ReadonlyMap<string, TypedSignature>) => {
    onTurn?.(key);
    const signatureOf = (key: string) => known.get(key) ?? stored?.find(key)?.signature;
    return body && inferFunction({ index, faults, keepsAbstract, signatureOf, regions }, tree, body, declared);
  };

  const declared = new Map(drafts.map((draft) => [draft.key, draft.declared]));
  const first = new Map(drafts.map((draft) => [draft.key, infer(draft, declared)]));
  const narrowed = new Map(drafts.map(({ key, declared }) => [key, first.get(key)?.signature ?? declared]));
  const groups = recursionGroups(new Map(drafts.map(({ key, calls }) => [key, calls])));

  const own = new Map<string, CompiledFunction>();
  for (const draft of drafts) {
    const { key, tree, faults, body, calls } = draft;
    const again = !faults.any && calls.some((call) => trees.has(call.key));
    const inferred = again ? infer(draft, narrowed) : first.get(key);
    const group = groups.get(key);
    const recursiveCalls = calls.filter((call) => group && groups.get(call.key) === group);
    if (body) checkStratified(faults, body, recursiveCalls);
    const signature = inferred?.signature ?? draft.declared;
    const parameterTypes = signature.parameters.filter((type) => type !== undefined);
    const typed =
      inferred && !faults.any
        ? { ...inferred.body, key, name: tree.label.name, parameterTypes, recursionGroup: group ?? [] }
        : undefined;
    own.set(key, { typed, signature, calls, diagnostics: faults.diagnostics });
  }
  return { signatures, own, find: (key) => own.get(key) ?? stored?.find(key) };
}
