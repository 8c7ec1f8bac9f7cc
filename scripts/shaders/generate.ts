// `npm run shaders`: compiles the given shaders again, after an edit of their GLSL.
import { execSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { compileGiven } from "./given";

function write(file: string, name: string, code: Record<string, string>) {
  const path = `engine/shaders/generated/${file}`;
  writeFileSync(
    path,
    `// Written by scripts/shaders/generate.ts.\nexport const ${name} = ${JSON.stringify(code, null, 2)};\n`,
  );
  execSync(`npx biome format --write ${path}`);
}

write("given.ts", "GIVEN_CODE", await compileGiven());
write("givenWithLines.ts", "GIVEN_CODE_WITH_LINES", await compileGiven(true));
