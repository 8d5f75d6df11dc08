import type { Rendering } from "./choose-rendering";
import { isXmlType } from "./media-types";
import { xmlOf } from "./xml";

/** A value as JSON, or as XML under an element of that name. */
export function documentOf(
  rootName: string,
  value: object,
  { mediaType, pretty }: Rendering,
): string {
  if (isXmlType(mediaType)) return xmlOf(rootName, JSON.stringify(value), pretty);
  return JSON.stringify(value, null, pretty ? 2 : 0);
}
