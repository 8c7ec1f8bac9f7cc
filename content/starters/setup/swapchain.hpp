// The images that the window shows. They are made anew whenever its size changes.
#pragma once

#include <algorithm>

#include "context.hpp"

struct SwapchainImage {
    VkImage image = VK_NULL_HANDLE;
    VkImageView view = VK_NULL_HANDLE;
    // The present waits for this. No fence tells when it has done so, but acquiring the same image
    // again does: that is why there is one for each image, and not for each frame in flight.
    VkSemaphore rendered = VK_NULL_HANDLE;
};

struct Swapchain {
    VkSwapchainKHR handle = VK_NULL_HANDLE;
    VkFormat format = VK_FORMAT_UNDEFINED;
    VkExtent2D extent{};
    std::vector<SwapchainImage> images;
    // The size of the window when it was made.
    VkExtent2D madeFor{};
    // An acquire or a present has said that it no longer fits the surface.
    bool outdated = false;
};

inline VkSemaphore createSemaphore(const Context& context) {
    VkSemaphoreCreateInfo semaphoreInfo{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO};
    VkSemaphore semaphore;
    check(vkCreateSemaphore(context.device, &semaphoreInfo, nullptr, &semaphore), "create a semaphore");
    return semaphore;
}

// In pixels, which on a dense screen is more than glfwGetWindowSize says.
inline VkExtent2D windowExtent(const Context& context) {
    int width = 0, height = 0;
    glfwGetFramebufferSize(context.window, &width, &height);
    return {static_cast<uint32_t>(width), static_cast<uint32_t>(height)};
}

// With an sRGB format, shaders write linear colors and the hardware encodes them.
inline VkSurfaceFormatKHR chooseSurfaceFormat(const Context& context) {
    uint32_t count = 0;
    check(vkGetPhysicalDeviceSurfaceFormatsKHR(context.physicalDevice, context.surface, &count, nullptr),
          "count the surface's formats");
    std::vector<VkSurfaceFormatKHR> offers(count);
    check(vkGetPhysicalDeviceSurfaceFormatsKHR(context.physicalDevice, context.surface, &count, offers.data()),
          "list the surface's formats");
    for (const VkSurfaceFormatKHR& offer : offers) {
        const bool srgb = offer.format == VK_FORMAT_B8G8R8A8_SRGB || offer.format == VK_FORMAT_R8G8B8A8_SRGB;
        if (srgb && offer.colorSpace == VK_COLOR_SPACE_SRGB_NONLINEAR_KHR) return offer;
    }
    return offers.front();
}

inline VkExtent2D chooseExtent(const VkSurfaceCapabilitiesKHR& capabilities, VkExtent2D window) {
    // This value means that the surface takes its size from the swapchain.
    if (capabilities.currentExtent.width != UINT32_MAX) return capabilities.currentExtent;
    return {
        std::clamp(window.width, capabilities.minImageExtent.width, capabilities.maxImageExtent.width),
        std::clamp(window.height, capabilities.minImageExtent.height, capabilities.maxImageExtent.height),
    };
}

inline Swapchain createSwapchain(const Context& context, VkSwapchainKHR old = VK_NULL_HANDLE) {
    VkSurfaceCapabilitiesKHR capabilities;
    check(vkGetPhysicalDeviceSurfaceCapabilitiesKHR(context.physicalDevice, context.surface, &capabilities),
          "query the surface");
    // One to spare, so that an acquire seldom has to wait. A maximum of 0 means that there is none.
    uint32_t imageCount = capabilities.minImageCount + 1;
    if (capabilities.maxImageCount > 0) imageCount = std::min(imageCount, capabilities.maxImageCount);

    const VkSurfaceFormatKHR surfaceFormat = chooseSurfaceFormat(context);
    Swapchain swapchain;
    swapchain.format = surfaceFormat.format;
    swapchain.madeFor = windowExtent(context);
    swapchain.extent = chooseExtent(capabilities, swapchain.madeFor);

    VkSwapchainCreateInfoKHR swapchainInfo{
        .sType = VK_STRUCTURE_TYPE_SWAPCHAIN_CREATE_INFO_KHR,
        .surface = context.surface,
        .minImageCount = imageCount,
        .imageFormat = surfaceFormat.format,
        .imageColorSpace = surfaceFormat.colorSpace,
        .imageExtent = swapchain.extent,
        .imageArrayLayers = 1,
        .imageUsage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT,
        .imageSharingMode = VK_SHARING_MODE_EXCLUSIVE,
        .preTransform = capabilities.currentTransform,
        .compositeAlpha = VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR,
        .presentMode = VK_PRESENT_MODE_FIFO_KHR,  // the one mode that every surface has
        .clipped = VK_TRUE,
        .oldSwapchain = old,
    };
    check(vkCreateSwapchainKHR(context.device, &swapchainInfo, nullptr, &swapchain.handle), "create the swapchain");

    // It may have more images than were asked for.
    check(vkGetSwapchainImagesKHR(context.device, swapchain.handle, &imageCount, nullptr), "count the images");
    std::vector<VkImage> images(imageCount);
    check(vkGetSwapchainImagesKHR(context.device, swapchain.handle, &imageCount, images.data()), "list the images");
    for (VkImage image : images) {
        VkImageViewCreateInfo viewInfo{
            .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
            .image = image,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .format = swapchain.format,
            .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1},
        };
        VkImageView view;
        check(vkCreateImageView(context.device, &viewInfo, nullptr, &view), "create a view of a swapchain image");
        swapchain.images.push_back({image, view, createSemaphore(context)});
    }
    return swapchain;
}

// The images themselves belong to the swapchain, and go with it.
inline void destroySwapchain(const Context& context, const Swapchain& swapchain) {
    for (const SwapchainImage& each : swapchain.images) {
        vkDestroySemaphore(context.device, each.rendered, nullptr);
        vkDestroyImageView(context.device, each.view, nullptr);
    }
    vkDestroySwapchainKHR(context.device, swapchain.handle, nullptr);
}

// Not every system reports a resize as VK_ERROR_OUT_OF_DATE_KHR, so the sizes are compared too.
inline bool needsRecreation(const Context& context, const Swapchain& swapchain) {
    const VkExtent2D window = windowExtent(context);
    return swapchain.outdated || window.width != swapchain.madeFor.width || window.height != swapchain.madeFor.height;
}

// Leaves the device idle, so that the caller can replace whatever else has the window's size.
inline void recreateSwapchain(const Context& context, Swapchain& swapchain) {
    check(vkDeviceWaitIdle(context.device), "wait for the device");
    // A minimized window can have no size, and a swapchain must have one.
    while (windowExtent(context).width == 0 || windowExtent(context).height == 0) {
        if (glfwWindowShouldClose(context.window)) return;
        glfwWaitEvents();
    }
    const Swapchain old = swapchain;
    swapchain = createSwapchain(context, old.handle);
    destroySwapchain(context, old);
}
