import { randomBytes } from "node:crypto";
import { type Client, createClient } from "@/lib/api-client/create-client";

export interface Credentials {
  id: string;
  password: string;
}

export function newCredentials(id: string): Credentials {
  return { id, password: randomBytes(24).toString("base64url") };
}

/** A user of the API that keeps its cookie as a browser does: a token could not like or comment. */
export class Account {
  readonly api: Client;
  private setCookie = "";

  constructor(
    private readonly baseUrl: string,
    readonly credentials: Credentials,
  ) {
    this.api = createClient({
      baseUrl,
      headers: () => ({ cookie: this.setCookie.replace(/;.*/, "") }),
      fetch: async (address, init) => {
        const response = await fetch(address, init);
        this.setCookie = response.headers.get("set-cookie") ?? this.setCookie;
        return response;
      },
    });
  }

  async signUp(fullName: string, headline: string): Promise<void> {
    const { id } = this.credentials;
    await this.api.signUp({ body: { ...this.credentials, fullName, email: `${id}@example.org` } });
    await this.api.changeUser({ params: { id }, body: { headline } });
  }

  /** The `Set-Cookie` of a further sign-in, which a browser can end without ending this one. */
  async signInBrowser(userAgent: string): Promise<string> {
    const browser = new Account(this.baseUrl, this.credentials);
    await browser.api.signIn({ body: this.credentials, headers: { "user-agent": userAgent } });
    return browser.setCookie;
  }
}
