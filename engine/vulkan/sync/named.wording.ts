// Rules that the specification states only in prose. Their names are the validation layer's.

const PRESENT_WAITS = "through a semaphore that the submission signals and the present waits for";
const REACQUIRE = "acquire it again, and wait for that acquire's semaphore or fence";
const racing = (one: string, other: string) =>
  `One subpass cannot ${one} what another ${other}, unless a chain of subpass dependencies orders the two.`;

export const NAMED_RULES: Record<string, string> = {
  "SYNC-HAZARD-READ-AFTER-WRITE":
    "A command that reads what an earlier one wrote needs a dependency between the two, with the stage and the access of the write as its source and those of the read as its destination.",
  "SYNC-HAZARD-WRITE-AFTER-READ":
    "A command that overwrites what an earlier one reads has to wait for the stage of that read. Stage masks are enough. A change of layout counts as a write, and so does a load operation that clears.",
  "SYNC-HAZARD-WRITE-AFTER-WRITE":
    "Two writes to the same memory need a dependency between them, with the stage and the access of each. A change of layout counts as a write.",
  "SYNC-HAZARD-READ-RACING-WRITE": racing("read", "writes"),
  "SYNC-HAZARD-WRITE-RACING-READ": racing("write", "reads"),
  "SYNC-HAZARD-WRITE-RACING-WRITE": racing("write", "writes too"),
  "SYNC-HAZARD-PRESENT-AFTER-WRITE": `A present has to come after the commands that write to its image, ${PRESENT_WAITS}.`,
  "SYNC-HAZARD-PRESENT-AFTER-READ": `A present has to come after the commands that read its image, ${PRESENT_WAITS}.`,
  "SYNC-HAZARD-WRITE-AFTER-PRESENT": `Before you write to an image that was presented, ${REACQUIRE}.`,
  "SYNC-HAZARD-READ-AFTER-PRESENT": `Before you read an image that was presented, ${REACQUIRE}.`,
  "UNASSIGNED-non-acquired-swapchain-image-used":
    "Commands can use a swapchain's image only between its acquire and its present, and only once the acquire's semaphore or fence has been waited for.",
  "UNASSIGNED-VkPresentInfoKHR-pImageIndices-MissingAcquireWait":
    "Before an image is presented, something has to have waited for the semaphore or the fence of its acquire.",
  "UNASSIGNED-RenderingInfo-SuspendResume-Mismatch":
    "A rendering that resumes has to equal the suspended one, but for its suspending, resuming and contents flags.",
};
