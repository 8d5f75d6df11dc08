"use client";

import { CircleUserRound, Database, Languages, LogOut, Shield, UserRound } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Avatar } from "@/components/ui/avatar";
import { Button } from "@/components/ui/button";
import { Menu, MenuChoices, MenuItem, MenuLink, MenuSeparator } from "@/components/ui/menu";
import { useSession } from "@/lib/client/account/session";
import { api } from "@/lib/client/api/api";
import { useErrorText } from "@/lib/client/api/use-error-text";
import {
  applyTheme,
  saveVisitorLocale,
  THEMES,
  type Theme,
} from "@/lib/client/browser/preferences";
import { toast } from "@/lib/client/browser/toast";
import { profilePath } from "@/lib/client/market/page-paths";
import { LANGUAGES, localeOf } from "@/lib/contract/language";
import { signOutContract, type UserResource } from "@/lib/contract/users";

/** Kept outside the menu's content, which is unmounted while the menu is closed. */
function useThemeChoices(initial: Theme): ReactNode {
  const t = useTranslations("frame.theme");
  const [theme, setTheme] = useState(initial);
  return (
    <MenuChoices
      label={t("label")}
      options={THEMES.map((value) => ({ value, label: t(value) }))}
      value={theme}
      onChange={(chosen) => {
        setTheme(chosen);
        applyTheme(chosen);
      }}
    />
  );
}

export function VisitorMenu({ theme }: { theme: Theme }): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const themeChoices = useThemeChoices(theme);
  return (
    <Menu
      trigger={
        <Button variant="ghost" size="icon" aria-label={t("frame.visitorMenu")}>
          <Languages aria-hidden />
        </Button>
      }
    >
      <MenuChoices<string>
        label={t("frame.language")}
        options={LANGUAGES.map((language) => ({
          value: localeOf(language),
          label: <span lang={localeOf(language)}>{t(`common.language.${language}`)}</span>,
        }))}
        value={useLocale()}
        onChange={(locale) => {
          saveVisitorLocale(locale);
          router.refresh();
        }}
      />
      <MenuSeparator />
      {themeChoices}
    </Menu>
  );
}

export function UserMenu({ user, theme }: { user: UserResource; theme: Theme }): ReactNode {
  const t = useTranslations("frame");
  const errorText = useErrorText();
  const { restartAt } = useSession();
  const themeChoices = useThemeChoices(theme);
  const signOut = (): void => {
    api(signOutContract, {}).then(
      () => restartAt("/"),
      (error: unknown) => toast.error(errorText(error)),
    );
  };
  return (
    <Menu
      trigger={
        <button type="button" aria-label={t("userMenu")} className="shrink-0 rounded-full">
          <Avatar user={user} />
        </button>
      }
    >
      <div className="px-2.5 py-1.5">
        <p className="truncate font-semibold">{user.fullName ?? user.id}</p>
        {user.fullName && <p className="truncate text-xs text-muted">{user.id}</p>}
      </div>
      <MenuLink href={profilePath(user.id)}>
        <CircleUserRound aria-hidden /> {t("profile")}
      </MenuLink>
      <MenuLink href="/account">
        <UserRound aria-hidden /> {t("account")}
      </MenuLink>
      {!user.pupil && (
        <MenuLink href="/datasets">
          <Database aria-hidden /> {t("datasets")}
        </MenuLink>
      )}
      {user.role === "ADMIN" && (
        <MenuLink href="/admin">
          <Shield aria-hidden /> {t("admin")}
        </MenuLink>
      )}
      <MenuSeparator />
      {themeChoices}
      <MenuSeparator />
      <MenuItem onSelect={signOut}>
        <LogOut aria-hidden /> {t("signOut")}
      </MenuItem>
    </Menu>
  );
}
