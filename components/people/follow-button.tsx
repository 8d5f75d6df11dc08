"use client";

import { UserMinus, UserPlus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { hasLink } from "@/lib/client/api/links";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { useSetFollowing } from "@/lib/client/community/people-queries";
import type { UserResource } from "@/lib/contract/users";

interface FollowButtonProps {
  user: Pick<UserResource, "id" | "links">;
  size?: "sm" | "md";
}

export function FollowButton({ user, size = "md" }: FollowButtonProps): ReactNode {
  const t = useTranslations("people");
  const errorText = useErrorText();
  const { mutate, isPending } = useSetFollowing(user.id);
  const action = hasLink(user, "unfollow") ? "unfollow" : "follow";
  if (!hasLink(user, action)) return null;
  const Icon = action === "follow" ? UserPlus : UserMinus;
  return (
    <Button
      size={size}
      variant={action === "follow" && size === "md" ? "primary" : "secondary"}
      busy={isPending}
      aria-label={t(`${action}Label`, { id: user.id })}
      onClick={() =>
        mutate(action === "follow", { onError: (error) => toast.error(errorText(error)) })
      }
    >
      {!isPending && <Icon aria-hidden />}
      {t(action)}
    </Button>
  );
}
