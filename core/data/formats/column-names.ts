/** Gives blank and repeated headers, and cells beyond the last header, names of their own. */
export function namer(header: readonly string[]): (index: number) => string {
  const names: string[] = [];
  const taken = new Set(header);
  const copies = new Map<string, number>();
  return (index) => {
    if (names[index]) return names[index];
    const stem = header[index] || `Column ${index + 1}`;
    let name = stem;
    let copy = copies.get(stem) ?? 1;
    if (copies.has(stem) || !header[index]) while (taken.has(name)) name = `${stem} ${++copy}`;
    copies.set(stem, copy);
    taken.add(name);
    return (names[index] = name);
  };
}
