import { idIn } from '../accounts/account.ts';
import type { Requirement } from '../config/actions.ts';
import { type Errand, valuesFor } from './errand.ts';

async function rolesOf({ subject, means }: Errand): Promise<readonly string[]> {
  if (subject.roles) return subject.roles;
  const id = idIn(await means.links.personOf(subject.account), 'discord');
  return id === undefined ? [] : means.office.rolesOf(id);
}

async function isMet(requirement: Requirement, errand: Errand): Promise<boolean> {
  if (requirement.test === 'not') return !(await isMet(requirement.other, errand));
  if (requirement.test === 'condition') return requirement.holds(await valuesFor(errand)) === 'true';
  if (requirement.test === 'role') return (await rolesOf(errand)).includes(requirement.id);
  const { titles } = errand.means;
  const { held, worn } = await titles.of(errand.subject.account);
  const { serial } = titles.catalogue.find(requirement.id);
  return (requirement.test === 'hasTitle' ? held : [worn]).some((each) => each?.title.serial === serial);
}

export async function firstUnmet(
  requirements: readonly Requirement[],
  errand: Errand,
): Promise<Requirement | undefined> {
  for (const requirement of requirements) if (!(await isMet(requirement, errand))) return requirement;
  return undefined;
}
