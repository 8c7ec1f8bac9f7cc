import { facts } from "@/engine/registry/registry";
import { hostSynchronization } from "@/engine/vulkan/catalog";
import { Facts, Inline, NameList, type PageProps, Section } from "./parts";

const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
const listed = (words: string[] | undefined) => words && capitalized(words.join(", "));
const queueWords = (bit: string) =>
  bit
    .replace(/^VK_QUEUE_|_BIT.*/g, "")
    .replaceAll("_", " ")
    .toLowerCase();

const SCOPES = { inside: "Inside", outside: "Outside", both: "Both inside and outside" };

function conditionalRendering(command: string): string {
  const { levels, conditionalRendering: isAffected } = facts.commands[command];
  if (!levels) return `\`${command}\` is not recorded, so conditional rendering does not affect it.`;
  const rendering = "conditional rendering (`vkCmdBeginConditionalRenderingEXT`)";
  return isAffected
    ? `\`${command}\` is affected by ${rendering}: the predicate can discard it.`
    : `\`${command}\` is not affected by ${rendering}: it takes effect whatever the predicate says.`;
}

/** The sections that follow a command's rules. */
export function CommandFacts({ page }: PageProps) {
  const { levels, renderPass, videoCoding, queues, tasks, successCodes, errorCodes } = facts.commands[page];
  const synchronization = hostSynchronization(page);
  return (
    <>
      <Section title="Host Synchronization">
        {synchronization.length === 0 && (
          <p>On our device, nothing that this command takes needs external synchronization.</p>
        )}
        {synchronization.length > 0 && (
          <ul>
            {synchronization.map((sentence) => (
              <Inline key={sentence} as="li" markdown={sentence} page={page} />
            ))}
          </ul>
        )}
      </Section>
      <Section title="Command Properties">
        {levels ? (
          <Facts
            page={page}
            rows={{
              "Command buffer levels": listed(levels),
              "Render pass scope": renderPass && SCOPES[renderPass],
              "Video coding scope": videoCoding && SCOPES[videoCoding],
              "Supported queue types": listed(queues?.map(queueWords)),
              "Command type": listed(tasks),
            }}
          />
        ) : (
          <p>It is not recorded into a command buffer, so it has no level and no scope.</p>
        )}
      </Section>
      <Section title="Conditional Rendering">
        <Inline as="p" markdown={conditionalRendering(page)} page={page} />
      </Section>
      {successCodes && (
        <Section title="Return Codes">
          <h3>On success</h3>
          <NameList names={successCodes} />
          <h3>On failure</h3>
          <NameList names={errorCodes ?? []} />
        </Section>
      )}
    </>
  );
}
