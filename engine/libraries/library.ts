// Every name that a program can use besides C++ itself.
import { combineLibraries } from "../language/combine";
import { vulkanHeader } from "../registry/header";
import { applicationLibraries } from "./applicationLibraries";
import { glfwHeader } from "./glfw/header";
import { playgroundHeader } from "./playground/declarations";

/** What a snippet sees. It has playground.h in place of a window. */
export const vulkanLibrary = combineLibraries(playgroundHeader, vulkanHeader, applicationLibraries);

const whole = combineLibraries(vulkanHeader, glfwHeader, applicationLibraries);

export const LIBRARIES = { snippet: vulkanLibrary, whole };
