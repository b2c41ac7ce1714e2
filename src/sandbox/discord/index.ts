import { randomBytes } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { createServer } from 'node:http';
import { type GatewayPresenceUpdateData, InteractionType, type PermissionsString } from 'discord.js';
import { Port } from '../port.ts';
import type { Declaration } from './declarations.ts';
import { buttonData, commandData, modalData, type OptionValues, selectData } from './forms.ts';
import { Gateway, type Portal } from './gateway.ts';
import { type Channel, type Emoji, Guild, type Member, type Role } from './guild.ts';
import { History, type Message, type Upload } from './history.ts';
import { type Answer, Interactions } from './interactions.ts';
import type { Embed } from './limits.ts';
import { type RateLimitOptions, RateLimits } from './rate-limits.ts';
import { type Fault, Rest, type RestRequest } from './rest.ts';
import { addEmoji, type State, setRole } from './routes.ts';
import * as wire from './wire.ts';

interface Options {
  /** The privileged intents switched on in the developer portal. Default: Message Content alone. */
  readonly intents?: Portal['intents'];
  /** What the bot may not do in the first channel. */
  readonly denied?: readonly PermissionsString[];
  readonly rateLimits?: RateLimitOptions;
}

interface Saying extends Partial<Pick<Message, 'content' | 'channelId' | 'replyTo' | 'forward' | 'stickers' | 'poll'>> {
  readonly attachments?: readonly Upload[];
  readonly embeds?: Embed[];
}

/** Discord's REST API and gateway on a loopback port: one guild, with a bot and a text channel. */
export class DiscordStandIn extends EventEmitter<
  Record<'message' | 'edit' | 'delete', [Message]> & { request: [RestRequest] }
> {
  readonly token = randomBytes(24).toString('hex');
  readonly #guild = new Guild();
  readonly #history = new History(this.#guild);
  readonly #webhooks: State['webhooks'] = new Map();
  readonly #gateway: Gateway;
  readonly #interactions: Interactions;
  readonly #rest: Rest;
  readonly #port: Port;
  readonly guildId = this.#guild.id;
  readonly botId = this.#guild.bot.id;
  readonly channelId: string;

  static async start(options: Options = {}): Promise<DiscordStandIn> {
    const discord = new DiscordStandIn(options);
    await discord.comeBack();
    return discord;
  }

  private constructor({ intents = ['MessageContent'], denied, rateLimits = {} }: Options) {
    super();
    const [guild, history, portal] = [this.#guild, this.#history, { token: this.token, intents }];
    const server = createServer((request, response) => {
      this.#rest.serve(request, response).catch((error) => response.writeHead(500).end(String(error)));
    });
    // Node would close idle connections after 5 s, and race a client that is just reusing one.
    server.keepAliveTimeout = 0;
    this.#port = new Port(server);
    this.#gateway = new Gateway(server, guild, portal);
    this.#interactions = new Interactions(guild, history, this.#gateway);
    this.#rest = new Rest(
      { portal, guild, history, gateway: this.#gateway, interactions: this.#interactions, webhooks: this.#webhooks },
      new RateLimits(rateLimits),
    ).on('request', (request) => this.emit('request', request));
    history.on('create', (message) => this.#announce('MESSAGE_CREATE', 'message', message));
    history.on('edit', (message) => this.#announce('MESSAGE_UPDATE', 'edit', message));
    history.on('delete', (message) => this.#announce('MESSAGE_DELETE', 'delete', message));
    this.channelId = this.addChannel({ name: 'minecraft', denied }).id;
  }

  /** For `DISCORD_API_URL`, or discord.js's `rest.api`. */
  get apiUrl(): string {
    return `${this.#history.origin}/api`;
  }

  get commands(): readonly Declaration[] {
    return this.#guild.commands;
  }

  get presence(): GatewayPresenceUpdateData | undefined {
    return this.#gateway.presence;
  }

  channel(id = this.channelId): Readonly<Channel> {
    return this.#guild.channel(id);
  }

  /** Oldest first, private answers included. */
  messages(channelId = this.channelId): Message[] {
    return this.#history.in(channelId);
  }

  close(): Promise<void> {
    return this.goDown();
  }

  // Setting the guild up. A bot that is already connected hears of each addition, as far as its intents allow.

  addRole({ name, color = 0, permissions = [] }: Pick<Role, 'name'> & Partial<Role>): Role {
    const role = this.#add(this.#guild.roles, { name, color, permissions });
    this.#gateway.dispatch(
      'GUILD_ROLE_CREATE',
      () => ({ guild_id: this.guildId, role: wire.role(this.#guild, role) }),
      'Guilds',
    );
    return role;
  }

  addMember({ name, nick, roles = [], bot = false }: Pick<Member, 'name'> & Partial<Member>): Member {
    const member = this.#add(this.#guild.members, { name, nick, roles, bot });
    this.#gateway.dispatch(
      'GUILD_MEMBER_ADD',
      () => ({ guild_id: this.guildId, ...wire.member(member) }),
      'GuildMembers',
    );
    return member;
  }

  setRole(member: Member, role: Role, isHeld = true): void {
    setRole({ guild: this.#guild, gateway: this.#gateway }, member.id, role.id, isHeld);
  }

  addChannel({ name, parentId, denied = [] }: Pick<Channel, 'name'> & Partial<Channel>): Readonly<Channel> {
    const channel = this.#add(this.#guild.channels, { name, parentId, denied });
    this.#gateway.dispatch(
      parentId ? 'THREAD_CREATE' : 'CHANNEL_CREATE',
      () => wire.channel(this.#guild, channel),
      'Guilds',
    );
    return channel;
  }

  addThread({ name, parentId = this.channelId }: { name: string; parentId?: string }): Readonly<Channel> {
    return this.addChannel({ name, parentId });
  }

  addEmoji({ name, animated = false }: Pick<Emoji, 'name'> & Partial<Emoji>): Emoji {
    return addEmoji({ guild: this.#guild, gateway: this.#gateway }, name, animated);
  }

  /** Replaces the list of what the bot may not do in a channel. */
  deny(permissions: readonly PermissionsString[], channelId = this.channelId): void {
    const channel = Object.assign(this.#guild.channel(channelId), { denied: permissions });
    this.#gateway.dispatch('CHANNEL_UPDATE', () => wire.channel(this.#guild, channel), 'Guilds');
  }

  // Acting as a member. An interaction rejects if the bot has not acknowledged it within 3 s.

  say(author: Member, { content, embeds, attachments, channelId = this.channelId, ...rest }: Saying): Message {
    return this.#history.create({ ...rest, author, channelId }, { content, embeds, uploads: attachments });
  }

  edit(message: Message, { content, embeds }: Pick<Saying, 'content' | 'embeds'>): Message {
    return this.#history.edit(message.id, { content, embeds });
  }

  /** Anyone can run any command: guild admins can override `default_member_permissions`, so a bot cannot rely on it. */
  async command(member: Member, path: string, values: OptionValues = {}, channelId = this.channelId): Promise<Answer> {
    const data = commandData(this.#guild, this.#history, path, values);
    return this.#interactions.begin({ type: InteractionType.ApplicationCommand, member, channelId, data });
  }

  /** The last of the values is the one being typed. */
  async autocomplete(member: Member, path: string, values: OptionValues): Promise<Answer> {
    const data = commandData(this.#guild, this.#history, path, values, Object.keys(values).at(-1));
    const type = InteractionType.ApplicationCommandAutocomplete;
    return this.#interactions.begin({ type, member, channelId: this.channelId, data });
  }

  /** Presses the button with this label or custom id. */
  async press(member: Member, on: Answer, button: string): Promise<Answer> {
    const data = buttonData(this.#history.get(on.id).components, button);
    return this.#use(InteractionType.MessageComponent, member, on, data);
  }

  /** Chooses in the select with this custom id, or else in the first that offers the values. */
  async choose(member: Member, on: Answer, values: string | readonly string[], customId?: string): Promise<Answer> {
    const data = selectData(this.#history.get(on.id).components, [values].flat(), customId);
    return this.#use(InteractionType.MessageComponent, member, on, data);
  }

  async submit(member: Member, on: Answer, fields: Parameters<typeof modalData>[1]): Promise<Answer> {
    return this.#use(InteractionType.ModalSubmit, member, on, modalData(on.modal, fields));
  }

  // Faults.

  /** Cuts every connection and refuses new ones. Members can still talk. */
  goDown(): Promise<void> {
    return this.#port.shut();
  }

  async comeBack(): Promise<void> {
    await this.#port.open();
    this.#history.origin = `http://127.0.0.1:${this.#port.number}`;
    this.#gateway.url = `ws://127.0.0.1:${this.#port.number}`;
  }

  /** Returns a function that ends the fault early. */
  fail(fault: Fault): () => void {
    return this.#rest.fail(fault);
  }

  /** If the session cannot be resumed, what is said before the bot is back is only in the history. */
  dropGateway({ resumable = true } = {}): void {
    this.#gateway.drop(resumable);
  }

  forgetNonces(): void {
    this.#history.nonces.clear();
  }

  deleteWebhooks(): void {
    this.#webhooks.clear();
  }

  #add<T extends { id: string }>(list: T[], fields: Omit<T, 'id'>): T {
    const added = { id: this.#guild.nextId(), ...fields } as T;
    list.push(added);
    return added;
  }

  #use(type: InteractionType, member: Member, on: Answer, data: object): Promise<Answer> {
    return this.#interactions.begin({ type, member, channelId: on.channelId, messageId: on.id, data });
  }

  /** Tells the bot, if it may see the message, and then whoever watches the stand-in. */
  #announce(event: string, change: 'message' | 'edit' | 'delete', message: Message): void {
    const guild = this.#guild;
    if (!message.private && guild.botMay(guild.channel(message.channelId), 'ViewChannel')) {
      this.#gateway.dispatch(
        event,
        (intents) => wire.liveMessage(guild, message, intents.has('MessageContent')),
        'GuildMessages',
      );
    }
    this.emit(change, message);
  }
}
