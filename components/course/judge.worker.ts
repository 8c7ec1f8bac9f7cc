import { judge, type Task } from "@/content/judge/judge";
import type { RunResult } from "@/engine/result";
import { serve } from "../playground/run/serve";

export type JudgeRequest = Task & { result: RunResult };

serve(({ result, ...task }: JudgeRequest) => judge(result, task));
