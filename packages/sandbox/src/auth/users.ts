import { isIdentifier } from "@typeloom/typeql";
import { SandboxError } from "../errors.ts";
import type { Storage } from "../persistence/storage.ts";
import { Queue } from "../runtime/queue.ts";
import { hashPassword, verifyPassword } from "./passwords.ts";

const LONGEST_NAME = 255;

export function notPermitted(): SandboxError {
  return new SandboxError("SRV2", "This user is not allowed to do that.", 403);
}

/** The accounts of a sandbox. The administrator manages all of them, and anyone else only their own. */
export class Users {
  private readonly changes = new Queue();

  private constructor(
    private readonly storage: Storage,
    private readonly hashes: Map<string, string>,
    private readonly administrator: string,
  ) {}

  /** A `password` that is given wins over a stored one, so a lost password never locks anyone out of their data. */
  static async load(storage: Storage, administrator = "admin", password?: string): Promise<Users> {
    const users = new Users(storage, storage.users(), administrator);
    if (password !== undefined || !users.hashes.has(administrator)) {
      await users.setPassword(administrator, password ?? "password");
    }
    return users;
  }

  async verify(username: string, password: string): Promise<void> {
    const hash = this.hashes.get(username);
    if (hash && (await verifyPassword(password, hash)) && this.hashes.get(username) === hash) return;
    throw new SandboxError("AUT1", "The user name or the password is wrong.", 401);
  }

  list(caller: string): string[] {
    this.permit(caller);
    return [...this.hashes.keys()];
  }

  get(caller: string, username: string): string {
    this.permit(caller, username);
    this.requireUser(username, "SRV4");
    return username;
  }

  create(caller: string, username: string, password: string): Promise<void> {
    return this.changes.run(() => {
      this.permit(caller);
      if (!isIdentifier(username) || username.length > LONGEST_NAME) {
        throw new SandboxError("USC1", `'${username}' cannot name a user. Use letters, digits, '-' and '_'.`);
      }
      if (this.hashes.has(username)) throw new SandboxError("USC2", `The user '${username}' exists already.`);
      return this.setPassword(username, password);
    });
  }

  update(caller: string, username: string, password: string): Promise<void> {
    return this.changes.run(() => {
      this.permit(caller, username);
      this.requireUser(username, "USU4");
      return this.setPassword(username, password);
    });
  }

  delete(caller: string, username: string): Promise<void> {
    return this.changes.run(async () => {
      this.permit(caller, username);
      if (username === this.administrator) throw new SandboxError("USD1", "The administrator cannot be deleted.");
      this.requireUser(username, "USD3");
      await this.storage.saveUser(username, undefined);
      this.hashes.delete(username);
    });
  }

  private async setPassword(username: string, password: string): Promise<void> {
    const hash = await hashPassword(password);
    await this.storage.saveUser(username, hash);
    this.hashes.set(username, hash);
  }

  private permit(caller: string, subject?: string): void {
    if (caller !== this.administrator && caller !== subject) throw notPermitted();
  }

  private requireUser(username: string, code: string): void {
    if (!this.hashes.has(username)) throw new SandboxError(code, `There is no user '${username}'.`, 404);
  }
}
