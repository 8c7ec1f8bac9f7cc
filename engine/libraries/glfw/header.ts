// glfw3.h, as the language sees it.
import type { Declaration } from "../../language/library";
import { field, hostFunction, libraryOf, unmodelledNames } from "../declare";
import { GLFW } from "./constants";

const WINDOW = "GLFWwindow* window";
const MONITOR = "GLFWmonitor* monitor";

const struct = (...members: string[]): Declaration => ({ kind: "struct", members: members.map(field) });
const callback = (...parameters: string[]): Declaration => ({
  kind: "alias",
  type: "void",
  parameters: parameters.map(field),
});

/** For each glfwSet…Callback of a window: its type, and what the callback gets after the window. */
export const WINDOW_EVENTS: Record<string, string[]> = {
  WindowPos: ["GLFWwindowposfun", "int x", "int y"],
  WindowSize: ["GLFWwindowsizefun", "int width", "int height"],
  WindowClose: ["GLFWwindowclosefun"],
  WindowRefresh: ["GLFWwindowrefreshfun"],
  WindowFocus: ["GLFWwindowfocusfun", "int focused"],
  WindowIconify: ["GLFWwindowiconifyfun", "int iconified"],
  WindowMaximize: ["GLFWwindowmaximizefun", "int maximized"],
  WindowContentScale: ["GLFWwindowcontentscalefun", "float xscale", "float yscale"],
  FramebufferSize: ["GLFWframebuffersizefun", "int width", "int height"],
  Key: ["GLFWkeyfun", "int key", "int scancode", "int action", "int mods"],
  Char: ["GLFWcharfun", "unsigned int codepoint"],
  CharMods: ["GLFWcharmodsfun", "unsigned int codepoint", "int mods"],
  MouseButton: ["GLFWmousebuttonfun", "int button", "int action", "int mods"],
  CursorPos: ["GLFWcursorposfun", "double x", "double y"],
  CursorEnter: ["GLFWcursorenterfun", "int entered"],
  Scroll: ["GLFWscrollfun", "double x", "double y"],
  Drop: ["GLFWdropfun", "int count", "const char** paths"],
};

/** W and M stand for a window and a monitor. */
const FUNCTIONS = `
int Init()
void Terminate()
void InitHint(int hint, int value)
void GetVersion(int* major, int* minor, int* revision)
const char* GetVersionString()
int GetError(const char** description)
GLFWerrorfun SetErrorCallback(GLFWerrorfun callback)
GLFWmonitor** GetMonitors(int* count)
GLFWmonitor* GetPrimaryMonitor()
void GetMonitorPos(M, int* x, int* y)
void GetMonitorWorkarea(M, int* x, int* y, int* width, int* height)
void GetMonitorPhysicalSize(M, int* widthMM, int* heightMM)
void GetMonitorContentScale(M, float* xscale, float* yscale)
const char* GetMonitorName(M)
GLFWmonitorfun SetMonitorCallback(GLFWmonitorfun callback)
const GLFWvidmode* GetVideoModes(M, int* count)
const GLFWvidmode* GetVideoMode(M)
void DefaultWindowHints()
void WindowHint(int hint, int value)
void WindowHintString(int hint, const char* value)
GLFWwindow* CreateWindow(int width, int height, const char* title, M, GLFWwindow* share)
void DestroyWindow(W)
int WindowShouldClose(W)
void SetWindowShouldClose(W, int value)
void SetWindowTitle(W, const char* title)
void SetWindowIcon(W, int count, const GLFWimage* images)
void GetWindowPos(W, int* x, int* y)
void SetWindowPos(W, int x, int y)
void GetWindowSize(W, int* width, int* height)
void SetWindowSize(W, int width, int height)
void SetWindowSizeLimits(W, int minWidth, int minHeight, int maxWidth, int maxHeight)
void SetWindowAspectRatio(W, int numerator, int denominator)
void GetFramebufferSize(W, int* width, int* height)
void GetWindowFrameSize(W, int* left, int* top, int* right, int* bottom)
void GetWindowContentScale(W, float* xscale, float* yscale)
float GetWindowOpacity(W)
void SetWindowOpacity(W, float opacity)
void IconifyWindow(W)
void RestoreWindow(W)
void MaximizeWindow(W)
void ShowWindow(W)
void HideWindow(W)
void FocusWindow(W)
void RequestWindowAttention(W)
GLFWmonitor* GetWindowMonitor(W)
void SetWindowMonitor(W, M, int x, int y, int width, int height, int refreshRate)
int GetWindowAttrib(W, int attribute)
void SetWindowAttrib(W, int attribute, int value)
void SetWindowUserPointer(W, void* pointer)
void* GetWindowUserPointer(W)
void PollEvents()
void WaitEvents()
void WaitEventsTimeout(double timeout)
void PostEmptyEvent()
int GetInputMode(W, int mode)
void SetInputMode(W, int mode, int value)
int RawMouseMotionSupported()
const char* GetKeyName(int key, int scancode)
int GetKeyScancode(int key)
int GetKey(W, int key)
int GetMouseButton(W, int button)
void GetCursorPos(W, double* x, double* y)
void SetCursorPos(W, double x, double y)
GLFWcursor* CreateCursor(const GLFWimage* image, int x, int y)
GLFWcursor* CreateStandardCursor(int shape)
void DestroyCursor(GLFWcursor* cursor)
void SetCursor(W, GLFWcursor* cursor)
int JoystickPresent(int joystick)
int JoystickIsGamepad(int joystick)
const float* GetJoystickAxes(int joystick, int* count)
const unsigned char* GetJoystickButtons(int joystick, int* count)
const char* GetJoystickName(int joystick)
const char* GetGamepadName(int joystick)
int GetGamepadState(int joystick, GLFWgamepadstate* state)
GLFWjoystickfun SetJoystickCallback(GLFWjoystickfun callback)
void SetClipboardString(GLFWwindow* ignored, const char* text)
const char* GetClipboardString(GLFWwindow* ignored)
double GetTime()
void SetTime(double time)
uint64_t GetTimerValue()
uint64_t GetTimerFrequency()
void MakeContextCurrent(GLFWwindow* context)
GLFWwindow* GetCurrentContext()
void SwapBuffers(W)
void SwapInterval(int interval)
int VulkanSupported()
const char** GetRequiredInstanceExtensions(uint32_t* count)
GLFWvkproc GetInstanceProcAddress(VkInstance instance, const char* name)
int GetPhysicalDevicePresentationSupport(VkInstance instance, VkPhysicalDevice device, uint32_t family)
VkResult CreateWindowSurface(VkInstance instance, W, const VkAllocationCallbacks* allocator, VkSurfaceKHR* surface)`;

const SHORT: Record<string, string | undefined> = { W: WINDOW, M: MONITOR };

const declarations: Record<string, Declaration> = {
  GLFWwindow: { kind: "handle", opaque: true },
  GLFWmonitor: { kind: "handle", opaque: true },
  GLFWcursor: { kind: "handle", opaque: true },
  GLFWvidmode: struct("int width", "int height", "int redBits", "int greenBits", "int blueBits", "int refreshRate"),
  GLFWimage: struct("int width", "int height", "unsigned char* pixels"),
  GLFWgamepadstate: struct("unsigned char[15] buttons", "float[6] axes"),
  GLFWvkproc: callback(),
  GLFWerrorfun: callback("int code", "const char* description"),
  GLFWmonitorfun: callback(MONITOR, "int event"),
  GLFWjoystickfun: callback("int joystick", "int event"),
  ...unmodelledNames(`glfwGetProcAddress glfwExtensionSupported glfwSetGamma glfwGetGammaRamp glfwSetGammaRamp
    glfwUpdateGamepadMappings glfwGetJoystickHats glfwGetJoystickGUID glfwGetWin32Window glfwGetX11Window
    glfwGetX11Display glfwGetCocoaWindow`),
};

for (const [name, value] of Object.entries(GLFW)) declarations[`GLFW_${name}`] = { kind: "macro", body: String(value) };

for (const [, returns, name, written] of FUNCTIONS.matchAll(/^(.+) (\w+)\((.*)\)$/gm)) {
  const parameters = written ? written.split(", ").map((each) => SHORT[each] ?? each) : [];
  declarations[`glfw${name}`] = hostFunction(returns, ...parameters);
}

for (const [event, [type, ...parameters]] of Object.entries(WINDOW_EVENTS)) {
  declarations[type] = callback(WINDOW, ...parameters);
  declarations[`glfwSet${event}Callback`] = hostFunction(type, WINDOW, `${type} callback`);
}

export const glfwHeader = libraryOf(declarations);
