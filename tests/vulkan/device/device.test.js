import { expect, test } from "vitest";
import { idsOf, lineOf, runWindow } from "../../projects/window";

const LISTENER =
  "VKAPI_ATTR VkBool32 VKAPI_CALL hear(VkDebugUtilsMessageSeverityFlagBitsEXT severity, VkDebugUtilsMessageTypeFlagsEXT types, " +
  'const VkDebugUtilsMessengerCallbackDataEXT* data, void* user) { fprintf(stderr, "%s %s\\n", (const char*)user, data->pMessage); return VK_FALSE; }';

const listening = (severity) =>
  `VkDebugUtilsMessengerCreateInfoEXT listen = {S(DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT), NULL, 0, VK_DEBUG_UTILS_MESSAGE_SEVERITY_${severity}_BIT_EXT, ` +
  'VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT, hear, (void*)"heard"};';

const MESSENGER =
  'VkDebugUtilsMessengerEXT messenger; ((PFN_vkCreateDebugUtilsMessengerEXT)vkGetInstanceProcAddr(instance, "vkCreateDebugUtilsMessengerEXT"))(instance, &listen, NULL, &messenger);';

test("the program's callback hears errors, also that it has leaked itself", async () => {
  const result = await runWindow({ top: LISTENER, device: `${listening("ERROR")} ${MESSENGER} priority = 2;` });

  expect(result.errorOutput.match(/^heard \[ \S+/gm)).toEqual([
    "heard [ VUID-VkDeviceQueueCreateInfo-pQueuePriorities-00383",
    "heard [ VUID-vkDestroyInstance-instance-00629",
  ]);
  expect(result.standardOutput).not.toContain("heard");
});

test("a callback for warnings hears no errors", async () => {
  const result = await runWindow({ top: LISTENER, device: `${listening("WARNING")} ${MESSENGER} priority = 2;` });

  expect(result.errorOutput).toBe("");
});

test("a callback in the instance's chain hears only its creation and destruction", async () => {
  const instance = `${listening("ERROR")} instanceInfo.pNext = &listen;`;
  const result = await runWindow({
    top: LISTENER,
    instance,
    device: "priority = 2;",
    teardown: "surface = VK_NULL_HANDLE;",
  });

  expect(result.errorOutput.match(/VUID-\S+/g)).toEqual(["VUID-vkDestroyInstance-instance-00629"]);
});

test("a function pointer is null unless its extension or version is enabled", async () => {
  const has = (get, name) => `printf("%d", ${get}, "${name}") != NULL);`;
  const [ofInstance, ofDevice] = ["vkGetInstanceProcAddr(instance", "vkGetDeviceProcAddr(device"];
  const swapchain = [
    has(ofInstance, "vkCreateDebugUtilsMessengerEXT"),
    has(ofInstance, "vkCreateDebugReportCallbackEXT"),
    has(ofInstance, "vkNothing"),
    has(ofDevice, "vkCmdBeginRendering"),
    has(ofDevice, "vkCmdBeginRenderingKHR"),
    has(ofDevice, "vkDestroyInstance"),
  ].join(" ");

  expect((await runWindow({ swapchain })).output).toMatch(/^100100presented/);
});

test("a list that is too short is filled, and is incomplete", async () => {
  const device =
    "VkPresentModeKHR modes[2]; count = 2; VkResult status = vkGetPhysicalDeviceSurfacePresentModesKHR(gpu, surface, &count, modes); " +
    'printf("%d %u %d ", status == VK_INCOMPLETE, count, modes[1]);';

  expect((await runWindow({ device })).output).toMatch(/^1 2 1 /);
});

test("queries fill in their chains and keep the links", async () => {
  const device =
    "VkPhysicalDeviceVulkan12Features older = {S(PHYSICAL_DEVICE_VULKAN_1_2_FEATURES)}; VkPhysicalDeviceFeatures2 all = {S(PHYSICAL_DEVICE_FEATURES_2), &older}; " +
    'vkGetPhysicalDeviceFeatures2(gpu, &all); printf("%u %u %u %d ", all.features.wideLines, all.features.sparseBinding, older.timelineSemaphore, all.pNext == &older); ' +
    "older.pNext = &newer; deviceInfo.pNext = &all; deviceInfo.pEnabledFeatures = NULL;";
  const result = await runWindow({ device });

  expect(result.output).toMatch(/^1 0 1 1 presented/);
  expect(result.problems).toEqual([]);
});

test.each([
  ["device", "features.sparseBinding = VK_TRUE;", /sparseBinding.*VK_ERROR_FEATURE_NOT_PRESENT/],
  ["device", 'extensions[0] = "VK_KHR_swapchian";', /no extension `VK_KHR_swapchian`/],
  ["instance", "instanceExtensions[2] = VK_KHR_SWAPCHAIN_EXTENSION_NAME;", /of the device, not of the instance/],
])("a refused %s says why: %s", async (place, code, message) => {
  const { problems } = await runWindow({ [place]: code });

  expect(problems).toMatchObject([
    { id: "PG-call-fails", severity: "warning", message: expect.stringMatching(message) },
  ]);
});

test("what is merely asked for does not stop a program, and its use does", async () => {
  const device =
    'features.geometryShader = features.tessellationShader = VK_TRUE; extensions[1] = "VK_KHR_portability_subset"; deviceInfo.enabledExtensionCount = 2; ' +
    "VkPhysicalDeviceVulkan12Features older = {S(PHYSICAL_DEVICE_VULKAN_1_2_FEATURES)}; older.imagelessFramebuffer = VK_TRUE; newer.pNext = &older;";

  expect(idsOf(await runWindow({ device }))).toEqual(["PG-extension-not-listed"]);
  expect(
    idsOf(await runWindow({ device, framebuffer: "target.flags = VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT;" })),
  ).toContain("PG-not-modelled");
});

test("a leak stands on the line that created it, with those who called that line", async () => {
  const { problems } = await runWindow({ framebuffer: "viewOf(screens[1], COLOR_FORMAT, 1);" });

  expect(problems).toMatchObject([
    {
      id: "VUID-vkDestroyDevice-device-05137",
      file: "main.c",
      span: { line: lineOf("vkCreateImageView") },
      callers: [{ file: "main.c", line: lineOf("// framebuffer") }],
    },
  ]);
});

test("messages use an object's debug name, or else a variable that still holds it", async () => {
  const messageAfter = async (code) =>
    (await runWindow({ framebuffer: `${code} target.height = 99;` })).problems[0].message;
  const naming =
    'VkDebugUtilsObjectNameInfoEXT name = {S(DEBUG_UTILS_OBJECT_NAME_INFO_EXT), NULL, VK_OBJECT_TYPE_IMAGE_VIEW, (uint64_t)views[0], "samples"}; ' +
    '((PFN_vkSetDebugUtilsObjectNameEXT)vkGetDeviceProcAddr(device, "vkSetDebugUtilsObjectNameEXT"))(device, &name);';

  expect(await messageAfter(naming)).toContain("Attachment 0, `samples`,");
  // The helper's own `view` has since held three other handles.
  expect(await messageAfter("")).toContain(`Attachment 0, the image view from line ${lineOf("vkCreateImageView")}`);
});

test("the advice for a missing feature names the program's own struct", async () => {
  const { problems } = await runWindow({ device: "newer.dynamicRendering = VK_FALSE;" });

  expect(problems.map(({ fix }) => fix)).toEqual([
    expect.stringContaining("Set `dynamicRendering` to `VK_TRUE` in `newer`"),
  ]);
});

test.each([
  [{ device: "deviceInfo.enabledExtensionCount = 0;" }, /VK_KHR_swapchain.*extensions of the device/],
  [
    { instance: "application.apiVersion = VK_API_VERSION_1_1;", device: "deviceInfo.pNext = NULL;" },
    /VK_API_VERSION_1_2.*apiVersion/,
  ],
])("a function that the device lacks ends the run, as its null pointer would: %j", async (places, fix) => {
  const { status, problems } = await runWindow(places);

  expect(status).toBe("stopped");
  expect(problems).toMatchObject([{ id: "PG-not-available", fix: expect.stringMatching(fix) }]);
});
