// Add VK_EVENT_CREATE_DEVICE_ONLY_BIT, and the host may no longer set, reset or read it.
VkEventCreateInfo eventInfo{.sType = VK_STRUCTURE_TYPE_EVENT_CREATE_INFO, .flags = 0};
VkEvent event;
vkCreateEvent(device, &eventInfo, nullptr, &event);

auto report = [&](const char* when) {
    printf("%s: %s\n", when, vkGetEventStatus(device, event) == VK_EVENT_SET ? "set" : "reset");
};
report("New");
vkSetEvent(device, event);
report("After vkSetEvent");
vkResetEvent(device, event);
report("After vkResetEvent");

vkDestroyEvent(device, event, nullptr);
