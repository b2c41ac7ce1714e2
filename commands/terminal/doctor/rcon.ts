import { type Login, Rcon } from '../../../src/minecraft/rcon.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { type Finding, fail, ok } from './report.ts';

const PATIENCE_MS = 5000;

export async function checkRcon(login: Login): Promise<Finding> {
  const address = `${login.host}:${login.port}`;
  try {
    (await Rcon.open(login, { timeoutMs: PATIENCE_MS })).close();
    return ok(`${address} takes the password`);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return fail(`${address} does not answer. Start the server, or restart it if RCON was switched on while it ran.`);
  }
}
