import type { Command, Option } from "./command";
import { requireClone } from "./setup/require-clone";

const WHICH_DATABASE = `Run it with the server's DATA_DIR or DATABASE_URL, as the user that runs the server.
The server may be running or stopped.`;

const SERVING_OPTIONS: readonly Option[] = [
  { name: "host", value: "address", setting: "HOST", summary: "0.0.0.0 serves the network" },
  { name: "port", value: "number", setting: "PORT", summary: "The port to listen on" },
  { name: "open", summary: "Open the browser once it serves" },
];

export const COMMANDS: readonly Command[] = [
  {
    name: "start",
    operands: [],
    options: SERVING_OPTIONS,
    summary: "Set up what is missing and serve the production build (the default)",
    load: () => import("./commands/start"),
  },
  {
    name: "classroom",
    operands: [],
    options: SERVING_OPTIONS,
    defaults: { HOST: "0.0.0.0" },
    summary: "Start, and serve the whole network unless HOST is set",
    load: () => import("./commands/start"),
  },
  {
    name: "demo",
    operands: [],
    options: SERVING_OPTIONS,
    ignoresSettingsFile: true,
    summary: "Serve a throwaway install, with an example class in the middle of a replay",
    details: `It prints two links, which sign you in as the game's host or as a player.
Its data is in a temporary folder, and is erased when it stops.
Of the settings it reads only HOST and PORT (3300, or a free one if that is taken),
and of the settings file only the proxy and certificates for its install.`,
    load: () => import("./commands/demo"),
  },
  {
    name: "dev",
    operands: [],
    options: SERVING_OPTIONS,
    summary: "Serve the sources and reload on change",
    load: (): ReturnType<Command["load"]> => {
      requireClone("dev");
      return import("./commands/dev");
    },
  },
  {
    name: "test",
    operands: [],
    ignoresSettingsFile: true,
    options: [{ name: "quick", summary: "Leave out the browser, and the tests that are slow" }],
    summary: "Set up what is missing and run every check",
    load: (): ReturnType<Command["load"]> => {
      requireClone("test");
      return import("./commands/test");
    },
  },
  {
    name: "install-tools",
    operands: [],
    ignoresSettingsFile: true,
    summary: "Install the tools for development and tests, which a start leaves out",
    load: (): ReturnType<Command["load"]> => {
      requireClone("install-tools");
      return import("./commands/install-tools");
    },
  },
  {
    name: "build",
    operands: [],
    ignoresSettingsFile: true,
    summary: "Build what is missing, without a database or a server",
    load: () => import("./commands/build"),
  },
  {
    name: "build-client",
    operands: [],
    ignoresSettingsFile: true,
    summary: "Build paperstreet/client without starting a server",
    load: () => import("./commands/build-client"),
  },
  {
    name: "import",
    operands: ["path..."],
    options: [
      {
        name: "dataset",
        value: "name",
        required: true,
        summary: "Its name or id. It is created if it is missing",
      },
      {
        name: "owner",
        value: "username",
        summary: "Whose dataset. A new one is otherwise the first admin's",
      },
      {
        name: "ticker",
        value: "ticker",
        summary: "For one file. Otherwise from the file or its name",
      },
      {
        name: "currency",
        value: "code",
        summary: "Such as USD, or GBX for pence. Otherwise from the file or the ticker",
      },
      { name: "name", value: "text", summary: "For one file: the instrument's name" },
      { name: "kind", value: "kind", summary: "STOCK, FUND or INDEX" },
      {
        name: "date-order",
        value: "order",
        summary: "DMY, MDY or YMD, where a file does not tell",
      },
      {
        name: "decimal-mark",
        value: "mark",
        summary: "POINT or COMMA, where a file does not tell",
      },
      { name: "columns", value: "json", summary: 'Such as {"close": "Last", "open": 2}' },
      {
        name: "adjustment",
        value: "kind",
        summary: "DIVIDENDS if they were taken out of earlier prices, as by yfinance; or NONE",
      },
      { name: "overwrite", summary: "Let a file replace prices that an earlier file has brought" },
      { name: "publish", summary: "Let everybody use the dataset, if no file fails" },
    ],
    summary: "Import files of prices or ECB rates, or folders of them, into a dataset",
    details: `Each file is stored whole or not at all. After a bad one it goes on, and fails at the end.\n\n${WHICH_DATABASE}`,
    load: () => import("./commands/import"),
  },
  {
    name: "backup",
    operands: ["file"],
    options: [{ name: "force", summary: "Replace the file if it exists" }],
    summary: "Write all data, secrets and pictures included, to one file",
    details: WHICH_DATABASE,
    load: () => import("./commands/backup"),
  },
  {
    name: "restore",
    operands: ["file"],
    summary: "Load a backup into a new data folder or an empty database",
    details: `It overwrites nothing. To go back to a backup, stop the server, and then:
  embedded database  rename the folder "postgres" in DATA_DIR to "postgres.old"
  your own           create an empty database, and name it in DATABASE_URL
Then restore, and start the server with the same settings.`,
    load: () => import("./commands/restore"),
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
