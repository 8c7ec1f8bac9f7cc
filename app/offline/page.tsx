import type { Metadata } from "next";
import { withBasePath } from "@/components/basePath";

export const metadata: Metadata = {
  title: "Offline",
  description: "This page is not kept on this device.",
  robots: { index: false },
};

export default function OfflinePage() {
  return (
    <main id="main" className="page" style={{ maxWidth: 720 }}>
      <h1>This page needs a connection</h1>
      <p>
        The <a href={withBasePath("/play/")}>playground</a> and the pages that you have seen work offline, and this one
        is not among them. Once you are online, “Keep the whole site offline” at the foot of any page fetches the rest.
      </p>
    </main>
  );
}
