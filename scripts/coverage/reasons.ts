// Why a rule that the engine does not check cannot be broken here. A rule that no reason fits is "not checked yet".

export interface Reason {
  title: string;
  /** Looked for in the rule's text. */
  subject?: RegExp;
  /** Rules that were read one by one, by their numbers. */
  numbers?: string;
}

/** A program can break these, or we are not sure that it cannot. */
export const NOT_CHECKED_YET = "00758 07471 09023 09043";

/** Reading past a vertex buffer. */
export const CHECKED_AS_WARNING = "02721";

export const REASONS: Reason[] = [
  {
    title: "needs an extension or feature that the device lacks",
    subject:
      /(NV|NVX|QCOM|ARM|HUAWEI|AMD|AMDX|VALVE|ANDROID)\b|VK_(NV|AMD|QCOM|ARM)_|shading.?rate|density|sample.?locations|transform.?feedback|Xfb|stream|ray.?(tracing|query)|micromap|acceleration structure|protected|\btile|custom.?resolve|librar|mesh|_TASK_|multiview|viewMask|portability|multisampled.?render.?to|conservative|stipple|lineRasterization|LINE_RASTERIZATION|discard.?rectangle|advanced.?blend|BLEND_ADVANCED|rasterization.?order|feedback.?loop|dithering|CREATE_2_|Flags2|PipelineBinary|DeviceGroup|nestedCommandBuffer|instrumentation|debug|colorWriteEnable|depthClip|DEPTH_CLIP|depthClampControl|logicOp|alphaToOne|depthBounds|tessellat|geometry|patch|subgroup|timeline|imageless|AttachmentBeginInfo|AttachmentFlagsInfo|AttachmentLocationInfo|InputAttachmentIndex|LOCAL_READ|module identifier|divisor|sparse|Buffers3|RestartIndex|UnusedAttachments>>.{0,60}is enabled|ZERO_INIT|performance|externalFormat|Overestimation|FRAGMENT_REGION|CreationFeedback/i,
  },
  {
    title:
      "is about descriptors, queries, events, semaphores, fences, caches or allocators, which a program cannot create",
    subject:
      /descriptor|pSetLayouts|setLayoutCount|sampler|quer(y|ies)|event|semaphore|fence|pWaitDstStageMask|pipelineCache|pAllocator|AllocationCallbacks|pfn[A-Z]|uniform buffer|storage buffer|ownership|SHARING_MODE/i,
  },
  {
    title: "is about shader code, and the three given shaders keep it",
    subject:
      /\bOp[A-Z]|ExecutionMode|SPIR-V|decorat|entry point|input.?attachment|is sampled|being sampled|accessed (as|using)|linking rules|must: terminate|specialization constant|LINK_STAGE|INDEPENDENT_SETS|nextStage/i,
    numbers: "07288 08878",
  },
  {
    title: "is about images, memory or render passes, and the given ones keep it",
    subject:
      /resolve(Image|Mode)|swizzle|mip level|VIEW_TYPE_3D|initialLayout|pDependencies|VkDeviceMemory|memory (locations|backing)|vkCmdNextSubpass|sampleCount|E5B9G9R9|BLEND_BIT|other than as an attachment|as an attachment/i,
    numbers: "00099 00904 00910",
  },
  {
    title: "holds for every program, given how the device was created and that it has no pipeline libraries",
    numbers: "01688 01841 06446 06576 06895 09035 09240 09587 09662",
  },
  {
    title: "is only ever broken together with a checked rule, and that one reports the mistake",
    numbers: `00072 00592 01218 01219 01223 02685 03394 03397 03419 04002 06019 06021 06022 06172 06173 06174 06175 06176
      06177 06886 06887 07369 07472 07473 08919 09025 09027 09029 09032 09034 09036 09038 09040 09494 11535`,
  },
];
