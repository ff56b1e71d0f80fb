import { defineConfig } from "vitest/config";

export default defineConfig({
	test: {
		include: ["test/**/*.test.ts"],
		silent: "passed-only",
		globalSetup: "test/support/compile.ts",
		// Many tests start whole processes, which is slow on a busy machine.
		testTimeout: 120_000,
		hookTimeout: 120_000,
	},
});
