// Arrays, pointers, references, casts and strings.
int sum(const int values[], size_t count) {
    int total = 0;
    for (const int* at = values; at != values + count; ++at) total += *at;
    return total;
}

int& larger(int& a, int& b) {
    return a > b ? a : b;
}

void clear(float (&row)[3]) {
    for (float& value : row) value = -1;
}

int numbers[] = {3, 1, 4, 1, 5};
int* middle = &numbers[2];
printf("%d %d %d %td %d\n", sum(numbers, 5), middle[-1], *(middle + 2), middle - numbers, middle > numbers);
*middle++ = 9;
int** indirect = &middle;
printf("%d %d %d\n", numbers[2], **indirect, (*indirect)[1]);
larger(numbers[0], numbers[1]) = 0;
(numbers[0] ? numbers[3] : numbers[4]) += 10;
printf("%d %d\n", numbers[0], numbers[4]);
float grid[2][3] = {{1, 2}, {4, 5, 6}};
int flat[][2] = {1, 2, 3, 4, 5};
clear(grid[0]);
printf("%g %g %zu %zu %d\n", grid[0][2], grid[1][2], sizeof grid[0], std::size(flat), flat[2][1]);
float one = 1;
void* untyped = &one;
printf("%x %d\n", *static_cast<uint32_t*>(untyped), reinterpret_cast<uint8_t*>(&one)[3]);
uint32_t copied;
memcpy(&copied, &one, sizeof one);
memset(numbers, 1, 2 * sizeof(int));
printf("%x %x %d\n", copied, numbers[1], memcmp(numbers, numbers + 1, 4));
VkPipelineRasterizationProvokingVertexStateCreateInfoEXT provoking{VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_PROVOKING_VERTEX_STATE_CREATE_INFO_EXT};
VkPipelineRasterizationStateCreateInfo raster{VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO, &provoking};
for (auto* link = (const VkBaseInStructure*)&raster; link; link = link->pNext) printf("%d ", link->sType);
const int fixed = 4;
const int& bound = fixed + 1;
int plain = 1;
const int* view = &plain;
*const_cast<int*>(view) = 6;
printf("%d %d %d %d\n", bound, plain, view != nullptr, !view);
VkPipeline handle = VK_NULL_HANDLE;
const char* nothing = NULL;
printf("%d %d %lu\n", handle == VK_NULL_HANDLE, nothing == 0, (uint64_t)handle);
char text[16] = "ab";
const char* names[] = {"one", "t\x77o\t\"q\"", R"(raw\n)", "größe"};
strcpy(text + 2, names[0]);
printf("%s %zu %zu %d %s %s %s %zu\n", text, strlen(text), sizeof text, strcmp(text, "abone"), names[1], names[2], names[3], strlen(names[3]));
printf("%d ", snprintf(text, 5, "%d-%d", 123, 456));
puts(text);
printf("%td %zu\n", (char*)&raster.cullMode - (char*)&raster, (size_t)&((VkViewport*)0)->height);
