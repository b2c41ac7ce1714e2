import type { Sandbox } from '../sandbox.ts';
import { type Html, html } from './html.ts';

interface Contents {
  readonly sandbox: Sandbox;
  readonly examples: readonly string[];
  /** What the owner types to go live, which differs between a clone and an install. */
  readonly setupCommand: string;
}

const game = html`<section id="game" aria-labelledby="game-title">
  <header><h2 id="game-title">In the game</h2><div id="online"></div></header>
  <div class="scroll" tabindex="0" role="log" aria-label="The game's chat"><div id="chat"></div></div>
  <form action="/chat" class="composer">
    <input name="player" value="Steve" list="players" aria-label="Player" maxlength="17" required autocomplete="off">
    <input name="message" placeholder="Chat as this player" aria-label="Chat message" maxlength="256" autocomplete="off" data-clears>
    <button class="success">Say</button>
    <div class="row">
      <button formaction="/join">Join</button>
      <button formaction="/leave">Leave</button>
      <button formaction="/die">Die</button>
      <button formaction="/advance">Advance</button>
    </div>
  </form>
</section>`;

function channel({ discord, members }: Sandbox): Html {
  const { name } = discord.channel();
  const options = members.map(
    ({ id, name: who, roles: [role] }) => html`<option value="${id}">${who} (${role?.name ?? 'member'})</option>`,
  );
  return html`<section id="discord" aria-labelledby="discord-title">
    <header><h2 id="discord-title">In Discord <span>#${name}</span></h2><div id="topic"></div></header>
    <div class="scroll" tabindex="0" role="log" aria-label="The channel"><div id="messages"></div></div>
    <form action="/say" class="composer">
      <select id="member" aria-label="Member">${options}</select>
      <input name="content" placeholder="Message #${name}, or type /" aria-label="Discord message" autocomplete="off" data-clears>
      <button class="primary">Send</button>
      <div class="row">
        <button formaction="/commands">Slash commands</button>
        <input type="file" name="files" aria-label="Attach files" multiple data-clears>
      </div>
    </form>
  </section>`;
}

export function pageHtml({ sandbox, examples, setupCommand }: Contents): Html {
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Herald sandbox</title>
  <link rel="icon" href="/face.png">
  <link rel="stylesheet" href="/page.css">
  <script type="module" src="/page.js"></script>
</head>
<body>
  <header>
    <h1><img src="/name.png" alt="Herald sandbox"></h1>
    <p>This is the real bot, between a pretend server and a pretend Discord. Nothing here is sent anywhere or kept.
      <br>To go live, run <code>${setupCommand}</code>. To try a format first, save it in <code>herald.yml</code>.</p>
  </header>
  <nav aria-label="Examples">
    <form action="/example">${examples.map((label) => html`<button name="example" value="${label}">${label}</button>`)}</form>
    <div id="notice" role="status"></div>
  </nav>
  <main>${game}${channel(sandbox)}</main>
  <p id="refusal" role="alert"></p>
  <dialog aria-labelledby="dialog-title"></dialog>
</body>
</html>`;
}
