const ROUNDS = 40;
const ROUND_MS = 40;

/** Each one's time in its best round, in milliseconds. They take turns, so that a busy machine slows them alike. */
export async function race(...entrants) {
  const times = entrants.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, entrant] of entrants.entries()) {
      const start = performance.now();
      let runs = 0;
      for (; performance.now() - start < ROUND_MS; runs++) await entrant();
      times[index].push((performance.now() - start) / runs);
      // The canvas frees its native memory only when the event loop turns.
      await new Promise(setImmediate);
    }
  }
  return times.map((each) => Math.min(...each));
}

export function report(what, figure, target, isMet) {
  console.log(`${what.padEnd(50)} ${figure.padEnd(38)} ${target}${isMet ? '' : '  MISSED'}`);
  if (!isMet) process.exitCode = 1;
}
