// Timing and reporting, for all of the benchmarks. Times are in milliseconds.

export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];

export const median = (values) => percentile(values, 0.5);
export const best = (values) => Math.min(...values);

/** The time of one run of `work`, which is repeated for at least `spanMs`. */
export async function timed(work, spanMs = 0) {
  const start = performance.now();
  for (let runs = 1; ; runs++) {
    await work();
    const spent = performance.now() - start;
    if (spent >= spanMs) return spent / runs;
  }
}

/** Each entrant's time in each round. They take turns, so that a busy machine slows them alike. */
export async function race(entrants, { rounds = 40, spanMs = 0 } = {}) {
  const times = entrants.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, entrant] of entrants.entries()) {
      times[index].push(await timed(() => entrant(round), spanMs));
      // The canvas frees its native memory only when the event loop turns.
      await new Promise(setImmediate);
    }
  }
  return times;
}

const BOUNDS = {
  'at least': (value, bound) => value >= bound,
  'at most': (value, bound) => value <= bound,
  under: (value, bound) => value < bound,
};

/** Prints a figure beside its bound, and fails the run if it misses. */
export function report(what, value, unit, [relation, bound]) {
  const isMet = BOUNDS[relation](value, bound);
  console.log(`${isMet ? 'ok  ' : 'MISS'} ${what}: ${Number(value.toFixed(2))} ${unit} (${relation} ${bound})`);
  if (!isMet) process.exitCode = 1;
}
