import { marked } from "marked";
import { expect, test } from "vitest";
import { iframeSnippet, markdownSnippet } from "@/components/playground/share/snippets";
import { snippetProject } from "@/engine/files";

test.each(["int a;", "// `one`\n```\n# not a heading\n`````", "```cpp\nint a;\n```"])(
  "Markdown keeps %j in one code block, followed by the link",
  (program) => {
    const url = "https://example.org/a(1/play/#v1=_a_&step=2";
    const [code, paragraph, ...rest] = marked
      .lexer(markdownSnippet(snippetProject(program), url))
      .filter(({ type }) => type !== "space");
    expect(code).toMatchObject({ type: "code", lang: "cpp", text: program });
    expect(decodeURI(paragraph.tokens[0].href)).toBe(url);
    expect(rest).toEqual([]);
  },
);

test("the iframe has a title, and its address is escaped", () => {
  expect(iframeSnippet("https://example.org/embed/#v1=a&step=2")).toMatch(
    /^<iframe src="https:\/\/example.org\/embed\/#v1=a&amp;step=2" title="[^"]+"/,
  );
});
