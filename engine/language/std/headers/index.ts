import { SUPPORT_HEADER } from "../../compile/supportHeader";
import type { Header } from "../../library";
import { ADAPTORS } from "./adaptors";
import { ALGORITHM } from "./algorithm";
import { ASSOCIATIVE } from "./associative";
import { BITSET } from "./bitset";
import { C_LIBRARY, MICROSOFT } from "./c";
import { CHRONO, DURATION_LITERALS } from "./chrono";
import { CONCURRENCY, THIS_THREAD } from "./concurrency";
import { EXCEPTIONS } from "./exceptions";
import { FILESYSTEM } from "./filesystem";
import { FORMAT } from "./format";
import { FUNCTIONAL, PLACEHOLDERS } from "./functional";
import { ITERATOR } from "./iterator";
import { LIMITS } from "./limits";
import { MEMORY } from "./memory";
import { OPTIONAL } from "./optional";
import { ORDERING } from "./ordering";
import { RANDOM } from "./random";
import { RANGES, VIEWS } from "./ranges";
import { SEQUENCES } from "./sequences";
import { STREAMS } from "./streams";
import { STRING } from "./string";
import { TRAITS } from "./traits";
import { UTILITY } from "./utility";

const inNamespace = (namespace: string, ...texts: string[]) => texts.map((text) => ({ namespace, text }));

/** Its names are in `std` as well. */
export const C_HEADER: Header = { namespace: "", text: C_LIBRARY };

/** The part of the standard library that is written in C++. */
export const STANDARD_HEADERS: Header[] = [
  C_HEADER,
  SUPPORT_HEADER,
  ...inNamespace("", MICROSOFT),
  ...inNamespace("std", TRAITS, LIMITS, UTILITY, FUNCTIONAL, EXCEPTIONS, MEMORY, OPTIONAL, STRING, STREAMS, FORMAT),
  ...inNamespace(
    "std",
    ITERATOR,
    ALGORITHM,
    ORDERING,
    SEQUENCES,
    ADAPTORS,
    ASSOCIATIVE,
    BITSET,
    RANDOM,
    CONCURRENCY,
    DURATION_LITERALS,
  ),
  ...inNamespace("std::chrono", CHRONO),
  ...inNamespace("std::filesystem", FILESYSTEM),
  ...inNamespace("std::placeholders", PLACEHOLDERS),
  ...inNamespace("std::ranges", RANGES),
  ...inNamespace("std::this_thread", THIS_THREAD),
  ...inNamespace("std::views", VIEWS),
  ...inNamespace("std::ranges::views", VIEWS),
  // Literals need no `using` here, but programs say it.
  ...["chrono_literals", "string_literals", "string_view_literals"].flatMap((name) =>
    ["std", "std::literals"].map((outer) => ({ namespace: `${outer}::${name}`, text: "" })),
  ),
];
