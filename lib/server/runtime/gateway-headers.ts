// The HTTP server in front of Next.js sets or removes these on every request, so a client cannot
// forge them.

/** The address of the socket's other end, which a route handler cannot otherwise see. */
export const PEER_HEADER = "x-paperstreet-peer";

/** The real method of an API request that arrives as OPTIONS because Next.js would refuse it. */
export const METHOD_HEADER = "x-paperstreet-method";

/** The format suffix (`json`, `xml` or `csv`) that was taken off an API path. */
export const FORMAT_HEADER = "x-paperstreet-format";
