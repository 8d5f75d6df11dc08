import type { Dice } from "../../invented/dice";
import type { Calendar } from "./calendar";
import type { Newsroom } from "./newsroom";

/** What the parts of the generator share. */
export interface World {
  calendar: Calendar;
  /** For what belongs to no one company. */
  dice: Dice;
  newsroom: Newsroom;
}
