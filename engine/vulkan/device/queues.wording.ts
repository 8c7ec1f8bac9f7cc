export const QUEUE_RULES = {
  vkGetDeviceQueue: {
    "queueFamilyIndex-00384": "`queueFamilyIndex` has to name a family that the device was created with: here 0 or 1.",
    "queueIndex-00385": "`queueIndex` has to name a queue that was created in that family: here 0.",
  },
} as const;
