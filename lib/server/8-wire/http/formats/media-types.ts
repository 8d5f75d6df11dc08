export const JSON_TYPE = "application/json";
export const PRETTY_TYPE = "application/pretty+json";
export const XML_TYPE = "application/xml";
export const TEXT_XML_TYPE = "text/xml";
export const CSV_TYPE = "text/csv";
export const FORM_TYPE = "application/x-www-form-urlencoded";

export function isXmlType(mediaType: string | undefined): boolean {
  return mediaType === XML_TYPE || mediaType === TEXT_XML_TYPE;
}

export function utf8Type(mediaType: string): string {
  return `${mediaType}; charset=utf-8`;
}
