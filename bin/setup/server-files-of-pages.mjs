/** All that pages may load of lib/server. Anything more would be a second copy of the server. */
export const SERVER_FILES_OF_PAGES = [
  "lib/server/1-runtime/process/process-wide",
  "lib/server/1-runtime/requests/gateway-headers",
];
