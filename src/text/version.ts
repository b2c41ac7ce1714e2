const RELEASE = /(\d+)\.(\d+)(?:\.(\d+))?/;
const WEEKLY_SNAPSHOT = /\b(\d\d)w(\d\d)[a-z]/;

/** The first weekly snapshot (year and week) of the releases that changed text, items or commands. Newest first. */
const FIRST_SNAPSHOTS = [
  [2541, '1.21.11'],
  [2531, '1.21.9'],
  [2515, '1.21.6'],
  [2502, '1.21.5'],
  [2444, '1.21.4'],
  [2403, '1.20.5'],
  [2340, '1.20.3'],
  [2137, '1.18'],
  [2006, '1.16'],
  [1743, '1.13'],
  [0, '1.8'],
] as const;

/** Major, minor and patch; undefined when the text names no version. */
export function readVersion(version: string): number[] | undefined {
  const release = RELEASE.exec(version);
  if (release !== null) return release.slice(1).map((part) => Number(part ?? 0));
  const snapshot = WEEKLY_SNAPSHOT.exec(version);
  if (snapshot === null) return undefined;
  const week = Number(`${snapshot[1]}${snapshot[2]}`);
  return readVersion(FIRST_SNAPSHOTS.find(([first]) => week >= first)?.[1] ?? '');
}

/**
 * Compares game versions. A snapshot or pre-release counts as the release it leads to, whose formats it mostly has,
 * and text that names no version counts as the newest.
 */
export function isAtLeast(version: string, boundary: string): boolean {
  const ours = readVersion(version);
  if (ours === undefined) return true;
  const gaps = (readVersion(boundary) ?? []).map((part, index) => (ours[index] ?? 0) - part);
  return (gaps.find((gap) => gap !== 0) ?? 0) >= 0;
}
