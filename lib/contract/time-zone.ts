import * as z from "zod";
import { violation } from "./violations";

/** A name such as "Europe/Berlin". A bare offset would ignore summer time. */
function isTimeZone(timeZone: string): boolean {
  try {
    return /^[a-z]/i.test(new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone);
  } catch {
    return false;
  }
}

export const timeZoneSchema = z.string().max(64).refine(isTimeZone, violation("timeZone"));
