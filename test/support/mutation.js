// Mutates valid input. Each test makes a fixed number of tries, or goes on for FUZZ_SECONDS; FUZZ_SEED varies them.

const SECONDS = Number(process.env.FUZZ_SECONDS ?? 0);
const BRIEF_TRIES = 3000;

let state = Number(process.env.FUZZ_SEED ?? 1);

function below(bound) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * bound);
}

export function choose(choices) {
  return choices[below(choices.length)];
}

export function mutate(samples, fragments) {
  let text = choose(samples);
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const at = below(text.length + 1);
    const inserted = choose(["", choose(fragments), choose(fragments), choose(samples).slice(below(8), below(16))]);
    text = text.slice(0, at) + inserted + text.slice(at + below(3));
  }
  return text;
}

export function repeat(attempt) {
  const deadline = Date.now() + SECONDS * 1000;
  for (let tries = 0; tries < BRIEF_TRIES || Date.now() < deadline; tries++) attempt();
}
