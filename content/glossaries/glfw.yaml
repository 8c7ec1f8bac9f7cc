# Each entry is for the functions that its key lists. `*` stands for any part of a name.
Starting and ending:
  glfwInit: Call it before nearly all else. It returns `GLFW_FALSE` if it fails.
  glfwTerminate: Destroys the windows that are left. Destroy the swapchain and the surface before it.
  glfwInitHint: Sets an option for the next `glfwInit`.
  glfwGetVersion glfwGetVersionString: The playground's GLFW is version 3.3.
  glfwSetErrorCallback glfwGetError: Say why a function failed. Both work before `glfwInit`.
Vulkan:
  glfwVulkanSupported: Whether GLFW has found the Vulkan loader, and a driver that is at least minimally usable.
  glfwGetRequiredInstanceExtensions: The instance extensions that a surface needs on this system. Put them into `VkInstanceCreateInfo`. Before `glfwInit` it returns null.
  glfwCreateWindowSurface: Makes the `VkSurfaceKHR` for `vkCreateSwapchainKHR`. It fails unless the window was created with `GLFW_NO_API` and the instance with the required extensions. Destroy it with `vkDestroySurfaceKHR`.
  glfwGetPhysicalDevicePresentationSupport: Whether a queue family can present at all. For one surface, ask `vkGetPhysicalDeviceSurfaceSupportKHR`.
  glfwGetInstanceProcAddress: Does what `vkGetInstanceProcAddr` does.
Windows:
  glfwWindowHint glfwWindowHintString glfwDefaultWindowHints: Options for the next window. Vulkan needs `glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API)`, or the window gets an OpenGL context.
  glfwCreateWindow glfwDestroyWindow: The size is in screen coordinates, which need not be pixels. A window has to outlive its surface.
  glfwWindowShouldClose glfwSetWindowShouldClose: The flag that ends the main loop. After an edit the playground sets it once 8 frames are presented; Play leaves it to the program.
  glfwGetFramebufferSize: The size in pixels, which is what a swapchain's `imageExtent` needs. It may be 0 while the window is minimized.
  glfwSetFramebufferSizeCallback: Tells of a new size in pixels. Recreate the swapchain then, since not every driver returns `VK_ERROR_OUT_OF_DATE_KHR`.
  glfwGetWindowSize glfwSetWindowSize glfwSetWindowSizeLimits glfwSetWindowAspectRatio glfwGetWindowFrameSize glfwGetWindowContentScale: Sizes in screen coordinates, and the scale at which text should be drawn.
  glfwSetWindowUserPointer glfwGetWindowUserPointer: Keep one pointer with the window, by which a callback finds the program's own object.
  glfwSetWindowTitle glfwSetWindowIcon glfw*WindowPos glfw*WindowOpacity glfw*WindowAttrib glfw*WindowMonitor: How the window looks, and where it is.
  glfwIconifyWindow glfwRestoreWindow glfwMaximizeWindow glfwShowWindow glfwHideWindow glfwFocusWindow glfwRequestWindowAttention: Ask the desktop to change the window's state.
  glfwSetWindow*Callback: Tell of changes to the window. Each returns the callback that it replaces.
Events and input:
  glfwPollEvents: Calls the callbacks for what has happened, and returns at once. Call it in each frame.
  glfwWaitEvents glfwWaitEventsTimeout glfwPostEmptyEvent: The first two sleep until there is an event, as a minimized program should. The third wakes them.
  glfwGetKey: "`GLFW_PRESS` while the key is down, as of the last poll, and else `GLFW_RELEASE`. For movement."
  glfwSetKeyCallback: Tells of each press, repeat and release. For actions that happen once.
  glfwSetCharCallback glfwSetCharModsCallback: Tell of typed text, as Unicode code points.
  glfwGetKeyName glfwGetKeyScancode: A key's label in the current layout, and the system's number for it.
  glfwGetMouseButton glfwSetMouseButtonCallback: The mouse's buttons.
  glfwGetCursorPos glfwSetCursorPos glfwSetCursorPosCallback glfwSetCursorEnterCallback: The pointer, in screen coordinates from the top left corner of the window's content. Y runs down.
  glfwSetScrollCallback: Tells of the wheel. There is no function to poll it.
  glfwSetInputMode glfwGetInputMode glfwRawMouseMotionSupported: "`GLFW_CURSOR_DISABLED` hides and captures the pointer, for a camera."
  glfw*Cursor: The pointer's shape.
  glfw*ClipboardString glfwSetDropCallback: Text from the clipboard, and files that are dropped on the window.
  glfw*Joystick* glfw*Gamepad*: The playground has no joystick.
Time and monitors:
  glfwGetTime glfwSetTime glfwGetTimerValue glfwGetTimerFrequency: The time since `glfwInit`. After an edit it moves 1/60 s with each present, so every run is the same.
  glfw*Monitor* glfwGetVideoMode*: The playground has one monitor, of 1920 × 1080.
Only for OpenGL:
  glfwMakeContextCurrent glfwGetCurrentContext glfwSwapBuffers glfwSwapInterval: These need an OpenGL context. In Vulkan, `vkQueuePresentKHR` shows a frame, and `VkPresentModeKHR` says whether it waits for the display.
