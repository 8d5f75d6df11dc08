"use client";

import { ImageOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Avatar } from "@/components/ui/avatar";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { FileDrop } from "@/components/ui/file-drop";
import { Notice } from "@/components/ui/notice";
import { ProgressBar } from "@/components/ui/progress-bar";
import { MEGABYTE } from "@/lib/client/forms/use-size-fault";
import { MAX_PICTURE_BYTES, type UserResource } from "@/lib/contract/users";
import { usePicture } from "./use-picture";

const PICTURE_TYPES = "image/jpeg,image/png,image/webp,image/gif,image/avif";

/** The server judges a file by its content, so one that this browser cannot draw may still be sent. */
function Preview({ url, alt }: { url: string; alt: string }): ReactNode {
  const [isBroken, setBroken] = useState(false);
  return (
    <span className="grid size-20 shrink-0 place-items-center overflow-hidden rounded-full bg-subtle text-muted ring-2 ring-accent">
      {isBroken ? (
        <ImageOff aria-hidden />
      ) : (
        <img src={url} alt={alt} className="size-20 object-cover" onError={() => setBroken(true)} />
      )}
    </span>
  );
}

export function PictureCard({ user }: { user: UserResource }): ReactNode {
  const t = useTranslations("account.picture");
  const { draft, progress, isRemoving, error, choose, discard, save, remove } = usePicture();
  const { profileImg } = user;
  return (
    <Card title={t("title")}>
      <div className="flex flex-col gap-3">
        {user.nameLocked ? (
          <div className="flex items-center gap-4">
            <Avatar user={user} size="lg" alt={t("current")} />
            <p className="text-muted">{t("locked")}</p>
          </div>
        ) : (
          <FileDrop
            label={t(profileImg ? "replace" : "choose")}
            hint={t("hint", { megabytes: MAX_PICTURE_BYTES / MEGABYTE })}
            accept={PICTURE_TYPES}
            onFiles={([file]) => file && choose(file)}
          >
            {draft ? (
              <Preview key={draft.url} url={draft.url} alt={t("preview")} />
            ) : (
              <Avatar user={user} size="lg" alt={t("current")} />
            )}
          </FileDrop>
        )}
        {progress !== null && <ProgressBar label={t("uploading")} fraction={progress} />}
        <Notice tone="error">{error}</Notice>
        {draft && (
          <div className="flex flex-wrap items-center gap-2">
            <Button variant="primary" busy={progress !== null} onClick={() => save(draft.file)}>
              {t("save")}
            </Button>
            <Button disabled={progress !== null} onClick={discard}>
              {t("discard")}
            </Button>
            <p role="status" className="text-[13px] text-muted wrap-anywhere">
              {t("unsaved", { name: draft.file.name })}
            </p>
          </div>
        )}
        {!draft && profileImg && (
          <Button busy={isRemoving} className="sm:self-start" onClick={() => remove(profileImg)}>
            {t("remove")}
          </Button>
        )}
      </div>
    </Card>
  );
}
