import { Marked, Renderer } from "marked";
import { plainText, slug } from "../../content/plainText";
import { withBasePath } from "../basePath";
import { codeBlock } from "./codeBlock";
import { escapeHtml, linkNames } from "./names";

const parser = new Marked();

class ProseRenderer extends Renderer {
  private insideLink = false;

  constructor(private readonly currentPage?: string) {
    super();
  }

  override codespan: Renderer["codespan"] = ({ text }) =>
    `<code>${this.insideLink ? escapeHtml(text) : linkNames(text, this.currentPage)}</code>`;

  override code: Renderer["code"] = ({ text, lang }) => codeBlock(text, lang ?? "", this.currentPage);

  override heading: Renderer["heading"] = ({ tokens, depth }) =>
    `<h${depth} id="${slug(plainText(tokens))}">${this.parser.parseInline(tokens)}</h${depth}>`;

  override link: Renderer["link"] = ({ href, tokens }) => {
    this.insideLink = true;
    const label = this.parser.parseInline(tokens);
    this.insideLink = false;
    return `<a href="${escapeHtml(href.startsWith("/") ? withBasePath(href) : href)}">${label}</a>`;
  };

  // A table that is too wide scrolls, also by keyboard.
  override table: Renderer["table"] = (token) =>
    `<div class="prose-table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
}

export const renderMarkdown = (markdown: string, currentPage?: string) =>
  parser.parse(markdown, { async: false, renderer: new ProseRenderer(currentPage) });

export const renderInline = (markdown: string, currentPage?: string) =>
  parser.parseInline(markdown, { async: false, renderer: new ProseRenderer(currentPage) });
