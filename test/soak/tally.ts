/** How a list of what arrived differs from 0, 1, 2, … up to `sent`. */
export function tally(sent, arrived) {
  const firsts = [...new Set(arrived)];
  return {
    sent,
    lost: sent - firsts.filter((number) => number < sent).length,
    repeated: arrived.length - firsts.length,
    reordered: firsts.filter((number, index) => number < firsts[index - 1]).length,
  };
}

export function sum(tallies) {
  const keys = ['sent', 'lost', 'repeated', 'reordered'];
  return Object.fromEntries(keys.map((key) => [key, tallies.reduce((total, each) => total + each[key], 0)]));
}
