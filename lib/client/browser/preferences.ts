// These are cookies so that the server can draw the first page with them.
export const THEME_COOKIE = "ps_theme";
export const GAME_COOKIE = "ps_game";
const LANGUAGE_COOKIE = "ps_lang";
const YEAR_SECONDS = 365 * 24 * 60 * 60;

export const THEMES = ["system", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

function saveCookie(name: string, value: string): void {
  document.cookie = `${name}=${value}; Path=/; Max-Age=${YEAR_SECONDS}; SameSite=Lax`;
}

export function themeOf(cookie: string | undefined): Theme {
  return THEMES.find((theme) => theme === cookie) ?? "system";
}

export function applyTheme(theme: Theme): void {
  saveCookie(THEME_COOKIE, theme);
  document.documentElement.dataset.theme = theme;
}

export function saveVisitorLocale(locale: string): void {
  saveCookie(LANGUAGE_COOKIE, locale);
}

export function rememberGame(userId: string, gameId: string): void {
  saveCookie(GAME_COOKIE, `${userId}.${gameId}`);
}

/** The next user of a shared computer does not inherit the last one's game. */
export function rememberedGameOf(
  cookie: string | undefined,
  userId: string | undefined,
): string | undefined {
  const [owner, gameId] = cookie?.split(".") ?? [];
  return gameId && owner === userId ? gameId : undefined;
}
