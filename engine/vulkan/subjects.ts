// The subjects, each after all those that it may import.

import { commandBuffers } from "./commandBuffers/subject";
import { Subjects } from "./core/subject";
import { descriptors } from "./descriptors/subject";
import { device } from "./device/subject";
import { draws } from "./draws/subject";
import { images } from "./images/subject";
import { memory } from "./memory/subject";
import { passes } from "./passes/subject";
import { pipelines } from "./pipelines/subject";
import { present } from "./present/subject";
import { state } from "./state/subject";
import { sync } from "./sync/subject";
import { transfers } from "./transfers/subject";

export const SUBJECTS = new Subjects([
  device,
  memory,
  images,
  sync,
  transfers,
  passes,
  descriptors,
  state,
  pipelines,
  draws,
  commandBuffers,
  present,
]);
