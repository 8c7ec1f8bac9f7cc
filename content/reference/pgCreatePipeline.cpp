PgMesh cube = pgCube();

// Change BACK to FRONT, or FLAT to SMOOTH.
VkPipeline pipeline = pgCreatePipeline({
    .fragmentShader = PG_SHADER_FRAGMENT_FLAT,
    .cullMode = VK_CULL_MODE_BACK_BIT,
    .depthTestEnable = VK_FALSE,
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
