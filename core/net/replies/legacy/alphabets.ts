// How surprising a word is, in bits, as text in an encoding that has one byte for a letter.

export interface Alphabet {
  encoding: string;
  /** How rare such files are. */
  rarity: number;
  /** The letters of each language that are not ASCII, commonest first. */
  languages: string[];
  isLatin?: boolean;
  /** Where its letters seldom stand. */
  unlikely?: RegExp;
}

const CYRILLIC = {
  languages: ['оаеинтрслвкмдпуяыгзбьчйхжюцшфщэъёіїєјњљћђўґџ', 'аоніиретвсклмдупязьгбйчцхжюїшфєщґ'],
  unlikely:
    /(?<=^|[аеиоуыэюяьъ])[ьыъ]|(?<=[бвгджзклмнпрстфхцчшщ])й|[бвгджзклмнпрстфхцчшщ]{4}|[аеиоуыэюя]{3}/g,
};

export const ALPHABETS: Alphabet[] = [
  {
    encoding: 'windows-1252',
    rarity: 0,
    isLatin: true,
    // French, German, Spanish, Portuguese, Italian, Catalan, Swedish, Danish, Icelandic, Estonian, Albanian, Dutch
    languages:
      'éèàêçôîâûïùëœ üäöß óíáéñúü ãçáéíóúõêâôà àèòùìé óéàíèçòúïü äöåé åøæé ðáíóþæöúéý äõüöšž ëç ëéïèöü'.split(
        ' ',
      ),
    unlikely:
      /ñ(?![aeiouáéíóú])|[ìù](?=.)|(?<!irm|nh|ç|^[lfs])ã(?![oes])|(?<=[aeoáí])[èøæ]|(?<=i)è(?![crmgvt])|(?<=œ)æ|[èøæ](?=[aiouáíý])|^[èê](?=[^tr])|(?<![aeou])ï|(?<![aeiouáéíóúýæörgf])ð|ð(?=[ýü])|ý.+ý|(?<=.)þ|(?<=...)ý$|(?<!voc|beb)ê$|(?<=[^aeiouo])û(?![rt])|õ$|œ(?![uidtn])/g,
  },
  {
    encoding: 'windows-1250',
    rarity: 5.5,
    isLatin: true,
    // Polish, Czech, Slovak, Hungarian, Croatian, Romanian
    languages: 'łążęóśćńź íáéřěčžýšůúňóťď áíčýéžúšľťóňôäďĺŕ áéóöíőüúű čšžćđ ăţşîâ'.split(' '),
    unlikely:
      /[ńś](?=[aeiouy])|(?<![aeiouyóąę])ń|(?<![bdfmnptv])ě|^[ąęůű]|[^aeiouyáéíěýúůrl]č$|[^aeiouyáéíěýúů]ň$|[ĺŕ](?![^aeiou])|^[ĺŕčćň]$|ř[^aeiouyáéíýů]{2}|[^aeiouyáéíěýúůó][řčć][^aeiouyáéíěýúůnkt]|(?<=[aeou])[ěůă]|ă[oe]/g,
  },
  {
    encoding: 'windows-1254',
    rarity: 8,
    isLatin: true,
    languages: ['ıüşçğöâî'],
    unlikely: /^ğ|[aeiou]ı|ı[aeiou]/g,
  },
  {
    encoding: 'windows-1257',
    rarity: 11,
    isLatin: true,
    languages: ['ėšųąžįūčę', 'āēīšūņļžķčģ'],
  },
  { encoding: 'windows-1251', rarity: 7, ...CYRILLIC },
  { encoding: 'koi8-r', rarity: 13, ...CYRILLIC },
  { encoding: 'ibm866', rarity: 13, ...CYRILLIC },
  {
    encoding: 'windows-1253',
    rarity: 12,
    languages: ['αοιτενρσηκμπλυςίόάέδγήωχθύφώβξζψϊΐ'],
    unlikely: /ς(?=.)|[άέήίόύώ].*[άέήίόύώ]/g,
  },
  {
    encoding: 'windows-1255',
    rarity: 14,
    languages: ['יוהלתרמאבנשדקעפםחסכטןגצזךףץ'],
    unlikely: /[ךםןףץ](?=.)/g,
  },
  { encoding: 'windows-1256', rarity: 12, languages: ['اليمرونتةدبعسفكحقجصهأطخشإزغضئذثىءظآؤ'] },
  { encoding: 'windows-874', rarity: 14, languages: ['านรอกเ่ม้งัิยวลีดสทตบะปแคหไพขุใจืชโ์ู็ำถผศซึณฟธญษภฐ'] },
];

/** In bits, as all costs are. */
export const ASCII_COST = 4.5;
export const IMPOSSIBLE = 30;
const USUAL_SIGN = /[\xa0€£°©®™«»‘’“”„–—…•§µ±×·²³½ºª´¿¡№،]/;
/** A sign that touches a word where it has no business to. */
const MISPLACED_SIGN =
  /(?<=\p{L})[^\p{L}\0-\x7f\xa0’‘´–—…·°](?=\p{L})|(?<=\p{L})[£¥¿¡§±¹¼¾¯¨¸¢¤¦¬¶÷]|(?<=\p{L}{3})[³ºª]|[£¥¹³¼¾¯¨¸¢¤¦¬¶÷ºª](?=\p{L}{2})|[ºª](?=\p{L})/gu;

/** Signs where tables have them: in a price, a unit or an ordinal. */
const MEASURE = /^(?:\d*[kcdm]?m[²³]|\d*[£€¥°º½ª]\d*|\d*°[CF]|\d*µ[gmls]|[nN][º°])$/;

const timesIn = (text: string, pattern: RegExp | undefined): number =>
  (pattern && text.match(pattern)?.length) || 0;

/** What is the same in every language: signs, capitals inside a word, and scripts that meet. */
function costOfForm(word: string, { isLatin, unlikely }: Alphabet): number {
  if (isLatin && MEASURE.test(word)) return -4;
  let cost = timesIn(word, MISPLACED_SIGN) * 8;
  cost += timesIn(word, /\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}|(?![A-Z]{2})\p{Lu}{2}(?!ß)\p{Ll}/gu) * 7;
  cost += timesIn(word, /(?<=\p{Lu})(?![A-Z])\p{Lu}/gu) * 0.7;
  cost += timesIn(word, /\d(?![\0-\x7fµºª])\p{L}|(?![\0-\x7f])\p{L}\d/gu) * 6;
  if (isLatin)
    cost += timesIn(word, /(?<=[^\0-\x7f])[^\0-\x7f]/g) + timesIn(word, /(?<=[^\0-\x7f]{2})[^\0-\x7f]/g) * 4;
  else
    cost += timesIn(word, /[a-z](?![a-z])\p{L}|(?![a-z])\p{L}[a-z]/giu) * 9 + timesIn(word, /^\p{L}$/gu) * 3;
  for (const part of word.toLowerCase().match(/\p{L}+/gu) ?? []) cost += timesIn(part, unlikely) * 6;
  return cost;
}

function costOfCharacter(character: string, letters: string, { isLatin, languages }: Alphabet): number {
  if (character < '\x80') return ASCII_COST;
  const letter = character === 'İ' ? 'ı' : character.toLowerCase();
  const rank = letters.indexOf(letter);
  if (rank >= 0) return isLatin ? 4.5 + rank * 0.35 : 3.3 + rank * 0.14;
  // A list of names has those of many languages.
  if (languages.some((other) => other.includes(letter))) return 10;
  if (USUAL_SIGN.test(character)) return 8;
  return /[\x80-\x9f\ufffd]/.test(character) ? IMPOSSIBLE : 14;
}

/** The cost of the words in the language that suits them best. */
export function costInAlphabet(words: readonly string[], alphabet: Alphabet): number {
  const counts = new Map<string, number>();
  for (const character of words.join('')) counts.set(character, (counts.get(character) ?? 0) + 1);
  const costIn = (letters: string): number =>
    [...counts].reduce((sum, [each, count]) => sum + count * costOfCharacter(each, letters, alphabet), 0);
  return words.reduce(
    (sum, word) => sum + costOfForm(word, alphabet),
    Math.min(...alphabet.languages.map(costIn)),
  );
}
