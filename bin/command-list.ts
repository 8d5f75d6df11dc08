export interface Command {
  /** One word, or a group and a word. */
  name: string;
  /** The names of its arguments, all of which are required. */
  operands: readonly string[];
  summary: string;
  /** What its own help adds to the summary. */
  details?: string;
  /** Loaded on demand, so that one command does not pay for another's imports. */
  load: () => Promise<{ run: (...operands: string[]) => Promise<void> }>;
}

const WHICH_DATABASE = `Run it with the server's DATA_DIR or DATABASE_URL, as the user that runs the server.
The server may be running or stopped.`;

export const COMMANDS: readonly Command[] = [
  {
    name: "start",
    operands: [],
    summary: "Set up what is missing and serve the production build (the default)",
    load: () => import("./commands/start"),
  },
  {
    name: "dev",
    operands: [],
    summary: "Serve the sources and reload on change",
    load: () => import("./commands/dev"),
  },
  {
    name: "test",
    operands: [],
    summary: "Set up what is missing and run every check",
    load: () => import("./commands/test"),
  },
  {
    name: "build-client",
    operands: [],
    summary: "Build paperstreet/client without starting a server",
    load: () => import("./commands/build-client"),
  },
  {
    name: "verify",
    operands: [],
    summary: "Rebuild every balance and position from the ledger, and fail on any difference",
    details: WHICH_DATABASE,
    load: () => import("./commands/verify"),
  },
  {
    name: "admin create",
    operands: ["username"],
    summary: "Create an admin, and print a generated password",
    details: WHICH_DATABASE,
    load: () => import("./commands/admin-create"),
  },
  {
    name: "admin reset-password",
    operands: ["username"],
    summary: "Give any user a generated password, and sign their devices out",
    details: WHICH_DATABASE,
    load: () => import("./commands/admin-reset-password"),
  },
];
