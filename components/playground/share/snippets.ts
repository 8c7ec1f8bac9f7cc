/** C++ as a Markdown code block, in a fence that no run of backticks in the code can close. */
export function fenced(code: string): string {
  let longest = 2;
  for (const [run] of code.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  const fence = "`".repeat(longest + 1);
  return `${fence}cpp\n${code.replace(/\n$/, "")}\n${fence}`;
}

export function markdownSnippet(program: string, url: string): string {
  return `${fenced(program)}\n\n[Run this in vkplay](${url.replaceAll("(", "%28").replaceAll(")", "%29")})\n`;
}

export function iframeSnippet(url: string): string {
  const source = url.replaceAll("&", "&amp;");
  return `<iframe src="${source}" title="Vulkan playground" width="100%" height="520" loading="lazy" style="border: 1px solid #8884; border-radius: 8px"></iframe>`;
}
