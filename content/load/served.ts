// Whole programs are large and many pages share one, so each is served once, under its hash, and not put into pages.
import { readdirSync } from "node:fs";
import type { Project } from "@/engine/files";
import { programHash } from "@/engine/project/links/programHash";
import { findMains } from "@/engine/project/programs";
import type { ServedProject } from "../formats";
import { cached } from "./cached";
import { contentPath } from "./document";
import { readProject } from "./program";

/** The file by which a program is known, with the program's name in the first group that matches. */
const PROGRAM_FILE = /^(?!demos\/|retired\/)(?:(.*?)\/(?:base\.txt|(?:src\/)?main\.cpp)|(.*)\.cpp)$/;

export function servedProject({ files }: Project): ServedProject {
  return {
    files: files.map(({ path, content }) =>
      typeof content === "string" ? { path, text: content } : { path, base64: Buffer.from(content).toString("base64") },
    ),
  };
}

const listServed = cached(() => {
  const names = readdirSync(contentPath(""), { recursive: true, encoding: "utf8" })
    .flatMap((file) => PROGRAM_FILE.exec(file.replaceAll("\\", "/"))?.slice(1).find(Boolean) ?? [])
    .filter((name, _, all) => !all.some((folder) => name.startsWith(`${folder}/`)));
  return [...new Set(names)]
    .filter((name) => findMains(readProject(name)).length > 0)
    .map((name) => {
      const json = JSON.stringify(servedProject(readProject(name)));
      return { name, json, file: `${programHash(json)}.json` };
    });
});

/** Each whole program under content/, with the name of its file in /programs/. */
export const servedPrograms = () => listServed("");

export function servedPath(name: string | undefined): string | undefined {
  const served = servedPrograms().find((each) => each.name === name);
  return served && `/programs/${served.file}`;
}
