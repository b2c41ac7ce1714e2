/** An error written for people: it names the cause and the cure. No other error's message reaches them. */
export class Refusal extends Error {
  override name = 'Refusal';
}
