"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Field, Input, Select } from "@/components/ui/field";
import { Fold } from "@/components/ui/fold";
import { MAX_ADDRESS_LENGTH, readTypedAddress } from "@/lib/client/address/choose-address";
import type { SharedAddress } from "@/lib/client/address/use-shared-address";

function TypedAddressForm({ choose }: Pick<SharedAddress, "choose">): ReactNode {
  const t = useTranslations("address.picker");
  const [text, setText] = useState("");
  const [fault, setFault] = useState<string>();
  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        const read = readTypedAddress(text, window.location.port);
        if ("fault" in read) return setFault(t(read.fault));
        choose(read);
        setFault(undefined);
        setText("");
      }}
    >
      <Field label={t("type")} hint={t("typeHint")} error={fault}>
        <div className="flex gap-2 max-sm:flex-col">
          <Input
            inputMode="url"
            autoCapitalize="none"
            spellCheck={false}
            maxLength={MAX_ADDRESS_LENGTH}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
          <Button type="submit">{t("use")}</Button>
        </div>
      </Field>
    </form>
  );
}

/** Shows the address that is handed out, and unfolds to change it. A configured one cannot be changed. */
export function AddressPicker({ address }: { address: SharedAddress }): ReactNode {
  const t = useTranslations("address.picker");
  const { url, network, choice, choose } = address;
  if (address.publicUrl !== null) return null;
  const cards = network.map((one) => ({
    choice: { url: one.url, card: one.card },
    label: `${new URL(one.url).host} · ${one.card} (${t(`kind.${one.kind}`)})`,
  }));
  const typed = choice && choice.card === undefined ? [{ choice, label: choice.url }] : [];
  const options = [{ choice: null, label: t("automatic") }, ...cards, ...typed];
  const chosen = options.findIndex(
    (one) => one.choice?.url === url && one.choice.card === choice?.card,
  );
  return (
    <Fold
      title={t("title")}
      summary={url ?? t("none")}
      needsAttention={url === null && address.listensOn === "CONTAINER"}
    >
      {options.length > 1 && (
        <Field label={t("pick")} hint={t("pickHint")}>
          <Select
            value={Math.max(chosen, 0)}
            onChange={({ target }) => choose(options[Number(target.value)]?.choice ?? null)}
          >
            {options.map(({ label }, place) => (
              <option key={label} value={place}>
                {label}
              </option>
            ))}
          </Select>
        </Field>
      )}
      <TypedAddressForm choose={choose} />
    </Fold>
  );
}
