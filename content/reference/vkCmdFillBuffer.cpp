uint32_t numbers[6] = {1, 2, 3, 4, 5, 6};
VkBuffer buffer = pgCreateBuffer(VK_BUFFER_USAGE_TRANSFER_DST_BIT, numbers, sizeof numbers);

pgBeginCommands(commandBuffer);
// 12 bytes from byte 8 on: three numbers. Try VK_WHOLE_SIZE, and then an offset of 6.
vkCmdFillBuffer(commandBuffer, buffer, 8, 12, 0);
pgEndCommands(commandBuffer);

pgReadBuffer(buffer, numbers, sizeof numbers);
for (uint32_t number : numbers) printf("%u ", number);
