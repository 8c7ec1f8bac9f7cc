// `npm run dev`
process.env.NEXT_TELEMETRY_DISABLED = "1";
process.argv.splice(2, 0, "dev", "--hostname", "127.0.0.1");
await import("next/dist/bin/next");
