import type { z } from 'zod';

const errors = {
  invalidJson: [400, 50109, 'The request body contains invalid JSON.'],
  invalidForm: [400, 50035, 'Invalid Form Body'],
  emptyMessage: [400, 50006, 'Cannot send an empty message'],
  tooManyWebhooks: [400, 30007, 'Maximum number of webhooks reached (15)'],
  tooManyEmojis: [400, 30008, 'Maximum number of emojis reached (50)'],
  alreadyAcknowledged: [400, 40060, 'Interaction has already been acknowledged.'],
  wrongChannelType: [400, 50024, 'Cannot execute action on this channel type'],
  unauthorized: [401, 0, '401: Unauthorized'],
  wrongWebhookToken: [401, 50027, 'Invalid Webhook Token'],
  missingAccess: [403, 50001, 'Missing Access'],
  missingPermissions: [403, 50013, 'Missing Permissions'],
  notTheAuthor: [403, 50005, 'Cannot edit a message authored by another user'],
  notFound: [404, 0, '404: Not Found'],
  unknownChannel: [404, 10003, 'Unknown Channel'],
  unknownMember: [404, 10007, 'Unknown Member'],
  unknownMessage: [404, 10008, 'Unknown Message'],
  unknownWebhook: [404, 10015, 'Unknown Webhook'],
  unknownInteraction: [404, 10062, 'Unknown interaction'],
  tooLarge: [413, 40005, 'Request entity too large'],
} as const;

/** An answer other than success, as Discord words it. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly body: { readonly message: string } & Record<string, unknown>,
    readonly headers: Record<string, string> = {},
  ) {
    super(body.message);
  }
}

export function refuse(kind: keyof typeof errors, details?: object): never {
  const [status, code, message] = errors[kind];
  throw new ApiError(status, { message, code, errors: details });
}

/** Refuses a form, with the complaint nested under the field's path as Discord nests it. */
export function refuseField(path: readonly PropertyKey[], message: string): never {
  const complaint = { _errors: [{ code: 'BASE_TYPE_INVALID', message }] };
  refuse(
    'invalidForm',
    path.reduceRight<object>((inner, key) => ({ [key]: inner }), complaint),
  );
}

export function checked<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  return refuseField(issue?.path ?? [], issue?.message ?? 'Invalid');
}
