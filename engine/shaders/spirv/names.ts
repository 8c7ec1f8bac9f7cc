// SPIR-V's numbers and their names. In each list a number sets the value of the name after it, and the rest count on.

function numbered(list: string): Map<number, string> {
  const names = new Map<number, string>();
  let next = 0;
  for (const word of list.trim().split(/\s+/)) {
    if (/^\d+$/.test(word)) next = Number(word);
    else names.set(next++, word);
  }
  return names;
}

export const MAGIC = 0x07230203;

/** The file name under which our own compiler's lines stand. They count as lines.ts does. */
export const OWN_LINES = "vkplay";

/** The instructions without a result. */
export const STATEMENTS = numbered(`
  0 Nop 2 SourceContinued Source SourceExtension Name MemberName 8 Line 10 Extension 14 MemoryModel EntryPoint
  ExecutionMode Capability 39 TypeForwardPointer 56 FunctionEnd 62 Store CopyMemory 71 Decorate MemberDecorate
  74 GroupDecorate GroupMemberDecorate 99 ImageWrite 218 EmitVertex EndPrimitive EmitStreamVertex EndStreamPrimitive
  224 ControlBarrier MemoryBarrier 228 AtomicStore 246 LoopMerge SelectionMerge 249 Branch BranchConditional Switch
  Kill Return ReturnValue Unreachable 317 NoLine 330 ModuleProcessed ExecutionModeId DecorateId
  4416 TerminateInvocation 5380 DemoteToHelperInvocation 5632 DecorateString MemberDecorateString`);

/** Those with a result that has no type. */
export const DEFINITIONS = numbered(`
  7 String 11 ExtInstImport 19 TypeVoid TypeBool TypeInt TypeFloat TypeVector TypeMatrix TypeImage TypeSampler
  TypeSampledImage TypeArray TypeRuntimeArray TypeStruct TypeOpaque TypePointer TypeFunction 73 DecorationGroup
  248 Label 4472 TypeRayQuery 5341 TypeAccelerationStructure`);

/** Those with a type and a result. */
export const EXPRESSIONS = numbered(`
  1 Undef 12 ExtInst 41 ConstantTrue ConstantFalse Constant ConstantComposite 46 ConstantNull 48 SpecConstantTrue
  SpecConstantFalse SpecConstant SpecConstantComposite SpecConstantOp 54 Function FunctionParameter 57 FunctionCall
  59 Variable ImageTexelPointer Load 65 AccessChain InBoundsAccessChain PtrAccessChain ArrayLength
  77 VectorExtractDynamic VectorInsertDynamic VectorShuffle CompositeConstruct CompositeExtract CompositeInsert
  CopyObject Transpose 86 SampledImage ImageSampleImplicitLod ImageSampleExplicitLod ImageSampleDrefImplicitLod
  ImageSampleDrefExplicitLod ImageSampleProjImplicitLod ImageSampleProjExplicitLod ImageSampleProjDrefImplicitLod
  ImageSampleProjDrefExplicitLod ImageFetch ImageGather ImageDrefGather ImageRead 100 Image 103 ImageQuerySizeLod
  ImageQuerySize ImageQueryLod ImageQueryLevels ImageQuerySamples 109 ConvertFToU ConvertFToS ConvertSToF ConvertUToF
  UConvert SConvert FConvert QuantizeToF16 ConvertPtrToU 120 ConvertUToPtr 124 Bitcast 126 SNegate FNegate IAdd FAdd
  ISub FSub IMul FMul UDiv SDiv FDiv UMod SRem SMod FRem FMod VectorTimesScalar MatrixTimesScalar VectorTimesMatrix
  MatrixTimesVector MatrixTimesMatrix OuterProduct Dot IAddCarry ISubBorrow UMulExtended SMulExtended 154 Any All
  IsNan IsInf 164 LogicalEqual LogicalNotEqual LogicalOr LogicalAnd LogicalNot Select IEqual INotEqual UGreaterThan
  SGreaterThan UGreaterThanEqual SGreaterThanEqual ULessThan SLessThan ULessThanEqual SLessThanEqual FOrdEqual
  FUnordEqual FOrdNotEqual FUnordNotEqual FOrdLessThan FUnordLessThan FOrdGreaterThan FUnordGreaterThan
  FOrdLessThanEqual FUnordLessThanEqual FOrdGreaterThanEqual FUnordGreaterThanEqual 194 ShiftRightLogical
  ShiftRightArithmetic ShiftLeftLogical BitwiseOr BitwiseXor BitwiseAnd Not BitFieldInsert BitFieldSExtract
  BitFieldUExtract BitReverse BitCount 207 DPdx DPdy Fwidth DPdxFine DPdyFine FwidthFine DPdxCoarse DPdyCoarse
  FwidthCoarse 227 AtomicLoad 229 AtomicExchange AtomicCompareExchange 232 AtomicIIncrement AtomicIDecrement
  AtomicIAdd AtomicISub AtomicSMin AtomicUMin AtomicSMax AtomicUMax AtomicAnd AtomicOr AtomicXor 245 Phi
  400 CopyLogical 5381 IsHelperInvocation`);

export const GLSL_STD_450 = numbered(`
  1 Round RoundEven Trunc FAbs SAbs FSign SSign Floor Ceil Fract Radians Degrees Sin Cos Tan Asin Acos Atan Sinh Cosh
  Tanh Asinh Acosh Atanh Atan2 Pow Exp Log Exp2 Log2 Sqrt InverseSqrt Determinant MatrixInverse Modf ModfStruct FMin
  UMin SMin FMax UMax SMax FClamp UClamp SClamp FMix 48 Step SmoothStep Fma Frexp FrexpStruct Ldexp PackSnorm4x8
  PackUnorm4x8 PackSnorm2x16 PackUnorm2x16 PackHalf2x16 PackDouble2x32 UnpackSnorm2x16 UnpackUnorm2x16 UnpackHalf2x16
  UnpackSnorm4x8 UnpackUnorm4x8 UnpackDouble2x32 Length Distance Cross Normalize FaceForward Reflect Refract FindILsb
  FindSMsb FindUMsb InterpolateAtCentroid InterpolateAtSample InterpolateAtOffset NMin NMax NClamp`);

export const CAPABILITIES = numbered(`
  Matrix Shader Geometry Tessellation Addresses Linkage Kernel Vector16 Float16Buffer Float16 Float64 Int64
  Int64Atomics 21 AtomicStorage Int16 TessellationPointSize GeometryPointSize ImageGatherExtended
  27 StorageImageMultisample UniformBufferArrayDynamicIndexing SampledImageArrayDynamicIndexing
  StorageBufferArrayDynamicIndexing StorageImageArrayDynamicIndexing ClipDistance CullDistance ImageCubeArray
  SampleRateShading ImageRect SampledRect GenericPointer Int8 InputAttachment SparseResidency MinLod Sampled1D Image1D
  SampledCubeArray SampledBuffer ImageBuffer ImageMSArray StorageImageExtendedFormats ImageQuery DerivativeControl
  InterpolationFunction TransformFeedback GeometryStreams StorageImageReadWithoutFormat StorageImageWriteWithoutFormat
  MultiViewport 61 GroupNonUniform GroupNonUniformVote GroupNonUniformArithmetic GroupNonUniformBallot
  GroupNonUniformShuffle GroupNonUniformShuffleRelative GroupNonUniformClustered GroupNonUniformQuad ShaderLayer
  ShaderViewportIndex 4422 FragmentShadingRateKHR SubgroupBallotKHR 4427 DrawParameters 4431 SubgroupVoteKHR
  4433 StorageBuffer16BitAccess UniformAndStorageBuffer16BitAccess StoragePushConstant16 StorageInputOutput16
  DeviceGroup 4439 MultiView 4441 VariablePointersStorageBuffer VariablePointers 4448 StorageBuffer8BitAccess
  UniformAndStorageBuffer8BitAccess StoragePushConstant8 4472 RayQueryKHR 4479 RayTracingKHR 5013 StencilExportEXT
  5254 ShaderViewportIndexLayerEXT 5283 MeshShadingEXT FragmentBarycentricKHR 5301 ShaderNonUniform
  RuntimeDescriptorArray InputAttachmentArrayDynamicIndexing UniformTexelBufferArrayDynamicIndexing
  StorageTexelBufferArrayDynamicIndexing UniformBufferArrayNonUniformIndexing SampledImageArrayNonUniformIndexing
  StorageBufferArrayNonUniformIndexing StorageImageArrayNonUniformIndexing 5345 VulkanMemoryModel
  VulkanMemoryModelDeviceScope PhysicalStorageBufferAddresses 5379 DemoteToHelperInvocation`);

export const BUILT_INS = numbered(`
  Position PointSize 3 ClipDistance CullDistance 7 PrimitiveId 9 Layer ViewportIndex 15 FragCoord PointCoord
  FrontFacing SampleId SamplePosition SampleMask 22 FragDepth HelperInvocation NumWorkgroups WorkgroupSize WorkgroupId
  LocalInvocationId GlobalInvocationId LocalInvocationIndex 42 VertexIndex InstanceIndex 4424 BaseVertex BaseInstance
  DrawIndex 4440 ViewIndex`);

export const DECORATIONS = numbered(`
  1 SpecId Block BufferBlock RowMajor ColMajor ArrayStride MatrixStride 11 BuiltIn 13 NoPerspective Flat Patch
  Centroid Sample 24 NonWritable NonReadable 30 Location Component Index Binding DescriptorSet Offset
  43 InputAttachmentIndex`);

export const STORAGE_CLASSES = numbered(`
  UniformConstant Input Uniform Output Workgroup 6 Private Function 9 PushConstant 11 Image StorageBuffer`);

export const EXECUTION_MODES = numbered("9 EarlyFragmentTests 17 LocalSize 38 LocalSizeId");

/** As VkFormat names them. */
export const IMAGE_FORMATS = numbered(`
  1 R32G32B32A32_SFLOAT R16G16B16A16_SFLOAT R32_SFLOAT R8G8B8A8_UNORM R8G8B8A8_SNORM R32G32_SFLOAT R16G16_SFLOAT
  B10G11R11_UFLOAT_PACK32 R16_SFLOAT R16G16B16A16_UNORM A2B10G10R10_UNORM_PACK32 R16G16_UNORM R8G8_UNORM R16_UNORM
  R8_UNORM R16G16B16A16_SNORM R16G16_SNORM R8G8_SNORM R16_SNORM R8_SNORM R32G32B32A32_SINT R16G16B16A16_SINT
  R8G8B8A8_SINT R32_SINT R32G32_SINT R16G16_SINT R8G8_SINT R16_SINT R8_SINT R32G32B32A32_UINT R16G16B16A16_UINT
  R8G8B8A8_UINT R32_UINT A2B10G10R10_UINT_PACK32 R32G32_UINT R16G16_UINT R8G8_UINT R16_UINT R8_UINT`);
