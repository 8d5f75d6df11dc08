"use client";

import { Check } from "lucide-react";
import Link from "next/link";
import type { DropdownMenu } from "radix-ui";
import {
  cloneElement,
  createContext,
  use,
  useRef,
  useState,
  type ComponentProps,
  type FocusEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import { onDemand, useOnDemand } from "@/lib/client/browser/on-demand";

const ITEM =
  "flex min-h-9 cursor-pointer items-center gap-2.5 rounded-lg px-2.5 py-1.5 -outline-offset-2 data-highlighted:bg-subtle [&>svg]:size-4 [&>svg]:shrink-0 [&>svg]:text-muted";

const primitives = onDemand(() => import("./menu-primitives"));
const RadixContext = createContext<typeof DropdownMenu | null>(null);

function useRadix(): typeof DropdownMenu {
  const radix = use(RadixContext);
  if (!radix) throw new Error("A menu's parts belong inside a Menu");
  return radix;
}

interface MenuProps {
  /** A button. */
  trigger: ReactElement<ComponentProps<"button">>;
  align?: "start" | "end";
  children: ReactNode;
}

type Press = "pointer" | "key";

/** Takes the place of the bare trigger at its first press, so it starts open. */
function LoadedMenu(props: MenuProps & { firstPress: Press }): ReactNode {
  const { trigger, align = "end", firstPress, children } = props;
  const Radix = useRadix();
  // Radix came too late to see the key, after which it would focus the first item.
  const owesFocus = useRef(firstPress === "key");
  const focusFirstItem = ({ currentTarget }: FocusEvent<HTMLElement>): void => {
    if (!owesFocus.current) return;
    owesFocus.current = false;
    currentTarget.querySelector<HTMLElement>("[role^=menuitem]")?.focus({ preventScroll: true });
  };
  return (
    <Radix.Root defaultOpen modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          // A long one scrolls, and what scrolls must take the focus.
          tabIndex={0}
          align={align}
          sideOffset={6}
          collisionPadding={8}
          className="floating max-h-(--radix-dropdown-menu-content-available-height) max-w-[min(22rem,calc(100vw-1rem))] min-w-56 overflow-y-auto p-1.5 outline-none"
          onFocus={focusFirstItem}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

/** Only its trigger until that is first pressed. */
export function Menu(props: MenuProps): ReactNode {
  const [firstPress, setFirstPress] = useState<Press | null>(null);
  const giveUp = (): void => setFirstPress(null);
  const loaded = useOnDemand(primitives, firstPress !== null, giveUp);
  if (loaded && firstPress) {
    return (
      <RadixContext value={loaded.DropdownMenu}>
        <LoadedMenu {...props} firstPress={firstPress} />
      </RadixContext>
    );
  }
  return cloneElement(props.trigger, {
    ...primitives.prefetch,
    "aria-haspopup": "menu",
    "aria-expanded": false,
    // Enter and Space click with a count of 0.
    onClick: ({ detail }) => setFirstPress(detail === 0 ? "key" : "pointer"),
    onKeyDown: (event) => {
      if (event.key === "Escape") giveUp();
      if (event.key !== "ArrowDown") return;
      event.preventDefault();
      setFirstPress("key");
    },
    onBlur: giveUp,
  });
}

export function MenuItem(props: { onSelect: () => void; children: ReactNode }): ReactNode {
  const Radix = useRadix();
  return <Radix.Item className={ITEM} {...props} />;
}

export function MenuLink(props: { href: string; children: ReactNode }): ReactNode {
  const Radix = useRadix();
  return (
    <Radix.Item asChild className={ITEM}>
      <Link {...props} />
    </Radix.Item>
  );
}

export function MenuSeparator(): ReactNode {
  const Radix = useRadix();
  return <Radix.Separator className="my-1.5 border-t" />;
}

interface MenuChoicesProps<Value extends string> {
  label: string;
  options: readonly { value: Value; label: ReactNode }[];
  value: Value;
  onChange: (value: Value) => void;
}

export function MenuChoices<Value extends string>(props: MenuChoicesProps<Value>): ReactNode {
  const { label, options, value, onChange } = props;
  const Radix = useRadix();
  return (
    <Radix.RadioGroup aria-label={label} value={value}>
      <Radix.Label className="px-2.5 py-1 text-xs font-medium text-muted">{label}</Radix.Label>
      {options.map((option) => (
        <Radix.RadioItem
          key={option.value}
          value={option.value}
          className={ITEM}
          onSelect={() => onChange(option.value)}
        >
          <span className="min-w-0 flex-1">{option.label}</span>
          <Radix.ItemIndicator>
            <Check aria-hidden className="size-4 text-accent" />
          </Radix.ItemIndicator>
        </Radix.RadioItem>
      ))}
    </Radix.RadioGroup>
  );
}
