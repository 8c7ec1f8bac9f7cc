// Why a rule that the engine does not check cannot be broken here. A rule that no reason fits is "not checked yet".

export interface Reason {
  title: string;
  /** Looked for in the rule's text. */
  subject?: RegExp;
  /** Rules that were read one by one, by their numbers. */
  numbers?: string;
}

/** A read past a vertex buffer, and a tessellation state that no shader uses. */
export const CHECKED_AS_WARNING = "02721 01214 09023";

export const REASONS: Reason[] = [
  {
    title: "needs an extension or feature that the device lacks",
    subject:
      /(NV|NVX|QCOM|ARM|HUAWEI|AMD|AMDX|VALVE|ANDROID)\b|VK_(NV|AMD|QCOM|ARM)_|shading.?rate|density|sample.?locations|transform.?feedback|Xfb|stream|ray.?(tracing|query)|micromap|acceleration structure|protected|\btile|custom.?resolve|librar|mesh|_TASK_|multiview|viewMask|portability|multisampled.?render.?to|conservative|stipple|lineRasterization|LINE_RASTERIZATION|discard.?rectangle|advanced.?blend|BLEND_ADVANCED|rasterization.?order|feedback.?loop|dithering|CREATE_2_|Flags2|PipelineBinary|DeviceGroup|nestedCommandBuffer|instrumentation|debug|colorWriteEnable|depthClip|DEPTH_CLIP|depthClampControl|logicOp|alphaToOne|depthBounds|tessellat|geometry|patch|subgroup|timeline|imageless|AttachmentBeginInfo|AttachmentFlagsInfo|AttachmentLocationInfo|InputAttachmentIndex|LOCAL_READ|module identifier|divisor|sparse|Buffers3|RestartIndex|UnusedAttachments>>.{0,60}is enabled|ZERO_INIT|performance|externalFormat|Overestimation|FRAGMENT_REGION|CreationFeedback/i,
    numbers: "00057 02789 08698 08699 08879 08911 08915 08918 12491 13361 13362",
  },
  {
    title:
      "is about descriptors, queries, events, semaphores, fences, caches or allocators, which a program cannot create",
    subject:
      /descriptor|pSetLayouts|setLayoutCount|sampler|quer(y|ies)|event|semaphore|fence|pWaitDstStageMask|pipelineCache|pAllocator|AllocationCallbacks|pfn[A-Z]|uniform buffer|storage buffer|ownership|SHARING_MODE/i,
    numbers: "04090 04091 04093 04094 04095 04096 06753 06939 07318 07949 08610 08611 09600",
  },
  {
    title: "is about shader code, and the three given shaders keep it",
    subject:
      /\bOp[A-Z]|ExecutionMode|SPIR-V|decorat|entry point|input.?attachment|is sampled|being sampled|accessed (as|using)|linking rules|must: terminate|specialization constant|LINK_STAGE|INDEPENDENT_SETS|nextStage/i,
    numbers: `02596 02597 06533 06534 06535 06536 06537 06632 06849 07288 07468 07469 07752 08773 08878 10748 10795
      10796 10797 12338 12339 12340`,
  },
  {
    title: "is about images, memory or render passes, and the given ones keep it",
    subject:
      /resolve(Image|Mode)|swizzle|mip level|VIEW_TYPE_3D|initialLayout|pDependencies|VkDeviceMemory|memory (locations|backing)|vkCmdNextSubpass|sampleCount|E5B9G9R9|BLEND_BIT|other than as an attachment|as an attachment/i,
    numbers: "00099 00628 00758 00781 00897 00904 00910 01981 06857 08785 09429 09480",
  },
  {
    title: "holds for every program, given how the device was created and that it has no pipeline libraries",
    numbers: "01688 01841 06446 06576 06895 07917 08899 08901 08909 09035 09240 09587 09662",
  },
  {
    title: "is only ever broken together with a checked rule, and that one reports the mistake",
    numbers: `00072 00592 00729 00730 01218 01219 01223 01406 02091 02092 02095 02391 02685 02877 03372 03373 03374
      03375 03376 03377 03382 03394 03397 03419 03577 03578 04002 04008 04878 04947 04949 04950 06009 06019
      06021 06022 06031 06057 06058 06086 06091 06093 06095 06097 06098 06099 06101 06102 06103 06104 06105
      06128 06129 06138 06139 06140 06141 06143 06144 06172 06173 06174 06175 06176 06177 06178 06226 06463
      06464 06465 06482 06578 06608 06631 06845 06865 07369 07381 07382 07383 07384 07385 07386 07388 07389
      07390 07391 07392 07393 07394 07395 07396 07397 07398 07399 07400 07401 07471 07472 07473 07733 07735
      07813 07836 07997 08467 08468 08478 08744 08888 08919 08988 09022 09025 09027 09029 09032 09034 09036
      09038 09040 09198 09203 09245 09318 09319 09320 09323 09324 09326 09377 09378 09462 09476 09477 09478
      09494 09526 09527 09528 09529 09589 09591 09593 09639 09910 09911 10772 10827 10909 11514 11515 11516
      11535 11750 12403 12404 12405 13352`,
  },
];
