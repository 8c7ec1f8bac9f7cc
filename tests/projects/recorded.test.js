import { expect, test } from "vitest";
import { casesIn, disagreements, runPrepared } from "./cases";

test.each(["projects", "rules"].flatMap(casesIn))(
  "%s has the layer's errors and the native output",
  async (name, project, recording) => {
    const result = await runPrepared(project);

    expect(disagreements(project, recording, result)).toEqual([]);
    if (!recording.problems.length) expect(result.standardOutput).toBe(recording.output);
    if (name.includes(".blank-")) expect(result.problems.some(({ id }) => id.startsWith("PG-blank"))).toBe(true);
    for (const { id, severity, fix } of result.problems) if (severity === "error") expect(fix, id).toBeTruthy();
  },
);
