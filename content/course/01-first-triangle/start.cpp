PgMesh triangle = pgTriangle();
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, triangle);

// Bind the pipeline and draw here.

pgEndFrame(commandBuffer);
