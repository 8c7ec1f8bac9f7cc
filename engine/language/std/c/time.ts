// Calendar time. The clock starts in 1970, and the time zone is UTC.

import { NOT_MODELLED } from "../../../problem";
import type { Builtin } from "../../compile/scope";
import { notModelledMessage } from "../../diagnostics";
import { halt } from "../../runtime/machine";
import { C_STRING, LONG, SIZE, VOID } from "../../types";
import { BYTES, CHARACTERS, CONST_BYTES, native } from "../builtin";
import { bytesAt, storeBytes, storeText, textAt } from "../bytes";
import { processState } from "../process";

const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");
const COMBINED: Record<string, string> = {
  F: "%Y-%m-%d",
  T: "%H:%M:%S",
  X: "%T",
  R: "%H:%M",
  D: "%m/%d/%y",
  x: "%D",
  c: "%a %b %e %T %Y",
};
const TM_FIELDS = 9;

/** In the order of `struct tm`. */
function fieldsOf(seconds: number): number[] {
  const date = new Date(Number(seconds) * 1000);
  const year = date.getUTCFullYear();
  const dayOfYear = Math.floor((date.getTime() - Date.UTC(year, 0)) / 86_400_000);
  const ofDay = [date.getUTCSeconds(), date.getUTCMinutes(), date.getUTCHours()];
  return [...ofDay, date.getUTCDate(), date.getUTCMonth(), year - 1900, date.getUTCDay(), dayOfYear, 0];
}

function spelled(pattern: string, fields: Int32Array): string {
  const [second, minute, hour, day, month, year, weekday, dayOfYear] = fields;
  const padded = (value: number, width = 2, fill = "0") => String(value).padStart(width, fill);
  const [dayName, monthName] = [DAYS[weekday] ?? "?", MONTHS[month] ?? "?"];
  const texts: Record<string, string> = {
    S: padded(second),
    M: padded(minute),
    H: padded(hour),
    I: padded(hour % 12 || 12),
    p: hour < 12 ? "AM" : "PM",
    d: padded(day),
    e: padded(day, 2, " "),
    j: padded(dayOfYear + 1, 3),
    m: padded(month + 1),
    y: padded(year % 100),
    Y: String(year + 1900),
    a: dayName.slice(0, 3),
    A: dayName,
    b: monthName.slice(0, 3),
    B: monthName,
    z: "+0000",
    Z: "UTC",
    n: "\n",
    "%": "%",
  };
  return pattern.replace(/%(.)/g, (whole, letter: string) => {
    if (COMBINED[letter]) return spelled(COMBINED[letter], fields);
    return texts[letter] ?? halt(NOT_MODELLED, undefined, notModelledMessage(`The format \`${whole}\``));
  });
}

export const TIME: Record<string, Builtin> = {
  // The small excess keeps a whole number of nanoseconds from being rounded down to the one before.
  __nanoseconds: native(LONG, [], () => Math.floor((processState().host.surroundings?.seconds() ?? 0) * 1e9 + 1e-3)),
  __calendar: native(VOID, [LONG, BYTES], (seconds, to) =>
    storeBytes(to, new Uint8Array(Int32Array.from(fieldsOf(seconds)).buffer)),
  ),
  __spell_time: native(SIZE, [CHARACTERS, SIZE, C_STRING, CONST_BYTES], (to, room, pattern, time) => {
    const text = spelled(textAt(pattern), new Int32Array(bytesAt(time, 4 * TM_FIELDS, "The time").slice().buffer));
    if (text.length < room) storeText(to, text);
    return text.length < room ? text.length : 0;
  }),
};
