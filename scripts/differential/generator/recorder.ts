// Records valid draws into one command buffer, relying on earlier state wherever Vulkan says that it survives.
import { draw } from "./draws";
import { chooseLook, type Look } from "./look";
import { chooseFragmentShader, chooseShape, createPipeline, type Pipeline, type Target } from "./pipelines";
import type { Source } from "./source";
import { commandName, type State, shaderObjectStates } from "./states";

/** What all the command buffers of a program share. */
export interface Stock {
  pipelines: Pipeline[];
  /** The device does not allow pipelines of both modes to follow each other. */
  provoking: string;
  /** A depth for each draw still to come. */
  depths: number[];
}

/** These depend on the pipeline or on the render area, so an earlier value may not suit. */
const NEVER_INHERITED: (keyof Look)[] = ["topology", "restart", "scissor", "depthBiasEnable"];

export class Recorder {
  /** The look from which each dynamic state in effect took its value. */
  private inEffect = new Map<State, Look>();
  private bound?: Pipeline;

  constructor(
    private source: Source,
    private stock: Stock,
    private commandBuffer: string,
  ) {}

  draws(target: Target, count: number): void {
    const { random, device } = this.source;
    for (let done = 0; done < count; done++) {
      const isConditional = device.features.includes("conditionalRendering") && random.chance(0.15);
      if (isConditional) this.beginCondition();
      const usesObjects = target.kind === "rendering" && device.features.includes("shaderObject") && random.chance(0.3);
      const look = usesObjects ? this.bindShaderObjects(target) : this.bindPipeline(target);
      draw(this.source, this.commandBuffer, look, this.stock.depths.pop() ?? 0.5);
      if (isConditional) this.record("vkCmdEndConditionalRenderingEXT");
    }
  }

  forgetState(): void {
    this.inEffect.clear();
    this.bound = undefined;
  }

  private record(command: string, ...values: (string | number)[]): void {
    this.source.call(command, this.commandBuffer, ...values);
  }

  private beginCondition(): void {
    const { source } = this;
    const info = source.info("VkConditionalRenderingBeginInfoEXT", "condition", {
      buffer: source.buffer("CONDITIONAL_RENDERING_BIT_EXT", source.array("uint32_t", "predicates", [1, 0, 256])),
      offset: source.random.pick([0, 4, 8]),
      flags: source.random.word("0 0 VK_CONDITIONAL_RENDERING_INVERTED_BIT_EXT"),
    });
    this.record("vkCmdBeginConditionalRenderingEXT", info);
  }

  private bindPipeline(target: Target): Look {
    const { source, stock } = this;
    const suitable = stock.pipelines.filter((pipeline) => pipeline.target === target);
    const pipeline =
      suitable.length && source.random.chance(0.35)
        ? source.random.pick(suitable)
        : createPipeline(source, target, stock.provoking);
    if (!suitable.includes(pipeline)) stock.pipelines.push(pipeline);
    const fresh = chooseLook(source, pipeline.shape, target.area);
    const look = { ...pipeline.look, ...Object.fromEntries(pipeline.dynamic.map(({ key }) => [key, fresh[key]])) };
    this.keepRestartValid(look, pipeline, fresh);
    return this.setAround(look, pipeline.dynamic, () => {
      if (this.bound !== pipeline || source.random.chance(0.3))
        this.record("vkCmdBindPipeline", "VK_PIPELINE_BIND_POINT_GRAPHICS", pipeline.name);
      this.bound = pipeline;
      for (const state of this.inEffect.keys()) if (!pipeline.dynamic.includes(state)) this.inEffect.delete(state);
    });
  }

  /** Where only one of the topology and the restart is dynamic, the pair might ask for restart on a list. */
  private keepRestartValid(look: Look, pipeline: Pipeline, fresh: Look): void {
    if (look.topology === fresh.topology && look.restart === fresh.restart) return;
    if (look.restart === "VK_FALSE" || !look.topology.endsWith("LIST")) return;
    look.topology = pipeline.look.topology;
    look.restart = pipeline.look.restart;
  }

  private bindShaderObjects(target: Target): Look {
    const { source } = this;
    const look = { ...chooseLook(source, chooseShape(source), target.area), alphaToCoverage: "VK_FALSE" };
    const shaders = ["PG_SHADER_VERTEX", chooseFragmentShader(source)].map(
      (shader) => `pgCreateShaderObject(${shader})`,
    );
    const stages = source.array("VkShaderStageFlagBits", "stages", [
      "VK_SHADER_STAGE_VERTEX_BIT",
      "VK_SHADER_STAGE_FRAGMENT_BIT",
    ]);
    return this.setAround(look, shaderObjectStates(source), () => {
      this.record("vkCmdBindShadersEXT", 2, stages, source.array("VkShaderEXT", "shaders", shaders));
      this.bound = undefined;
      // The rig draws shader objects with a pipeline in which these three are static.
      this.record("vkCmdSetRasterizationSamplesEXT", "VK_SAMPLE_COUNT_1_BIT");
      this.record(
        "vkCmdSetSampleMaskEXT",
        "VK_SAMPLE_COUNT_1_BIT",
        source.array("VkSampleMask", "mask", ["0xFFFFFFFF"]),
      );
      this.record("vkCmdSetAlphaToCoverageEnableEXT", "VK_FALSE");
    });
  }

  /** Sets some of the states before the bind and the rest after it, and gives the look that results. */
  private setAround(wanted: Look, states: State[], bind: () => void): Look {
    const { random } = this.source;
    const look = { ...wanted };
    const inherited = states.filter(
      (state) => this.inEffect.has(state) && !NEVER_INHERITED.includes(state.key) && random.chance(0.6),
    );
    for (const state of inherited) Object.assign(look, { [state.key]: this.inEffect.get(state)?.[state.key] });
    const toSet = random
      .shuffled(states)
      .filter((state) => !inherited.includes(state) && ((state.needed?.(look) ?? true) || random.chance(0.3)));
    const early = random.chance(0.4) ? random.integer(0, toSet.length) : 0;
    for (const state of toSet.slice(0, early)) this.set(state, look);
    bind();
    for (const state of toSet.slice(early)) this.set(state, look);
    return look;
  }

  private set(state: State, look: Look): void {
    for (const values of state.calls?.(look, this.source) ?? [String(look[state.key])])
      this.record(commandName(this.source, state), values);
    for (const other of this.inEffect.keys()) if (other.key === state.key) this.inEffect.delete(other);
    this.inEffect.set(state, look);
  }
}
