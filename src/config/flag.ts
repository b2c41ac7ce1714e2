/** What a word means where true or false is wanted. Plugins' own YAML takes yes, no, on and off too. */
export function flagOf(word: string): boolean | undefined {
  if (/^\s*(?:true|1|yes|on)\s*$/i.test(word)) return true;
  return /^\s*(?:false|0|no|off)\s*$/i.test(word) ? false : undefined;
}
