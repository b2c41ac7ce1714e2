import { isUtf8 } from 'node:buffer';

/** UTF-16 shows itself by its byte-order mark or, without one, by the zero byte beside a first ASCII character. */
export function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

/**
 * The text of a file as people save it (BOM, UTF-16, a Windows code page, CRLF), with `\n` between its lines. `warn` is
 * told if its code page is in doubt, in words that follow the file's name and a colon.
 */
export async function decodeSaved(bytes: Uint8Array, warn?: (doubt: string) => void): Promise<string> {
  const unicode = utf16Of(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  const text = unicode
    ? new TextDecoder(unicode).decode(bytes)
    : (await import('./code-pages/guess.ts')).decodeCodePage(Buffer.from(bytes), warn);
  return text.replace(/\r\n?/g, '\n');
}
