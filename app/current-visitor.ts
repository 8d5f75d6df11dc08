import { headers } from "next/headers";
import { cache } from "react";
import { pageVisitor } from "@/lib/server/accounts/page-visitor";

/** Looked up once for each request, however many parts of the page ask. */
export const currentVisitor = cache(async () => pageVisitor(await headers()));
