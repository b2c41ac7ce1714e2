import { type Component, wordsOf } from './component.ts';

interface Team {
  prefix?: Component;
  /** By name, whether online or not. */
  readonly members: Set<string>;
}

interface Objective {
  readonly criterion: string;
  readonly scores: Map<string, number>;
  readonly enabled: Set<string>;
}

/** Teams and objectives. Each method is a command, and gives the game's reply. */
export class Scoreboard {
  readonly teams = new Map<string, Team>();
  readonly objectives = new Map<string, Objective>();

  teamOf(name: string): string | undefined {
    return [...this.teams].find(([, { members }]) => members.has(name))?.[0];
  }

  /** A name as the log has it. */
  shown(name: string): string {
    const prefix = this.teams.get(this.teamOf(name) ?? '')?.prefix;
    return (prefix === undefined ? '' : wordsOf(prefix)) + name;
  }

  listTeams(): string {
    const names = [...this.teams.keys()].map((name) => `[${name}]`);
    return names.length === 0 ? 'There are no teams' : `There are ${names.length} team(s): ${names.join(', ')}`;
  }

  addTeam(name: string): string {
    if (this.teams.has(name)) return 'A team already exists by that name';
    this.teams.set(name, { members: new Set() });
    return `Created team [${name}]`;
  }

  removeTeam(name: string): string {
    return this.teams.delete(name) ? `Removed team [${name}]` : `Unknown team '${name}'`;
  }

  setPrefix(name: string, prefix: Component): string {
    const team = this.teams.get(name);
    if (!team) return `Unknown team '${name}'`;
    team.prefix = prefix;
    return `Team prefix set to ${wordsOf(prefix)}`;
  }

  /** A player has one team, and leaves the last without a word. */
  joinTeam(name: string, member: string): string {
    const team = this.teams.get(name);
    if (!team) return `Unknown team '${name}'`;
    for (const { members } of this.teams.values()) members.delete(member);
    team.members.add(member);
    return `Added ${member} to team [${name}]`;
  }

  addObjective(name: string, criterion: string): string {
    if (this.objectives.has(name)) return 'An objective already exists by that name';
    this.objectives.set(name, { criterion, scores: new Map(), enabled: new Set() });
    return `Created new objective [${name}]`;
  }

  players(verb: string, holder: string, name: string, value?: string): string {
    const objective = this.objectives.get(name);
    if (!objective) return `Unknown scoreboard objective '${name}'`;
    const { criterion, scores, enabled } = objective;
    if (verb === 'get')
      return scores.has(holder)
        ? `${holder} has ${scores.get(holder)} [${name}]`
        : `Can't get value of ${name} for ${holder}; none is set`;
    if (verb === 'set') {
      scores.set(holder, Number(value));
      return `Set [${name}] for ${holder} to ${value}`;
    }
    if (verb === 'reset') {
      scores.delete(holder);
      enabled.delete(holder);
      return `Reset [${name}] for ${holder}`;
    }
    if (criterion !== 'trigger') return 'Enable only works on trigger-objectives';
    if (enabled.has(holder)) return 'Nothing changed. That trigger is already enabled';
    enabled.add(holder);
    scores.set(holder, scores.get(holder) ?? 0);
    return `Enabled trigger [${name}] for ${holder}`;
  }

  /** A player's `/trigger`. Gives what the log says of it, or nothing if it is not enabled for them. */
  trigger(player: string, name: string, value?: number): string | undefined {
    const objective = this.objectives.get(name);
    if (!objective?.enabled.delete(player)) return undefined;
    objective.scores.set(player, value ?? (objective.scores.get(player) ?? 0) + 1);
    return `[${this.shown(player)}: Triggered [${name}]${value === undefined ? '' : ` (set value to ${value})`}]`;
  }
}
