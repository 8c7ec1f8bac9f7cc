PgMesh triangle = pgTriangle();
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, triangle);

// One mesh, and a matrix for each draw. Change 8 to 5.
const int count = 8;
for (int i = 0; i < count; i++) {
    float angle = glm::radians(360.0f * i / count);
    glm::mat4 matrix = glm::rotate(glm::mat4(1.0f), angle, glm::vec3(0, 0, 1));
    matrix = glm::translate(matrix, glm::vec3(0.0f, -0.68f, 0.0f));
    matrix = glm::scale(matrix, glm::vec3(0.32f, 0.36f, 1.0f));
    vkCmdPushConstants(commandBuffer, pipelineLayout, VK_SHADER_STAGE_VERTEX_BIT,
                       0, sizeof(matrix), &matrix);
    vkCmdDraw(commandBuffer, 3, 1, 0, 0);
}
pgEndFrame(commandBuffer);
