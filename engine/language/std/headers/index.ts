import { SUPPORT_HEADER } from "../../compile/supportHeader";
import type { Header } from "../../library";

/** The part of the standard library that is written in C++. */
export const STANDARD_HEADERS: Header[] = [SUPPORT_HEADER];
