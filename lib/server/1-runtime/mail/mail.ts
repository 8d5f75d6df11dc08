import { createTransport } from "nodemailer";
import { SECOND_MS } from "@/lib/domain/time/time";
import type { MailSettings } from "../process/settings";

const TIMEOUT_MS = 30 * SECOND_MS;

export interface Mail {
  to: string;
  subject: string;
  text: string;
}

/** Resolves once the mail server has accepted it. */
export async function sendMail({ smtpUrl, from }: MailSettings, mail: Mail): Promise<void> {
  const transport = createTransport({
    url: smtpUrl,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
  try {
    // The header keeps out-of-office replies away.
    await transport.sendMail({ from, ...mail, headers: { "Auto-Submitted": "auto-generated" } });
  } finally {
    transport.close();
  }
}
