import clsx from "clsx";
import type { ReactNode } from "react";
import type { UserResource } from "@/lib/contract/users";

const SIZES = { sm: "size-8 text-xs", lg: "size-20 text-2xl" };

interface AvatarProps {
  user: Pick<UserResource, "id" | "fullName" | "profileImg">;
  size?: keyof typeof SIZES;
  /** Empty where the user's name stands beside it. */
  alt?: string;
}

export function Avatar({ user, size = "sm", alt = "" }: AvatarProps): ReactNode {
  const shape = clsx("shrink-0 rounded-full", SIZES[size]);
  if (user.profileImg) {
    return <img src={user.profileImg} alt={alt} className={clsx(shape, "object-cover")} />;
  }
  const words = (user.fullName ?? user.id).split(/\s+/).slice(0, 2);
  return (
    <span
      aria-hidden
      className={clsx(
        shape,
        "grid place-items-center overflow-hidden bg-accent-soft font-semibold text-accent uppercase",
      )}
    >
      {words.map(([initial]) => initial).join("")}
    </span>
  );
}
