import { fileKind, isCode, type Project } from "@/engine/files";
import { quoted } from "@/engine/project/paths";

/** Code as a Markdown code block, in a fence that no run of backticks in the code can close. */
export function fenced(code: string, language = "cpp"): string {
  let longest = 2;
  for (const [run] of code.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${code.replace(/\n$/, "")}\n${fence}`;
}

export function markdownSnippet({ files }: Project, url: string): string {
  const blocks = files.flatMap(({ path, content }) => {
    if (typeof content !== "string" || !isCode(path)) return [];
    const block = fenced(content, fileKind(path) === "shader" ? "glsl" : "cpp");
    return files.length > 1 ? [quoted(path), block] : [block];
  });
  return `${blocks.join("\n\n")}\n\n[Run this in vkplay](${url.replaceAll("(", "%28").replaceAll(")", "%29")})\n`;
}

export function iframeSnippet(url: string): string {
  const source = url.replaceAll("&", "&amp;");
  return `<iframe src="${source}" title="Vulkan playground" width="100%" height="520" loading="lazy" style="border: 1px solid #8884; border-radius: 8px"></iframe>`;
}
