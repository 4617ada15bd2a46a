import { parseAddresses } from "./address.ts";
import { isTypeDBError, TypeDBError } from "./errors.ts";
import { Member } from "./member.ts";
import type { ConnectOptions, RequestOptions } from "./options.ts";

/** The listed addresses, tried in turn. A primary that is not listed is named in the error but never dialled. */
export class Cluster {
  #members: readonly Member[];

  constructor(options: ConnectOptions) {
    this.#members = parseAddresses(options.addresses).map((address) => new Member(address, options));
  }

  member(address: string): Member {
    const member = this.#members.find((candidate) => candidate.address === address);
    if (!member) throw new TypeDBError("bad-address", `${address} is not one of this connection's addresses.`);
    return member;
  }

  /**
   * Runs `work` on the first member that serves it, and starts there next time. Work that is not `repeatable`
   * moves on only when it is certain that nothing was carried out.
   */
  async run<T>(options: RequestOptions & { repeatable: boolean }, work: (member: Member) => Promise<T>): Promise<T> {
    const failures: TypeDBError[] = [];
    // A second visit signs in afresh, which finds a restarted server or says why it is gone.
    const revisited = new Set<Member>();
    let queue = [...this.#members];
    for (let member = queue.shift(); member; member = queue.shift()) {
      let sent = false;
      try {
        await member.signIn(options);
        sent = true;
        const result = await work(member);
        this.#members = toFront(this.#members, (other) => other === member);
        return result;
      } catch (error) {
        if (!isTypeDBError(error) || error.kind === "aborted" || error.kind === "unauthorized") throw error;
        if (sent && error.kind === "timeout") this.#members = toFront(this.#members, (other) => other !== member);
        const lost = error.kind === "connection-lost";
        if (sent && error.status !== 421 && !(options.repeatable && (lost || error.kind === "not-primary")))
          throw error;
        if (lost && !revisited.has(member)) queue.push(member);
        else failures.push(error);
        revisited.add(member);
        queue = toFront(queue, ({ address }) => withoutScheme(address) === withoutScheme(error.primaryAddress ?? ""));
      }
    }
    throw combine(failures);
  }

  close(): void {
    for (const member of this.#members) member.close();
  }
}

const withoutScheme = (address: string) => address.replace(/^https?:\/\/|\/$/g, "");

function toFront<T>(items: readonly T[], wanted: (item: T) => boolean): T[] {
  return [...items.filter(wanted), ...items.filter((item) => !wanted(item))];
}

function combine(failures: readonly TypeDBError[]): TypeDBError {
  const [first, ...rest] = failures;
  if (first && rest.length === 0) return first;
  const kind = first && rest.every((other) => other.kind === first.kind) ? first.kind : "unreachable";
  const lines = failures.map(({ message }) => `- ${message}`);
  return new TypeDBError(kind, ["No address could serve the request:", ...lines].join("\n"));
}
