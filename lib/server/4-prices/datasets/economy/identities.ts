import type { Trade } from "@/lib/domain/economy/trade";
import { Dice } from "../../invented/dice";
import { COMPANIES, NAME_ENDS } from "../../invented/invented-companies";
import { oneOf } from "./chance";

export interface Identity {
  ticker: string;
  name: string;
  trade: Trade;
}

/** These join the first generator's 24. Each name ends with its trade. */
const MORE_NAMES = {
  GIZMOB: "Gizmobble Gadgets",
  PADLOK: "Padlockery Security",
  JOYSTK: "Joystickle Games",
  WARBLE: "Warbletoot Music",
  SQUEAK: "Squeakyhop Sneakers",
  LOOPDE: "Loopdewhoop Parks",
  VROOMY: "Vroomykins Cars",
  SUDSYB: "Sudsybubb Soaps",
  WAGGLE: "Wagglemunch Petfood",
  SUNNYG: "Sunnyglint Solar",
  KACHNG: "Kachingle Payments",
  BORROW: "Borrowbury Leasing",
  MOLARO: "Molaroo Dental",
  PETRID: "Petridoodle Biotech",
  WHOOSH: "Whooshbundle Parcels",
  BOXWOB: "Boxwobble Packaging",
};

/** Six letters each, which make the ticker. Forty years use about 25. */
const LATER_STARTS = `
  Bamble Boggle Bumble Cobble Crinko Dabble Dingle Doodle Fiddle Fluffo Frizzo Fumble Giggle Gobble
  Gurgle Hobble Huddle Jangle Jiggle Jumble Kerplo Kibble Mingle Muddle Nibble Niffle Noodle Nuzzle
  Paddle Pebble Piffle Plinko Puddle Quirko Razzle Riddle Ruffle Rumble Sizzle Skiddo Sprogo Tangle
  Tickle Tinkle Toddle Tootle Tumble Twizzo Waddle Waffle Wiggle Womble Yabble Yodelo Zizzle Zonkle`
  .trim()
  .split(/\s+/);

function tradeWordOf(name: string): string {
  return name.slice(name.lastIndexOf(" ") + 1);
}

export const FOUNDERS: readonly Identity[] = [
  ...COMPANIES.map(({ ticker, name }) => ({ ticker, name })),
  ...Object.entries(MORE_NAMES).map(([ticker, name]) => ({ ticker, name })),
].map((named) => ({ ...named, trade: tradeWordOf(named.name).toUpperCase() as Trade }));

/** Names a company to take another's place in its trade, until the names run out. */
export function successorNamer(
  secret: Buffer,
): (before: Omit<Identity, "ticker">) => Identity | null {
  const dice = new Dice(secret, "names");
  const starts = dice.shuffled(LATER_STARTS);
  return ({ name, trade }) => {
    const start = starts.pop();
    if (!start) return null;
    return {
      ticker: start.toUpperCase(),
      name: `${start}${oneOf(dice, NAME_ENDS)} ${tradeWordOf(name)}`,
      trade,
    };
  };
}
