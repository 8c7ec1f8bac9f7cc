import { withBasePath } from "@/components/basePath";
import "@fontsource-variable/inter";
import "@fontsource-variable/jetbrains-mono";
import "./tokens.css";
import "./globals.css";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Footer } from "@/components/shell/Footer";
import { Header } from "@/components/shell/Header";
import { APPLY_STORED_THEME } from "@/components/shell/theme";

export const metadata: Metadata = {
  title: { default: "vkplay: learn Vulkan by running it", template: "%s · vkplay" },
  icons: { icon: withBasePath("/icon.svg"), apple: withBasePath("/icons/192.png") },
  description:
    "A Vulkan reference beside a live editor. Change a command and see the picture, the culled faces and each broken valid-usage rule on its line.",
};

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script>{APPLY_STORED_THEME}</script>
      </head>
      <body>
        <Header />
        {children}
        <Footer />
      </body>
    </html>
  );
}
