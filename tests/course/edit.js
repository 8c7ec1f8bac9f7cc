/** Replaces the first match of each pattern in turn. A pattern that matches nothing is a mistake in the test. */
export function edit(program, replacements) {
  return replacements.reduce((text, [pattern, replacement]) => {
    const edited = text.replace(pattern, replacement);
    if (edited === text) throw new Error(`Nothing matches ${pattern}`);
    return edited;
  }, program);
}
