// Every name that a program can use besides C++ itself.
import { combineLibraries } from "../language/combine";
import { vulkanHeader } from "../registry/header";
import { playgroundHeader } from "./playground/declarations";

export const vulkanLibrary = combineLibraries(playgroundHeader, vulkanHeader);
