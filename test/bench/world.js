// The built bot between the stand-ins, for the benchmarks.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DiscordStandIn } from '../../dist/src/sandbox/discord/index.js';
import { MinecraftStandIn } from '../../dist/src/sandbox/minecraft/index.js';

const HERALD = fileURLToPath(new URL('../../dist/commands/terminal/herald.js', import.meta.url));

/** `prepare` may fill the data folder first. */
export async function withBot({ rateLimits, prepare }, measure) {
  const [discord, minecraft] = await Promise.all([DiscordStandIn.start({ rateLimits }), MinecraftStandIn.start()]);
  const home = mkdtempSync(join(tmpdir(), 'herald-bench-'));
  await prepare?.(join(home, 'data'), discord);
  minecraft.join('Al');
  const env = {
    OFFLINE: 'true',
    DISCORD_TOKEN: discord.token,
    DISCORD_CHANNEL_ID: discord.channelId,
    DISCORD_API_URL: discord.apiUrl,
    MINECRAFT_DIR: minecraft.dir,
  };
  const began = performance.now();
  const bot = spawn(process.execPath, [HERALD, 'start'], { cwd: home, env, stdio: ['ignore', 'inherit', 'pipe'] });
  const exited = once(bot, 'exit');
  try {
    await new Promise((resolve, reject) => {
      bot.stderr.on('data', (chunk) => chunk.includes('Ready as') && resolve());
      exited.then(() => reject(new Error('The bot did not start.')));
    });
    await measure({ discord, minecraft, pid: bot.pid, startMs: performance.now() - began });
  } finally {
    bot.kill('SIGKILL');
    await Promise.all([exited, discord.close(), minecraft.close()]);
    rmSync(home, { recursive: true, force: true });
  }
}
