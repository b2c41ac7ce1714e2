// Discord writes pt-BR and de. Triton and the game write pt_BR and de_DE.

/** Discord's names for a language that the game calls otherwise. */
const SYNONYMS = new Map([['nb', 'no']]);

const spelt = (language: string): string => language.toLowerCase().replaceAll('-', '_');

function familyOf(language: string): string {
  const [family = ''] = spelt(language).split('_');
  return SYNONYMS.get(family) ?? family;
}

/** Among `offered`: the first wish exactly, or in another country's form; then likewise the next; else the first there is. */
export function bestLanguage(offered: readonly string[], wishes: readonly string[]): string | undefined {
  for (const wish of wishes) {
    const family = familyOf(wish);
    const related = offered.filter((each) => familyOf(each) === family);
    const forms = [spelt(wish), family, ...wishes.map(spelt), `${family}_${family}`];
    const found = forms.flatMap((form) => related.filter((each) => spelt(each) === form))[0] ?? related[0];
    if (found !== undefined) return found;
  }
  return offered[0];
}
