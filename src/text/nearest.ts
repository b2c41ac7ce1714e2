/** Edits needed to turn one word into the other; swapping two neighbouring letters counts as one. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = (above[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (older[j - 2] ?? 0) + 1 : replaced;
      row.push(Math.min((above[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1, replaced, swapped));
    }
    [older, above] = [above, row];
  }
  return above[b.length] ?? 0;
}

/** The known words that `word` could be a misspelling of, closest first. Case is ignored. */
export function nearest(word: string, known: Iterable<string>, most = 1): string[] {
  const typed = word.toLowerCase();
  const allowed = Math.min(4, Math.max(1, Math.floor(typed.length / 3)));
  return [...known]
    .filter((each) => Math.abs(each.length - typed.length) <= allowed)
    .map((each) => ({ each, distance: editDistance(typed, each.toLowerCase()) }))
    .filter(({ each, distance }) => distance <= allowed && distance < Math.max(typed.length, each.length))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, most)
    .map(({ each }) => each);
}
