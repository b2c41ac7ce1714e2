import { setMaxListeners } from 'node:events';

/** Aborts when the process is asked to stop. */
export function stopSignal(): AbortSignal {
  const stopping = new AbortController();
  // Everything that sleeps listens, such as each rule in a delay.
  setMaxListeners(0, stopping.signal);
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stopping.abort());
  return stopping.signal;
}
