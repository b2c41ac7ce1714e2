/** A message for the owner, kept apart from the results on standard output. */
export function tell(message: string): void {
  console.error('herald: %s', message);
}
