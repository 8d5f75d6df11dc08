import { randomBytes } from "node:crypto";
import type { Interceptor } from "@/lib/server/8-wire/server/http-server";
import type { Account } from "./account";

/** Unguessable links that sign a browser in. Only the demo's server has them. */
export class Entrances {
  private readonly byPath = new Map<string, { account: Account; page: string }>();

  /** Answers the link's path. */
  add(account: Account, page: string): string {
    const path = `/demo/${randomBytes(16).toString("hex")}`;
    this.byPath.set(path, { account, page });
    return path;
  }

  readonly intercept: Interceptor = ({ method, url = "", headers }, response) => {
    const entrance = method === "GET" && this.byPath.get(url);
    if (!entrance) return false;
    const { account, page } = entrance;
    void account
      .signInBrowser(headers["user-agent"] ?? "")
      .then(
        (cookie) => ({ location: page, "set-cookie": cookie }),
        // The visitor has deleted the account.
        () => ({ location: "/sign-up" }),
      )
      .then((answer) => response.writeHead(303, { ...answer, "cache-control": "no-store" }).end());
    return true;
  };
}
