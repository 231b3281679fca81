/** Where a US keyboard has each character. */

/** A key, by the code that Linux gives it, and what it types without Shift and with it. */
export interface CharacterKey {
  readonly code: number;
  readonly plain: string;
  readonly shifted: string;
}

const ROWS = [
  { firstCode: 2, plain: "1234567890-=", shifted: "!@#$%^&*()_+" },
  { firstCode: 16, plain: "qwertyuiop[]", shifted: "QWERTYUIOP{}" },
  { firstCode: 30, plain: "asdfghjkl;'`", shifted: 'ASDFGHJKL:"~' },
  { firstCode: 43, plain: "\\zxcvbnm,./", shifted: "|ZXCVBNM<>?" },
];

const KEYS = ROWS.flatMap(({ firstCode, plain, shifted }) =>
  [...plain].map((_, at) => ({ code: firstCode + at, plain: plain[at], shifted: shifted[at] }))
);

/** The key that types a character, if there is one. The space bar does not count. */
export function keyOfCharacter(character: string): CharacterKey | undefined {
  return KEYS.find(({ plain, shifted }) => character === plain || character === shifted);
}
