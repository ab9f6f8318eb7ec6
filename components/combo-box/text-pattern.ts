const MARKS = /[\u0300-\u036f]/g;
/** Latin, Greek and Cyrillic. */
const ACCENTED = [
  [0xc0, 0x4ff],
  [0x1e00, 0x1fff],
];

let variants: Map<string, string> | undefined;

const bare = (text: string): string => text.normalize('NFD').replace(MARKS, '').normalize('NFC');

function variantsOf(letter: string): string | undefined {
  if (!variants) {
    variants = new Map(Object.entries({ o: 'ø', l: 'ł', d: 'đ', i: 'ı' }));
    for (const [first, last] of ACCENTED) {
      for (let code = first; code <= last; code++) {
        const accented = String.fromCharCode(code);
        const base = bare(accented).toLowerCase();
        if (base && base !== accented.toLowerCase())
          variants.set(base, (variants.get(base) ?? '') + accented);
      }
    }
  }
  return variants.get(letter.toLowerCase());
}

/** The source of a RegExp that finds text with or without accents. It spares folding every option. */
export function patternFor(text: string): string {
  const sources = [...bare(text)].map((letter) => {
    const accented = variantsOf(letter);
    return accented
      ? `[${letter}${accented}][\\u0300-\\u036f]*`
      : letter.replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
  });
  return sources.join('');
}
