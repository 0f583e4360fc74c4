// Korean syllables, and the keys that type them on the standard two-set keyboard.

const FIRST_SYLLABLE = 0xac00;
const INITIALS = 'ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ';
const VOWELS = 'ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ';
/** A syllable's number for its final counts from 1, since it may have none. */
const FINALS = 'ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ';
/** Each letter that takes two keys, followed by those keys. */
const COMPOUNDS =
  'ㅘㅗㅏ ㅙㅗㅐ ㅚㅗㅣ ㅝㅜㅓ ㅞㅜㅔ ㅟㅜㅣ ㅢㅡㅣ ㄳㄱㅅ ㄵㄴㅈ ㄶㄴㅎ ㄺㄹㄱ ㄻㄹㅁ ㄼㄹㅂ ㄽㄹㅅ ㄾㄹㅌ ㄿㄹㅍ ㅀㄹㅎ ㅄㅂㅅ ';

function split(letter: string): string {
  const at = COMPOUNDS.indexOf(letter);
  return at % 4 === 0 ? COMPOUNDS.slice(at + 1, at + 3) : letter;
}

function join(keys: string): string {
  return keys.length === 2 ? COMPOUNDS[COMPOUNDS.indexOf(`${keys} `) - 1] : keys;
}

/** The keys of a syllable or a letter. Anything else stays as it is. */
export function toJamo(point: string): string {
  const number = point.charCodeAt(0) - FIRST_SYLLABLE;
  if (number < 0 || number >= 19 * 21 * 28) return split(point);
  const final = number % 28 > 0 ? split(FINALS[(number % 28) - 1]) : '';
  return INITIALS[Math.floor(number / (21 * 28))] + split(VOWELS[Math.floor(number / 28) % 21]) + final;
}

/** A consonant before a vowel starts a syllable, and so is not the final of the one before. */
const SYLLABLE =
  /([ㄱ-ㅎ])?(ㅗ[ㅏㅐㅣ]|ㅜ[ㅓㅔㅣ]|ㅡㅣ|[ㅏ-ㅣ])(?:(ㄱㅅ|ㄴ[ㅈㅎ]|ㄹ[ㄱㅁㅂㅅㅌㅍㅎ]|ㅂㅅ|(?![ㄸㅃㅉ])[ㄱ-ㅎ])(?![ㅏ-ㅣ]))?/g;

/** What an input method shows for these keys. */
export function composeJamo(keys: string): string {
  return keys.replace(SYLLABLE, (_, initial: string | undefined, vowel: string, final = '') => {
    if (!initial) return join(vowel) + final;
    const open = INITIALS.indexOf(initial) * 21 + VOWELS.indexOf(join(vowel));
    return String.fromCharCode(FIRST_SYLLABLE + open * 28 + (final ? FINALS.indexOf(join(final)) + 1 : 0));
  });
}
