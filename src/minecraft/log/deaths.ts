// How the game's English death messages go on after the victim's name, from 1.8 to 26.1.

/** These can be the whole message, or go on with a circumstance. */
const COMPLETE = [
  'blew up',
  'burned to death',
  'died(?: from dehydration)?',
  'discovered (?:the )?floor was lava',
  'drowned',
  'experienced kinetic energy',
  'fell (?:from a high place|off (?:a ladder|scaffolding|some (?:\\w+ )?vines)|out of the (?:water|world)|while climbing)',
  'froze to death',
  'hit the ground too hard',
  'left the confines of this world',
  'starved to death',
  'suffocated in a wall',
  'tried to swim in lava',
  'walked into (?:a cactus|fire|(?:the )?danger zone)',
  'went (?:off with a bang|up in flames)',
  'withered away',
  'was (?:burn(?:ed|t) to a crisp|doomed to fall|impaled on a stalagmite|killed|squished too much)',
  "was (?:(?:frozen|poked|pricked|stung) to death|roasted in dragon(?:'s)? breath)",
];

/** These need one. */
const OPENINGS = [
  "didn't want to live in the same world(?= as )",
  'fell too far and was finished',
  'was (?:blown up|fireballed|impaled|obliterated|pummeled|shot|skewered|slain|smashed|speared|squashed|struck)(?= by )',
];

const CIRCUMSTANCE = ' (?:by|whil(?:e|st) (?:fighting|trying to)|because of|due to|to escape|trying to|as) .+';

/** A piece of a regex: all of a death message after the name and its space. */
export const DEATH = `(?:${COMPLETE.join('|')})(?:${CIRCUMSTANCE})?|(?:${OPENINGS.join('|')})${CIRCUMSTANCE}`;
