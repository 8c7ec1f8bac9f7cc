// Hazards: their agreement with the validation layer, their wording, and whether their advice works.
import { expect, test } from "vitest";
import { applyEdits } from "../../../engine/editing/fixes/apply";
import { snippetProject } from "../../../engine/files";
import { runProject } from "../../../engine/run";
import { scenario } from "./scenarios";
import { errorsIn, FIRST_LINE, programOf, rulesIn, shortId } from "./support";

const KINDS = {
  R: "READ-AFTER-WRITE",
  A: "WRITE-AFTER-READ",
  W: "WRITE-AFTER-WRITE",
  X: "WRITE-RACING-WRITE",
  Y: "WRITE-RACING-READ",
  Z: "READ-RACING-WRITE",
};

/** For seeds 1 and up, the first hazard that the layer's synchronization validation found natively, or a dot. */
const RECORDED = `
.WW.RRWWW.WW...R.W.W..R.WRWWWR.WAR.WWWWWW..R.WRWWW...WXA.XRXWWR..W.RRWWW.W.WWWRX
RW......WWWW.W....RXWWW.R.R.WWWWWR..WWWWW.XWRRRR.WRRWRW.WR.WW.RRWX..AW.WWWWWWWW.`.replaceAll("\n", "");

test.each([...RECORDED].map((kind, index) => [index + 1, KINDS[kind]]))("scenario %i has %s", (seed, kind) => {
  const ids = errorsIn(scenario(seed)).map(({ id }) => shortId(id));
  if (kind) expect(ids).toContain(kind);
  else expect(ids).toEqual([]);
});

const lines = (...parts) => parts.join("\n");
const AB = "VkBuffer a = buffer(), b = buffer(); VkBufferCopy all = {0, 0, 256};";
const FILL = "vkCmdFillBuffer(cmd, a, 0, 256, 7);";
const COPY = "vkCmdCopyBuffer(cmd, a, b, 1, &all);";

test("a hazard across submissions stands on the later access, and names the earlier one and the masks", () => {
  const [error, ...others] = errorsIn(lines(AB, FILL, "submit();", COPY, "finish();"));
  expect(others).toEqual([]);
  expect(error.span.line).toBe(FIRST_LINE + 3);
  expect(error.message).toContain(`\`vkCmdFillBuffer\` on line ${FIRST_LINE + 1} may still be writing`);
  expect(error.fix).toMatch(/TRANSFER_WRITE_BIT` in `srcAccessMask`.*TRANSFER_READ_BIT` in `dstAccessMask`/);
});

test("a barrier that does not help is named", () => {
  const [error] = errorsIn(
    lines(AB, FILL, "vkCmdPipelineBarrier(cmd, 1, 1, 0, 0, nullptr, 0, nullptr, 0, nullptr);", COPY),
  );
  expect(error.message).toContain(`The barrier on line ${FIRST_LINE + 2} does not order the two.`);
});

const OWN_IMAGE =
  "auto info = imageInfo(); VkImage own; vkCreateImage(device, &info, nullptr, &own); vkBindImageMemory(device, own, memory(256, LOCAL), 0);";
const CLEAR = "VkClearColorValue black = {};\nvkCmdClearColorImage(cmd, own, DST, &black, 1, &ALL);";

test("a wrong layout stands on the command that expects it, also if an earlier submission set it", () => {
  const [error] = errorsIn(lines(OWN_IMAGE, "transition(own, NONE, SRC); finish();", CLEAR, "finish();"));
  expect(error.span.line).toBe(FIRST_LINE + 3);
  expect(error.message).toMatch(/expects `own` in `.*DST_OPTIMAL`, but it is in `.*SRC_OPTIMAL`/);
  expect(error.message).toContain(`called from line ${FIRST_LINE + 1}`);
});

test.each([
  ["a missing barrier", lines(AB, FILL, COPY, "finish();")],
  ["a write after a read", lines(AB, COPY, FILL, "finish();")],
  ["a missing transition", lines(OWN_IMAGE, CLEAR, "finish();")],
])("the quick fix mends %s", (_, body) => {
  const [{ quickFixes }] = errorsIn(body);
  const mended = applyEdits(programOf(body), quickFixes[0].edits);
  expect(rulesIn(runProject(snippetProject(mended)))).toBe("");
});
