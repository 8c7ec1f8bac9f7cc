// The kinds of disagreement about errors that are left standing. docs/working/conformance.md gives the reasons.
import type { Timeline } from "../../engine/timeline";
import type { Disagreement, LineError } from "./errors";
import { MISSED_BY_THE_LAYER, MISSED_BY_THE_MOCK_DRIVER } from "./missedRules";
import { lastNumberOf, lastValueOf, lineAt, textBefore } from "./programText";

interface Evidence {
  text: string;
  recorded: LineError[];
  found: LineError[];
  timeline: Timeline;
}

type Test = (disagreement: Disagreement, evidence: Evidence) => boolean;

/** `rules` holds the ends of VUIDs, with spaces between them. */
const isAmong = (rules: string, id: string) => rules.split(" ").some((rule) => id.endsWith(rule));

const layerAdds =
  (rules: string, when: Test): Test =>
  (disagreement, evidence) =>
    disagreement.kind === "misses" && isAmong(rules, disagreement.id) && when(disagreement, evidence);

const layerLacks =
  (conditions: typeof MISSED_BY_THE_LAYER): Test =>
  ({ kind, id, line }, { text, timeline }) =>
    kind === "reports" &&
    Object.entries(conditions).some(
      ([rule, holds]) => id.endsWith(rule) && holds({ before: textBefore(text, line), line, timeline }),
    );

const bothReport = (rules: string, place: (line: number) => boolean, { recorded, found }: Evidence) =>
  [recorded, found].every((errors) => errors.some(({ id, line }) => isAmong(rules, id) && place(line)));

const beside =
  (rules: string): Test =>
  (disagreement, evidence) =>
    bothReport(rules, (line) => line === disagreement.line, evidence);
const after =
  (rules: string): Test =>
  (disagreement, evidence) =>
    bothReport(rules, (line) => line < disagreement.line, evidence);
const either =
  (...tests: Test[]): Test =>
  (disagreement, evidence) =>
    tests.some((test) => test(disagreement, evidence));

const engineReports =
  (rule: string): Test =>
  ({ line }, { found }) =>
    found.some((error) => error.line === line && error.id.endsWith(rule));
const atDraw =
  (test: Test): Test =>
  (disagreement, evidence) =>
    disagreement.kind === "misses" && disagreement.id.startsWith("VUID-vkCmdDraw") && test(disagreement, evidence);

const GUARANTEED_VIEWS = 6;

export const KNOWN_KINDS: Record<string, Test> = {
  "layer: judges the value of a state that was never set": either(
    layerAdds("07500", beside("07842")),
    layerAdds("07939", beside("04914")),
    layerAdds("08644", beside("07622")),
    layerAdds("07473", beside("07623")),
    layerAdds("10862", beside("07627")),
    layerAdds("03419", beside("03417 03418")),
    layerAdds("01986", beside("01985")),
  ),
  "layer: refuses an EXT alias on Vulkan 1.3 or later": layerAdds(
    "08971 08970",
    ({ line }, { text }) => /VERSION_1_[34]/.test(text) && /vkCmd\w+EXT\(/.test(lineAt(text, line)),
  ),
  "layer: checks the bias clamp while bias is off": layerAdds(
    "00754",
    ({ line }, { text }) => lastValueOf(textBefore(text, line), "depthBiasEnable") === "VK_FALSE",
  ),
  "layer: calls a missing vertex stage a foreign stage": layerAdds("06896", beside("02096")),
  "layer: takes simultaneous use from a primary whose secondary lacks it": layerAdds("00071", engineReports("00073")),
  "layer: uses an identifier of its own": either(
    layerAdds("CommandBufferSingleSubmitViolation", engineReports("00070")),
    layerAdds("depthStencil-format", engineReports("00623")),
    layerAdds("UNASSIGNED-Threading-Info", beside("00048")),
    layerAdds("RequiredHandle RequiredHandleArray", engineReports("-parameter")),
  ),
  "layer: misses a rule whose condition holds": layerLacks(MISSED_BY_THE_LAYER),
  "mock driver: has no multiview, and can do anything with any format": either(
    layerAdds("06009 06128 06578", ({ line }, { text }) => {
      const viewMask = lastNumberOf(textBefore(text, line), "viewMask");
      return viewMask > 0 && viewMask < 2 ** GUARANTEED_VIEWS;
    }),
    layerLacks(MISSED_BY_THE_MOCK_DRIVER),
  ),
  "follow-on: a later error that only an earlier one causes": either(
    atDraw(after("06894 06046")),
    layerAdds("07939", after("04793")),
    layerAdds("08798", after("08783")),
    layerAdds("00072", after("00089")),
    layerAdds("09588 09590 09592", after("06145 06085 06087 06088 06089 06090 06092 06094 06096 06100 07732 07734")),
  ),
  "follow-on: more rules about a call that is already refused": either(
    atDraw(beside("-renderpass")),
    layerAdds("07897 07899 01031 00679", beside("00912")),
    layerAdds("06608", beside("06606")),
    layerAdds("06579", beside("06580")),
    layerAdds("06014", beside("06016")),
    layerAdds("00729 08888 09022 00704 00705 stage-parameter", either(beside("00705"), engineReports("00706"))),
  ),
};
