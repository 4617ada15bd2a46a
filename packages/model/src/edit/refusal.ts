import { isLabel, isReserved } from "@typeloom/typeql";

/** Ends a gesture with a sentence for its user. It never leaves `planGestures`. */
export class Refusal extends Error {}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}

export function requireLabel(name: string): void {
  if (isLabel(name)) return;
  if (name === "") refuse("Enter a name.");
  if (isReserved(name)) refuse(`"${name}" is a reserved word in TypeQL. Choose another name.`);
  refuse(`"${name}" is not a valid name. Start with a letter, and use only letters, digits, "-" and "_".`);
}
