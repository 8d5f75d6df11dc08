import { unreadableBody, unsupportedType } from "@/lib/server/1-runtime/answers/api-error";
import { JSON_TYPE, XML_TYPE } from "../media-types";
import { bodyText } from "./body-text";
import { MAX_FORM_FIELDS } from "./limits";
import { nestFields } from "./nest-fields";

/** URLSearchParams would put U+FFFD for bytes that are not UTF-8, and so store a garbled name. */
function decoded(latin1: string, charset: string | undefined): string {
  const bytes = latin1
    .replaceAll("+", " ")
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return bodyText(Buffer.from(bytes, "latin1"), charset);
}

export function readFormBody(bytes: Buffer, charset?: string): unknown {
  const text = bytes.toString("latin1").replace(/\r?\n$/, "");
  // `curl -d` calls whatever it sends a form.
  if (/^\s*[{[]/.test(text)) throw unsupportedType(JSON_TYPE);
  if (/^\s*</.test(text)) throw unsupportedType(XML_TYPE);
  const pairs = text.split("&").filter(Boolean);
  if (pairs.length > MAX_FORM_FIELDS) {
    throw unreadableBody("body.cause.form.size", { max: MAX_FORM_FIELDS });
  }
  return nestFields(
    pairs.map((pair) => {
      const [name = "", ...value] = pair.split("=");
      return [decoded(name, charset), decoded(value.join("="), charset)];
    }),
  );
}
