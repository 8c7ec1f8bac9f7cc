import type { Metadata } from "next";
import { withBasePath } from "@/components/basePath";
import { Guesses } from "@/components/search/Guesses";

export const metadata: Metadata = {
  title: "Page not found",
  description: "There is no page at this address. Search the reference, or start from its index.",
};

export default function NotFound() {
  return (
    <main id="main" className="page" style={{ maxWidth: 720 }}>
      <h1>Page not found</h1>
      <p>
        There is no page at this address. The playground models a part of Vulkan, and only that part has pages here.
      </p>
      <Guesses />
      <p>
        You can also look through the <a href={withBasePath("/ref/")}>reference</a>, start the{" "}
        <a href={withBasePath("/learn/")}>course</a>, open the <a href={withBasePath("/play/")}>playground</a>, or turn
        to the <a href="https://docs.vulkan.org/">official documentation</a>.
      </p>
    </main>
  );
}
