import type { Connection } from "@typeloom/workspace/environments";
import { Field, type FormValues, Input, Textarea } from "@/ui/form.tsx";

export function ConnectionFields() {
  return (
    <>
      <Field label="HTTP address" hint="For a cluster, list each member's, with commas between.">
        <Input name="addresses" required placeholder="https://typedb.example.com:8000" autoComplete="off" />
      </Field>
      <Field label="Database">
        <Input name="databaseName" required autoComplete="off" />
      </Field>
      <div className="grid grid-cols-2 gap-3">
        <Field label="User name">
          <Input name="username" required defaultValue="admin" autoComplete="off" />
        </Field>
        <Field label="Password">
          <Input name="password" type="password" required autoComplete="new-password" />
        </Field>
      </div>
      <Field label="CA certificate" hint="Only for a server whose certificate a private authority signed.">
        <Textarea name="ca" rows={2} placeholder="-----BEGIN CERTIFICATE-----" className="font-mono text-xs" />
      </Field>
    </>
  );
}

export function readConnection({ text }: FormValues): Connection {
  return {
    addresses: text("addresses"),
    databaseName: text("databaseName"),
    username: text("username"),
    password: text("password"),
    ca: text("ca").trim() || undefined,
  };
}
