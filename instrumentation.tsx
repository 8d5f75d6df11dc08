// A .tsx file, because the production build looks at no other kind: see next.config.mjs.
import type { Instrumentation } from "next";
import { pageServices } from "@/app/page-services";
import { REQUEST_ID_HEADER } from "@/lib/server/1-runtime/requests/gateway-headers";

/** Of a page. The route wrapper catches and logs the API's errors. */
export const onRequestError: Instrumentation.onRequestError = (error, { headers }) => {
  pageServices().logPageError(error, headers[REQUEST_ID_HEADER]);
};
