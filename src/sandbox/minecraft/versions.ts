/** Whether `version` is `first` or later. Numbers compare as numbers, so 26.1 comes after 1.21.11. */
export function since(version: string, first: string): boolean {
  return version.localeCompare(first, 'en', { numeric: true }) >= 0;
}

const PROTOCOLS: readonly (readonly [first: string, protocol: number])[] = [
  ['26.1', 775],
  ['1.21.11', 774],
  ['1.21.9', 773],
  ['1.21.7', 772],
  ['1.21.6', 771],
  ['1.21.5', 770],
  ['1.21.4', 769],
  ['1.21.2', 768],
  ['1.21', 767],
  ['1.20.5', 766],
  ['1.20.3', 765],
  ['1.20.2', 764],
  ['1.20', 763],
  ['1.19.4', 762],
  ['1.18.2', 758],
  ['1.16.4', 754],
  ['1.15.2', 578],
  ['1.12.2', 340],
];

/** A version between two rows gets the number of the one before it. */
export function protocolOf(version: string): number {
  return PROTOCOLS.find(([first]) => since(version, first))?.[1] ?? 47;
}
