// The HTTP server sets or removes these on every request, so a client cannot forge them.

/** The client's IPv4 address or IPv6 /64: the socket's other end, or what a trusted proxy says. */
export const CLIENT_HEADER = "x-paperstreet-client";

/** A trusted proxy's id for the request, or a new one. */
export const REQUEST_ID_HEADER = "x-request-id";

/** The format suffix (`json`, `xml` or `csv`) that was taken off an API path. */
export const FORMAT_HEADER = "x-paperstreet-format";
