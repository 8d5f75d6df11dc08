"use client";

import clsx from "clsx";
import { Pause, Play } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import { Fragment, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Menu, MenuChoices, MenuSeparator } from "@/components/ui/menu";
import { hasLink } from "@/lib/client/api/links";
import { MIN_SECONDS_PER_DAY, PAUSE_SETTINGS, type PauseSettings } from "@/lib/contract/clock";
import type { GameResource } from "@/lib/contract/games";
import { useAskingClock } from "./use-asking-clock";

const SECONDS_PER_DAY = [MIN_SECONDS_PER_DAY, 1, 2, 3, 5, 10, 30, 60, 300, 3_600, 86_400];
const UNITS = [
  { unit: "hour", seconds: 3_600 },
  { unit: "minute", seconds: 60 },
];

function useDurationText(): (seconds: number, unitDisplay: "narrow" | "long") => string {
  const formatter = useFormatter();
  return (total, unitDisplay) => {
    const { unit = "second", seconds = 1 } = UNITS.find((of) => total % of.seconds === 0) ?? {};
    return formatter.number(total / seconds, { style: "unit", unit, unitDisplay });
  };
}

/** Those that can happen in the game. */
function pausesOf(game: GameResource): (keyof PauseSettings)[] {
  const canHappen = {
    pauseAtBigNews: hasLink(game, "news"),
    pauseEveryFiveYears: game.income !== null,
    pauseAfterCrash: game.income !== null && game.benchmarkId !== null,
  };
  return PAUSE_SETTINGS.filter((name) => canHappen[name]);
}

/** Runs or pauses a replay. Choosing a speed does neither. */
export function RunControls({
  game,
  compact,
}: {
  game: GameResource;
  compact?: boolean;
}): ReactNode {
  const t = useTranslations("frame.clock");
  const tPause = useTranslations("lesson.setting");
  const tTimetable = useTranslations("timetable.run");
  const durationText = useDurationText();
  const { send, pending, question } = useAskingClock(game);
  const [asksToRun, setAsksToRun] = useState(false);
  const { running, secondsPerDay, nextStepAt } = game.clock;
  if (secondsPerDay === null) return null;

  const willRun = pending?.running ?? running;
  const speed = t("speed", { period: game.period });
  const Icon = running ? Pause : Play;
  // A host may take "Run" for the timetable's start, and would spend the term's prices in minutes.
  const isTimetabled = !running && nextStepAt !== undefined;
  return (
    <>
      <Button
        size="sm"
        variant={isTimetabled ? "secondary" : "primary"}
        onClick={() => (isTimetabled ? setAsksToRun(true) : send({ running: !running }))}
      >
        <Icon aria-hidden />
        <span className={clsx(compact && "max-sm:sr-only")}>{t(running ? "pause" : "run")}</span>
      </Button>
      <Menu
        trigger={
          <Button size="sm" title={speed}>
            <span className="sr-only">{speed} </span>
            {durationText(secondsPerDay, "narrow")}
          </Button>
        }
      >
        {pausesOf(game).map((name) => (
          <Fragment key={name}>
            <MenuChoices
              label={tPause(name)}
              value={game[name] ? "on" : "off"}
              options={["on", "off"].map((value) => ({ value, label: tPause(value) }))}
              onChange={(value) => send({ [name]: value === "on" })}
            />
            <MenuSeparator />
          </Fragment>
        ))}
        <MenuChoices
          label={speed}
          value={String(secondsPerDay)}
          options={SECONDS_PER_DAY.map((seconds) => ({
            value: String(seconds),
            label: durationText(seconds, "long"),
          }))}
          onChange={(seconds) => send({ secondsPerDay: Number(seconds), running: willRun })}
        />
      </Menu>
      {asksToRun && (
        <ConfirmDialog
          title={tTimetable("question")}
          description={tTimetable("text")}
          confirmLabel={t("run")}
          onConfirm={() => Promise.resolve(send({ running: true }))}
          onClose={() => setAsksToRun(false)}
        />
      )}
      {question}
    </>
  );
}
