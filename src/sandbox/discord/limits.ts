import { ButtonStyle, ComponentType } from 'discord.js';
import { z } from 'zod';

export const FILE_BYTES = 10 * 2 ** 20;
export const REQUEST_BYTES = 25 * 2 ** 20;

/** Discord counts characters, not UTF-16 units. */
export const lengthOf = (value?: string | null): number => [...(value ?? '')].length;

export function text(min: number, max: number): z.ZodString {
  const fits = (value: string): boolean => lengthOf(value.trim()) >= min && lengthOf(value) <= max;
  return z.string().refine(fits, `Must be between ${min} and ${max} in length.`);
}

export const allDiffer = (values: readonly unknown[]): boolean => new Set(values).size === values.length;

const link = z.url({ protocol: /^https?$/ }).max(2048);
const picture = z.url({ protocol: /^(https?|attachment)$/ }).max(2048);
const customId = text(1, 100);

const embed = z.object({
  title: text(0, 256).nullish(),
  description: text(0, 4096).nullish(),
  url: link.nullish(),
  color: z.int().min(0).max(0xffffff).nullish(),
  timestamp: z.iso.datetime({ offset: true }).nullish(),
  author: z.object({ name: text(0, 256), url: link.nullish(), icon_url: picture.nullish() }).nullish(),
  footer: z.object({ text: text(0, 2048), icon_url: picture.nullish() }).nullish(),
  image: z.object({ url: picture }).nullish(),
  thumbnail: z.object({ url: picture }).nullish(),
  fields: z
    .array(z.object({ name: text(0, 256), value: text(0, 1024), inline: z.boolean().nullish() }))
    .max(25)
    .nullish(),
});
export type Embed = z.output<typeof embed>;

function wordsOf({ title, description, author, footer, fields }: Embed): string {
  const inFields = fields?.map(({ name, value }) => name + value) ?? [];
  return [title, description, author?.name, footer?.text, ...inFields].join('');
}

const embeds = z
  .array(embed.refine((one) => wordsOf(one).trim() || one.image || one.thumbnail, 'An embed cannot be empty.'))
  .max(10)
  .refine((all) => lengthOf(all.map(wordsOf).join('')) <= 6000, 'Embed size exceeds maximum size of 6000');

const button = z
  .looseObject({
    type: z.literal(ComponentType.Button),
    style: z.int().min(1).max(5),
    label: text(1, 80).optional(),
    custom_id: customId.optional(),
    url: text(1, 512).optional(),
    disabled: z.boolean().optional(),
  })
  .refine((it) => it.label || it.emoji, 'A button needs a label or an emoji.')
  .refine(
    (it) => (it.style === ButtonStyle.Link ? it.url && !it.custom_id : it.custom_id && !it.url),
    'A link button has a URL, and any other a custom id.',
  );

const selectOption = z.looseObject({
  label: text(1, 100),
  value: text(1, 100),
  description: text(0, 100).optional(),
  default: z.boolean().optional(),
});

const select = z.looseObject({
  type: z.literal(ComponentType.StringSelect),
  custom_id: customId,
  placeholder: text(0, 150).optional(),
  disabled: z.boolean().optional(),
  options: z
    .array(selectOption)
    .min(1)
    .max(25)
    .refine((all) => allDiffer(all.map(({ value }) => value)), 'The specified option value is already used'),
});

const row = z.looseObject({
  type: z.literal(ComponentType.ActionRow),
  components: z
    .array(z.discriminatedUnion('type', [button, select]))
    .min(1)
    .max(5)
    .refine(
      (all) => all.length === 1 || all.every(({ type }) => type === ComponentType.Button),
      'A select fills its row.',
    ),
});
export type Row = z.output<typeof row>;

const rows = z
  .array(row)
  .max(5)
  .refine(
    (all) => allDiffer(all.flatMap((one) => one.components.flatMap((it) => it.custom_id ?? []))),
    'Component custom id cannot be duplicated',
  );

const allowedMentions = z
  .object({
    parse: z.array(z.enum(['users', 'roles', 'everyone'])).optional(),
    users: z.array(z.string()).max(100).optional(),
    roles: z.array(z.string()).max(100).optional(),
    replied_user: z.boolean().optional(),
  })
  .refine(
    (it) => !it.parse?.some((kind) => kind !== 'everyone' && it[kind]?.length),
    'A parsed type and a list of its ids are mutually exclusive.',
  );
export type AllowedMentions = z.output<typeof allowedMentions>;

export const post = z.object({
  content: text(0, 2000).trim().nullish(),
  embeds: embeds.nullish(),
  components: rows.nullish(),
  attachments: z
    .array(z.object({ id: z.coerce.string(), description: text(0, 1024).nullish() }))
    .max(10)
    .nullish(),
  sticker_ids: z.array(z.string()).max(3).nullish(),
  allowed_mentions: allowedMentions.nullish(),
  message_reference: z.object({ message_id: z.string() }).nullish(),
  flags: z.int().nullish(),
  nonce: z.union([z.int(), text(0, 25)]).nullish(),
  enforce_nonce: z.boolean().nullish(),
});
export type Post = z.output<typeof post>;

export const webhookName = text(1, 80).refine(
  (name) => !/discord|clyde|```|^everyone$|^here$/i.test(name),
  'Username cannot contain that word.',
);
export const webhookPost = post
  .omit({ nonce: true, enforce_nonce: true, message_reference: true })
  .extend({ username: webhookName.nullish(), avatar_url: link.nullish() });

const input = z.looseObject({
  type: z.literal(ComponentType.TextInput),
  custom_id: customId,
  value: text(0, 4000).optional(),
  placeholder: text(0, 100).optional(),
  max_length: z.int().min(1).max(4000).optional(),
});

const modalPart = z.discriminatedUnion('type', [
  z.looseObject({
    type: z.literal(ComponentType.ActionRow),
    components: z.tuple([input.extend({ label: text(1, 45) })]),
  }),
  z.looseObject({
    type: z.literal(ComponentType.Label),
    label: text(1, 45),
    description: text(0, 100).optional(),
    component: z.discriminatedUnion('type', [input.extend({ label: z.null().optional() }), select]),
  }),
  z.looseObject({ type: z.literal(ComponentType.TextDisplay), content: text(1, 4000) }),
]);

export const modal = z.object({
  custom_id: customId,
  title: text(1, 45),
  components: z.array(modalPart).min(1).max(5),
});
export type Modal = z.output<typeof modal>;
