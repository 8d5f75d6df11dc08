import type { Operation } from "./operations";

/** In the order of the page. A path has the first tag that fits. */
const TAGS = [
  {
    name: "Market",
    description: "Instruments, quotes, history and rates, each as one game sees them",
    paths:
      /^\/(markets|market-map|exchanges|industries|indices|products|currency-exchanges|charts|news|economy|stream)\b/,
  },
  {
    name: "Trading",
    description: "Trades, orders, portfolios and proposals",
    paths: /^\/(actions\/transactions|orders|portfolios|proposals)\b/,
  },
  {
    name: "Coursework",
    description: "Assignments, answers, marks and the gradebook",
    paths: /^\/(assignments|games\/\{id\}\/(assignments|gradebook|overview))\b/,
  },
  {
    name: "Games",
    description: "Games, their clocks, players and results",
    paths: /^\/(games|teams|pupils)\b/,
  },
  { name: "Datasets", description: "The prices that replays play", paths: /^\/(datasets|eras)\b/ },
  {
    name: "Community",
    description: "The feed, likes, comments and following",
    paths: /^\/(actions|users\/feed|users\/\{id\}\/(follow|profile))\b/,
  },
  {
    name: "Watchlist",
    description: "Watched instruments and price alerts",
    paths: /^\/(watchlist|alerts)\b/,
  },
  {
    name: "Accounts",
    description: "Users, signing in and personal tokens",
    paths: /^\/(users|images|sessions|tokens|identity|password-resets|sign-in-options)\b/,
  },
  { name: "Graph", description: "All objects through one endpoint", paths: /^\/data\b/ },
  {
    name: "Install",
    description: "Settings, the provider of prices, backups and the audit log",
    paths: /^\/(setup|settings|service-failures|provider|backups|audit-records)\b/,
  },
];
const OTHER = { name: "Service", description: "The server's health, and this description" };

export const TAG_LIST = [...TAGS, OTHER].map(({ name, description }) => ({ name, description }));

export function tagOf({ path }: Operation): string {
  return (TAGS.find(({ paths }) => paths.test(path)) ?? OTHER).name;
}
