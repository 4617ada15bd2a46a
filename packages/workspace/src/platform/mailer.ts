import type { Settings } from "./settings.ts";

export interface Mail {
  readonly to: string;
  readonly subject: string;
  readonly text: string;
}

export type Mailer = (mail: Mail) => Promise<void>;

export function createMailer({ SMTP_URL, MAIL_FROM, TYPELOOM_URL }: Settings): Mailer | undefined {
  if (!SMTP_URL) return undefined;
  const from = MAIL_FROM ?? `Typeloom <no-reply@${new URL(TYPELOOM_URL).hostname}>`;
  return async (mail) => {
    const { createTransport } = await import("nodemailer");
    await createTransport(SMTP_URL).sendMail({ ...mail, from });
  };
}
