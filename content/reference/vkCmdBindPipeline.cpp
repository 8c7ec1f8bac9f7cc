glm::mat4 place(float x, float y, float size) {
    glm::mat4 moved = glm::translate(glm::mat4(1.0f), glm::vec3(x, y, 0.0f));
    return glm::scale(moved, glm::vec3(size, size, 1.0f));
}

PgMesh triangle = pgTriangle();
VkPipeline smooth = pgCreatePipeline({.fragmentShader = PG_SHADER_FRAGMENT_SMOOTH});
VkPipeline flat = pgCreatePipeline({.fragmentShader = PG_SHADER_FRAGMENT_FLAT});

pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, triangle);

vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, smooth);
pgSetTransform(commandBuffer, place(-0.47f, 0.0f, 0.7f));
vkCmdDraw(commandBuffer, 3, 1, 0, 0);

// Delete this bind, and the first pipeline draws both.
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, flat);
pgSetTransform(commandBuffer, place(0.47f, 0.0f, 0.7f));
vkCmdDraw(commandBuffer, 3, 1, 0, 0);
pgEndFrame(commandBuffer);
