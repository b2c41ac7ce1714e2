import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';

const CIPHER = 'aes-256-gcm';
const SALT_BYTES = 16;
const TAG_BYTES = 16;

// Each entry has a key of its own, made for one stream, so it means nothing in another server's or the other direction.
function keysOf(secret: string, salt: Buffer, stream: string): [key: Buffer, iv: Buffer] {
  const bytes = Buffer.from(hkdfSync('sha256', secret, salt, stream, 44));
  return [bytes.subarray(0, 32), bytes.subarray(32)];
}

/** Signs an entry, and encrypts it too, since commands carry link codes and whatever staff type. */
export function seal(text: string, secret: string, stream: string): string {
  const salt = randomBytes(SALT_BYTES);
  const cipher = createCipheriv(CIPHER, ...keysOf(secret, salt, stream));
  const sealed = Buffer.concat([cipher.update(text), cipher.final()]);
  return Buffer.concat([salt, cipher.getAuthTag(), sealed]).toString('base64');
}

/** Nothing unless the entry is exactly what was sealed with this secret for this stream. */
export function unseal(entry: string, secret: string, stream: string): string | undefined {
  const bytes = Buffer.from(entry, 'base64');
  try {
    const keys = keysOf(secret, bytes.subarray(0, SALT_BYTES), stream);
    const decipher = createDecipheriv(CIPHER, ...keys, { authTagLength: TAG_BYTES });
    decipher.setAuthTag(bytes.subarray(SALT_BYTES, SALT_BYTES + TAG_BYTES));
    return Buffer.concat([decipher.update(bytes.subarray(SALT_BYTES + TAG_BYTES)), decipher.final()]).toString();
  } catch {
    return undefined;
  }
}
