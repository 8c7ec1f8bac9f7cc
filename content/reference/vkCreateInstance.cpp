// From nothing to a device, and back.
#include <vulkan/vulkan.h>

#include <cstdio>
#include <vector>

void listWhatIsInstalled() {
    uint32_t version;
    vkEnumerateInstanceVersion(&version);
    std::printf("Instances can have Vulkan %u.%u\n", VK_API_VERSION_MAJOR(version),
        VK_API_VERSION_MINOR(version));

    uint32_t count = 0;
    vkEnumerateInstanceLayerProperties(&count, nullptr);
    std::vector<VkLayerProperties> layers(count);
    vkEnumerateInstanceLayerProperties(&count, layers.data());
    for (const VkLayerProperties& layer : layers) std::printf("Layer: %s\n", layer.layerName);

    // Change the first nullptr of both calls to the layer's name, for the extensions that it
    // adds.
    vkEnumerateInstanceExtensionProperties(nullptr, &count, nullptr);
    std::vector<VkExtensionProperties> extensions(count);
    vkEnumerateInstanceExtensionProperties(nullptr, &count, extensions.data());
    std::printf("%u instance extensions, such as %s\n", count, extensions[0].extensionName);
}

VkInstance createInstance() {
    VkApplicationInfo application{
        .sType = VK_STRUCTURE_TYPE_APPLICATION_INFO,
        .pApplicationName = "Hello",
        .apiVersion = VK_API_VERSION_1_3,
    };
    // Misspell either name, and look at the result.
    const char* layer = "VK_LAYER_KHRONOS_validation";
    const char* extension = "VK_EXT_debug_utils";
    VkInstanceCreateInfo instanceInfo{
        .sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
        .pApplicationInfo = &application,
        .enabledLayerCount = 1,
        .ppEnabledLayerNames = &layer,
        .enabledExtensionCount = 1,
        .ppEnabledExtensionNames = &extension,
    };
    VkInstance instance = VK_NULL_HANDLE;
    VkResult result = vkCreateInstance(&instanceInfo, nullptr, &instance);
    std::printf("The instance: result %d\n", result);
    return result == VK_SUCCESS ? instance : VK_NULL_HANDLE;
}

VkPhysicalDevice findGpu(VkInstance instance) {
    // The first call gives the count, and the second the handles.
    uint32_t count = 0;
    vkEnumeratePhysicalDevices(instance, &count, nullptr);
    std::vector<VkPhysicalDevice> gpus(count);
    vkEnumeratePhysicalDevices(instance, &count, gpus.data());
    std::printf("GPUs: %u\n", count);

    vkEnumeratePhysicalDeviceGroups(instance, &count, nullptr);
    std::vector<VkPhysicalDeviceGroupProperties> groups(count,
        {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_GROUP_PROPERTIES});
    vkEnumeratePhysicalDeviceGroups(instance, &count, groups.data());
    for (const auto& group : groups) std::printf("A group of %u\n", group.physicalDeviceCount);
    return gpus.at(0);
}

VkDevice createDevice(VkPhysicalDevice gpu) {
    // Change queueCount to 2, which is more than the family has.
    const float priorities[] = {1.0f, 1.0f};
    VkDeviceQueueCreateInfo queueInfo{
        .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
        .queueFamilyIndex = 0,
        .queueCount = 1,
        .pQueuePriorities = priorities,
    };
    // Add .sparseBinding, which this GPU lacks.
    VkPhysicalDeviceFeatures features{.samplerAnisotropy = VK_TRUE};
    VkDeviceCreateInfo deviceInfo{
        .sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
        .queueCreateInfoCount = 1,
        .pQueueCreateInfos = &queueInfo,
        .pEnabledFeatures = &features,
    };
    VkDevice device = VK_NULL_HANDLE;
    VkResult result = vkCreateDevice(gpu, &deviceInfo, nullptr, &device);
    std::printf("The device: result %d\n", result);
    return result == VK_SUCCESS ? device : VK_NULL_HANDLE;
}

int main() {
    listWhatIsInstalled();
    VkInstance instance = createInstance();
    if (!instance) return 1;
    VkDevice device = createDevice(findGpu(instance));

    // Delete this line, and the instance is destroyed before its device.
    vkDestroyDevice(device, nullptr);
    vkDestroyInstance(instance, nullptr);
}
