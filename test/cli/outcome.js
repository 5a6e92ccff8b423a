import * as assert from "uvu/assert";

export function prints({ status, stdout, stderr }, expected) {
  assert.equal({ status, stdout, stderr }, { status: 0, stdout: expected, stderr: "" });
}

export function fails({ status, stderr }, expectedStatus, ...patterns) {
  assert.is(status, expectedStatus, stderr);
  assert.not.match(stderr, /^\s+at .*\.js:\d+/m, `a stack trace: ${stderr}`);
  for (const pattern of patterns) assert.match(stderr, pattern, `no ${pattern} in: ${stderr}`);
}
