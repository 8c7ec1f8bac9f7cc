import { staticSourceOf } from "@/engine/vulkan/state/table";
import { Html } from "../prose/Html";
import { breakable } from "../prose/names";
import { referenceHref } from "./links";
import { LinkedCode, type PageProps, Section } from "./parts";

function Member({ struct, member }: { struct: string; member: string }) {
  return (
    <a href={referenceHref(struct, `field-${member}`)}>
      <Html as="code" html={`${breakable(struct)}::<wbr>${member}`} />
    </a>
  );
}

/** On the page of a vkCmdSet command: where its value comes from when the state is not dynamic. */
export function StaticSource({ page }: PageProps) {
  const source = staticSourceOf(page);
  if (!source) return null;
  const { struct, members, dynamicState } = source;
  return (
    <Section title="Dynamic or Static">
      <p>
        A draw with a pipeline takes this command's value only if the pipeline lists{" "}
        <LinkedCode code={dynamicState} page={page} /> in{" "}
        <Member struct="VkPipelineDynamicStateCreateInfo" member="pDynamicStates" />. Otherwise the state is static, and
        was fixed when the pipeline was created, by:
      </p>
      <ul>
        {members.map((member) => (
          <li key={member}>
            <Member struct={struct} member={member} />
          </li>
        ))}
      </ul>
    </Section>
  );
}
