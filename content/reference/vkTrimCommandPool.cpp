PgMesh triangle = pgTriangle();
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, triangle);
vkCmdDraw(commandBuffer, 3, 1, 0, 0);

// The recording survives this. Try vkResetCommandPool in its place.
vkTrimCommandPool(device, commandPool, 0);
pgEndFrame(commandBuffer);
