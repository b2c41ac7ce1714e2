# One command and one rule. The sandbox uses them until your own herald.yml has any.

commands:
  reward:
    description: Thank a player with diamonds and a title
    who: staff
    cooldown: 10s
    options:
      player: { type: player, description: Who has earned it }
      amount: { type: number, description: How many diamonds, whole: true, min: 1, max: 64, default: 3 }
      reason: { type: text, description: What for, default: helping out }
    actions:
      - console: give %player% diamond %amount%
      - giveTitle: stargazer
      - broadcast: "&6%player% &7gets &b%amount% diamonds &7for &f%reason%&7."
      - reply: "%player% now wears {title}."

rules:
  coin:
    on: chat
    pattern: ^!flip$
    cooldown: 5s
    actions:
      - broadcast: "&7%player_name% flips a coin…"
      - delay: 1s
      - random:
          - broadcast: "&6Heads!"
          - broadcast: "&bTails!"
