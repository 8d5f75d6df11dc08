import { headers } from "next/headers";
import { cache } from "react";
import { pageVisitor } from "@/lib/server/accounts/page-visitor";
import { noteRequest } from "@/lib/server/runtime/open-requests";

/** Looked up once for each request, however many parts of the page ask. */
export const currentVisitor = cache(async () => {
  const sent = await headers();
  const visitor = await pageVisitor(sent);
  noteRequest(sent, { userId: visitor.user?.id });
  return visitor;
});
