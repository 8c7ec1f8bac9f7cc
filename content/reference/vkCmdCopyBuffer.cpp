char from[] = "hello, world";
char to[] = "............";
VkBuffer source = pgCreateBuffer(VK_BUFFER_USAGE_TRANSFER_SRC_BIT, from, sizeof from);
VkBuffer target = pgCreateBuffer(VK_BUFFER_USAGE_TRANSFER_DST_BIT, to, sizeof to);

pgBeginCommands(commandBuffer);
// Two regions swap the words. Change an offset or a size; then make one reach past the end.
VkBufferCopy regions[] = {
    {.srcOffset = 7, .dstOffset = 0, .size = 5},
    {.srcOffset = 0, .dstOffset = 7, .size = 5},
};
vkCmdCopyBuffer(commandBuffer, source, target, 2, regions);
pgEndCommands(commandBuffer);

pgReadBuffer(target, to, sizeof to);
printf("%s\n", to);
