/** An answer's bytes. Throws `tooLarge` as soon as there are more than `most`. */
export async function bodyWithin(most: number, { body }: Response, tooLarge: Error): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of body ?? []) {
    length += chunk.length;
    if (length > most) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
