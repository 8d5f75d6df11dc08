import type { Language } from "@/lib/contract/language";
import type { Slip } from "@/lib/contract/rosters";
import { translatorFor } from "@/lib/server/1-runtime/answers/translator";
import { hashPassword } from "../accounts/passwords";
import { easyPassword } from "./easy-password";

export interface SlipHolder {
  id: string;
  fullName: string | null;
  language: Language;
}

export interface DrawnSlip {
  slip: Omit<Slip, "section">;
  passwordHash: string;
}

/** Draws a password for each. They are hashed one by one, so that sign-ins need not wait behind a class. */
export async function drawSlips(holders: SlipHolder[]): Promise<DrawnSlip[]> {
  const drawn: DrawnSlip[] = [];
  for (const { id, fullName, language } of holders) {
    const t = translatorFor(language);
    const labels = {
      address: t("slip.address"),
      id: t("slip.id"),
      password: t("slip.password"),
      advice: t("slip.advice"),
    };
    const password = easyPassword();
    drawn.push({
      slip: { id, fullName, password, labels },
      passwordHash: await hashPassword(password),
    });
  }
  return drawn;
}
