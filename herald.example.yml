# yaml-language-server: $schema=./herald.schema.json
#
# Copy this file to herald.yml and keep what you want: every key is optional. Herald reloads it when you save.
# Put text that starts with % & { [ # @ or * in 'single quotes'. docs/configuration.md has all the details.

# Roles that count as staff, besides members with Manage Server.
staff-roles: []

# /staff run: who may use it besides administrators, and which commands, by their first words.
run:
  roles: []
  allow: [] # empty: all that are not denied
  deny: [op, deop, stop]

# Where changes to titles, and what staff do, are posted.
# audit-channel: 123456789012345678

# A role for members who have used /link.
# linked-role: 123456789012345678

titles:
  show: team # how the game shows the worn title: team, luckperms, command or none
  # review-channel: 123456789012345678 # switches /title request on
  trigger: true # players choose their title with /trigger title

# Players of whom nothing is relayed, listed or counted, by name or UUID.
hide: []

relay:
  typed-formatting: auto # whether &-codes and tags that players type count: auto, true or false
  pings: true # @name in the game pings that member
  bots: [] # ids of the bots and webhooks whose messages and embeds go to the game
  between-servers: false # show chat on the other servers too
  items: true # [item] and [inv] in the game attach pictures to the message
  presence: true # "3 players online" as the bot's status
  max-lines: 10 # of one Discord message, in the game
  max-age: # chat that has waited longer is replaced by a count
    discord: 1h
    game: 2m
  time-zone: UTC # for Discord's timestamps in the game

# Without this, the one server is MINECRAFT_DIR.
# servers:
#   survival:
#     dir: /srv/survival
#   creative:
#     dir: /srv/creative
#     rcon:
#       password: ${CREATIVE_RCON_PASSWORD}
#   # On other machines: see docs/remote-servers.md.
#   hosted:
#     panel:
#       url: https://panel.example.com
#       server: 1a7ce997-259b-452e-8b4e-cecc464142ca
#       key: ${PANEL_KEY}
#   lobby:
#     agent:
#       redis: ${AGENT_REDIS_URL}
#       secret: ${LOBBY_SECRET}

routes:
  # Every server, both ways, with DISCORD_CHANNEL_ID.
  - style: embed # or webhook, ansi, image
    topic: false # who is online, in the channel's topic
  # A staff channel that only players with /tag NAME add staff can read.
  # - channel: 123456789012345678
  #   direction: to-game
  #   target: '@a[tag=staff]'
  # A thread for one server's comings and goings.
  # - server: survival
  #   channel: 234567890123456789
  #   direction: to-discord
  #   events: [join, leave, start, stop, crash]
# For a chat plugin's own lines. `herald events logs/latest.log` shows what would be relayed.
# presets: [essentialsx]
# patterns:
#   - template: '[Staff] {anything}'
#     event: ignore
#   - template: '[{rank}] {player}: {message}'
#   - regex: '\+ (?<player>\S+) Connected'
#     event: join

# How events look in Discord, and messages in the game. See docs/formats.md.
formats:
  discord:
    leave:
      footer: "%online% ${online == 1 ? 'player is' : 'players are'} still on"
    start: "<b>%server%</b> is up. Come and play!"
  game:
    message: "{discord} {sender} %reply% <gray>»</gray> {message}"

# Named pieces of a format, used as {name}.
placeholders:
  discord:
    text: "<#7289da>[Discord]"
    hover: "&7Sent in #%channel%"
  sender:
    text:
      condition: "%role%"
      admin: "&c★ &r%player_displayname%"
      default: "%player_displayname%"
    click:
      action: suggest_command
      value: "@%player_name% "

# These three rewrite what people type.
emojis:
  heart:
    text: "<3"
    replacement: "&c❤"
    hover: "&7<3"

replacements:
  shrug:
    text: ":shrug:"
    replacement: '¯\_(ツ)_/¯'
  invites:
    text: 'discord\.gg/\w+'
    regex: true
    block: true
    direction: to-discord

tags:
  player:
    prefix: "@"
    tag-online-players: true
    format: "<yellow>@%tagged%"
    sound: block.note_block.pling

# For [lang] translations, where the reader's language is unknown. A route can have its own.
language: en_US

# Your own slash commands, and what Herald does when something happens. See docs/rules.md.
commands:
  reward:
    description: Thank a player with diamonds
    who: staff
    options:
      player: { type: player }
      amount: { type: number, whole: true, min: 1, max: 64, default: 3 }
    actions:
      - console: give %player% diamond %amount%
      - broadcast: "&6%player% &7gets &b%amount% diamonds&7."

rules:
  thanks-for-linking:
    on: link
    once: true
    actions:
      - message: "&aThank you for linking, %player_name%!"

# Resource packs for previews: folders, zips or a client jar. Later ones win.
packs: []

# Fetch the game's own font, language file and textures from Mojang, once.
official-assets: true

# Serve /health and /metrics on this port of 127.0.0.1.
# health-port: 9464

# The hosts that image scripts may fetch pictures from, over https.
image-hosts: [cdn.discordapp.com, media.discordapp.net, textures.minecraft.net]

# Who is asked for a player's skin, in order. A change needs a restart.
skins:
  sources: [mojang, mc-heads, minotar, crafatar]
