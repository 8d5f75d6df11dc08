import { randomInt } from "node:crypto";

/** Short, harmless, and much the same in all four languages. */
const WORDS =
  `album alpha amber anorak apollo aqua arena aroma atlas atom audio avocado bagel bamboo
  banjo basil bingo bison bonsai bravo cactus camel canal canoe cargo cello cobra cocoa comet condor
  coral cosmos delta denim dingo disco domino dragon echo falcon festival fiesta fjord flora focus
  fossil gala gecko genius golf guitar halo helium hobby hockey hotel igloo iris jade jaguar jazz judo
  jumbo karate kayak kilo kiwi koala lagoon laser lava lemon lemur lilac lion logo lotus magma mango
  maple marina melon menu metro mimosa mosaic motor nectar neon nova oasis ocean olive omega opal opera
  orbit orca panda papaya pasta pelican pepper piano pilot pixel pizza planet polar pony puma puzzle
  radar radio robot rodeo safari salsa samba saturn sofa solar tango taxi tempo tennis tiger tulip
  turbo violin`.split(/\s+/);

/** Such as "tiger-mango-piano-42": one of over 100 million. No digit can be taken for a letter. */
export function easyPassword(): string {
  const words = Array.from({ length: 3 }, () => WORDS[randomInt(WORDS.length)]);
  return `${words.join("-")}-${randomInt(2, 10)}${randomInt(2, 10)}`;
}
