// `npm run shaders`: compiles the given shaders again, after an edit of their GLSL.
import { execSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { compileGiven } from "./given";

const OUTPUT = "engine/shaders/generated/given.ts";
const given = JSON.stringify(await compileGiven(), null, 2);
writeFileSync(OUTPUT, `// Written by scripts/shaders/generate.ts.\nexport const GIVEN_CODE = ${given};\n`);
execSync(`npx biome format --write ${OUTPUT}`);
