import { EventEmitter } from 'node:events';
import { extname } from 'node:path';
import { MessageFlags } from 'discord.js';
import { refuse } from './errors.ts';
import type { Guild, Member } from './guild.ts';
import { type AllowedMentions, type Embed, FILE_BYTES, type Post, type Row } from './limits.ts';

export interface Upload {
  readonly name: string;
  readonly bytes: Buffer;
  /** Alt text. */
  readonly description?: string | null;
}

export interface Attachment extends Upload {
  readonly id: string;
  readonly url: string;
  readonly contentType: string;
}

/** What a request brings to a new or edited message. */
export interface Draft extends Post {
  readonly uploads?: readonly Upload[];
}

export interface Message {
  readonly id: string;
  readonly channelId: string;
  readonly author: Member;
  readonly content: string;
  readonly embeds: readonly Embed[];
  readonly components: readonly Row[];
  readonly files: readonly Attachment[];
  /** Seen only by the member whose interaction it answers. */
  readonly private: boolean;
  /** Who was notified: ids of members and roles, `everyone` or `here`. */
  readonly pinged: readonly string[];
  /** Still showing "thinking…". */
  readonly loading?: boolean;
  readonly editedAt?: string;
  readonly nonce?: string | number | null;
  readonly webhookId?: string;
  readonly avatarUrl?: string | null;
  /** The member whose interaction it answers. */
  readonly caller?: Member;
  readonly replyTo?: Message;
  readonly forward?: Message;
  readonly stickers?: readonly string[];
  readonly poll?: { readonly question: string; readonly answers: readonly string[] };
}

type Envelope = Pick<Message, 'channelId' | 'author'> & Partial<Message>;

const CONTENT_TYPES = new Map([
  ['.png', 'image/png'],
  ['.gif', 'image/gif'],
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
  ['.webp', 'image/webp'],
  ['.json', 'application/json'],
  ['.txt', 'text/plain; charset=utf-8'],
]);

const NONCE_MS = 3 * 60_000;

/** Every message in the guild, oldest first, and the files that came with them. */
export class History extends EventEmitter<Record<'create' | 'edit' | 'delete', [Message]>> {
  /** Where attachments are served from. */
  origin = '';
  readonly files = new Map<string, Attachment>();
  readonly nonces = new Map<string, { id: string; until: number }>();
  readonly #messages = new Map<string, Message>();
  readonly #guild: Guild;

  constructor(guild: Guild) {
    super();
    this.#guild = guild;
  }

  in(channelId: string): Message[] {
    return [...this.#messages.values()].filter((message) => message.channelId === channelId);
  }

  get(id: string | undefined): Message {
    return this.#messages.get(id ?? '') ?? refuse('unknownMessage');
  }

  create(envelope: Envelope, draft: Draft): Message {
    const earlier = draft.enforce_nonce ? this.nonces.get(String(draft.nonce)) : undefined;
    if (earlier && earlier.until > Date.now()) return this.get(earlier.id);

    const blank = { id: this.#guild.nextId(), content: '', embeds: [], components: [], files: [], pinged: [] };
    const isPrivate = Boolean(envelope.caller && (draft.flags ?? 0) & MessageFlags.Ephemeral);
    const filled = this.#fill({ ...blank, private: isPrivate, nonce: draft.nonce, ...envelope }, draft);
    const message = { ...filled, pinged: this.#pinged(filled, draft.allowed_mentions) };
    if (draft.nonce != null) this.nonces.set(String(draft.nonce), { id: message.id, until: Date.now() + NONCE_MS });
    return this.#keep('create', message);
  }

  edit(id: string | undefined, draft: Draft): Message {
    const before = this.get(id);
    const editedAt = before.loading ? undefined : new Date().toISOString();
    const filled = this.#fill({ ...before, editedAt, loading: false }, draft);
    return this.#keep('edit', { ...filled, pinged: this.#pinged(filled, draft.allowed_mentions) });
  }

  delete(id: string | undefined): void {
    const message = this.get(id);
    this.#messages.delete(message.id);
    this.emit('delete', message);
  }

  attach(upload: Upload): Attachment {
    const id = this.#guild.nextId();
    const url = `${this.origin}/attachments/${id}/${encodeURIComponent(upload.name)}`;
    const contentType = CONTENT_TYPES.get(extname(upload.name).toLowerCase()) ?? 'application/octet-stream';
    const attachment = { ...upload, id, url, contentType };
    this.files.set(id, attachment);
    return attachment;
  }

  #keep(change: 'create' | 'edit', message: Message): Message {
    this.#messages.set(message.id, message);
    this.emit(change, message);
    return message;
  }

  /** What a draft leaves out stays as it was. That goes for files too: only `attachments` removes them. */
  #fill(before: Message, { uploads = [], attachments, ...draft }: Draft): Message {
    const listed = (id: string | number) => attachments?.find((it) => it.id === String(id));
    const kept = before.files.filter(({ id }) => !attachments || listed(id));
    if (kept.length + uploads.length > 10) refuse('invalidForm');
    if (before.author.bot && uploads.some(({ bytes }) => bytes.length > FILE_BYTES)) refuse('tooLarge');
    const added = uploads.map((upload, index) => this.attach({ description: listed(index)?.description, ...upload }));

    const { content = before.content, embeds = before.embeds, components = before.components } = draft;
    const parts = {
      content: content ?? '',
      embeds: embeds ?? [],
      components: components ?? [],
      files: [...kept, ...added],
    };
    const hasMore = before.loading || before.forward || before.poll || before.stickers?.length;
    if (!hasMore && Object.values(parts).every((part) => part.length === 0)) refuse('emptyMessage');
    return { ...before, ...parts };
  }

  #pinged({ content, webhookId, replyTo }: Message, stated?: AllowedMentions | null): string[] {
    const allowed = stated ?? { parse: webhookId ? ['users'] : ['users', 'roles', 'everyone'], replied_user: true };
    const pinged = [...content.matchAll(/<@([!&]?)(\d+)>|@(everyone|here)/g)].flatMap(([, mark, id = '', crowd]) => {
      if (crowd) return allowed.parse?.includes('everyone') ? [crowd] : [];
      const kind = mark === '&' ? 'roles' : 'users';
      return allowed.parse?.includes(kind) || allowed[kind]?.includes(id) ? [id] : [];
    });
    return [...new Set(replyTo && allowed.replied_user ? [...pinged, replyTo.author.id] : pinged)];
  }
}
