// General detectors need more text than a class's names, so these go by what names look like.

const WORD = /[\p{L}\P{ASCII}]+/gu;
const SAMPLE_LENGTH = 16_000;
/** Addresses and notes stand beside the names, and some surnames are rare. */
const MIN_SHARE_OF_NAMES = 1 / 5;

/** Begins with one of the surnames that most people in China have. */
export const CHINESE_NAME =
  /^[王李张刘陈杨黄赵吴周徐孙马朱胡郭何高林罗郑梁谢宋唐许韩冯邓曹彭曾肖田董袁潘于蒋蔡余杜叶程苏魏吕丁任沈姚卢姜崔钟谭陆汪范金石廖贾夏韦付方白邹孟熊秦邱江尹薛闫段雷侯龙史陶黎贺顾毛郝龚邵万钱严覃武戴莫孔向汤欧司]\p{Script=Han}{1,3}$/u;
const CHINESE_HEADING = /^(姓名?|名字?|学号|班级|性别)$/;

/** Korean, Big5 and EUC-JP are valid GBK too, but give no common surnames. */
const SENSE_IN: Record<string, (word: string) => boolean> = {
  gbk: (word) => CHINESE_NAME.test(word) || CHINESE_HEADING.test(word),
  // Other encodings come out with half-width kana or Latin letters among the kanji.
  shift_jis: (word) => /^[\p{Script=Han}\u3000-\u30ff]{2,}$/u.test(word),
};

function wordsBeyondAscii(text: string): string[] {
  return [...new Set(text.match(WORD))].filter((word) => /\P{ASCII}/u.test(word));
}

/** GBK or Shift-JIS, if the bytes are valid in it and enough of their words could be names. */
export function eastAsianEncodingOf(bytes: Buffer): string | undefined {
  // Kana and the common kanji begin with these bytes, which alphabets such as Arabic hardly use.
  const mayBeJapanese = bytes.some((byte) => byte >= 0x81 && byte <= 0x9f);
  return Object.entries(SENSE_IN).find(([encoding, makesSense]) => {
    if (encoding === "shift_jis" && !mayBeJapanese) return false;
    const text = new TextDecoder(encoding).decode(bytes);
    const words = wordsBeyondAscii(text.slice(0, SAMPLE_LENGTH));
    const sensible = words.filter(makesSense).length;
    return !text.includes("\ufffd") && sensible > words.length * MIN_SHARE_OF_NAMES;
  })?.[0];
}

/** Another script, read as Latin, gives words with no plain letter, or with symbols in them. */
export function isGarbled(text: string): boolean {
  const words = wordsBeyondAscii(text);
  const garbled = words.filter(
    (word) =>
      /(\P{ASCII}.*?){3}/u.test(word) && (!/[a-z]/i.test(word) || /[^\p{L}\s’“”„«»–]/u.test(word)),
  );
  return garbled.length * 2 > words.length;
}
