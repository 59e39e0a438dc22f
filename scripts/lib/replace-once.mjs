/** Throws when a passage is missing or ambiguous, so that an upgrade of a library cannot drop a patch unnoticed. */
export function replaceOnce(code, replacements, library) {
  return replacements.reduce((patched, [passage, replacement]) => {
    const parts = patched.split(passage);
    if (parts.length !== 2) throw new Error(`${library} has "${passage}" ${parts.length - 1} times, and not once.`);
    return parts.join(replacement);
  }, code);
}
