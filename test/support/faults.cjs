// Preloaded into ccmod: at the FAULT_AT-th write to the disk, the process gets the signal or the error code in FAULT.
const fs = require("node:fs");
const { syncBuiltinESMExports } = require("node:module");

const { FAULT, FAULT_AT } = process.env;
let writes = 0;

for (const name of ["writeFileSync", "copyFileSync", "renameSync", "mkdirSync"]) {
	const real = fs[name];
	fs[name] = (...args) => {
		if (++writes !== Number(FAULT_AT)) return real(...args);
		fs.writeSync(2, "fault injected\n");
		// A write that fails has mostly begun.
		if (name === "writeFileSync") real(args[0], args[1].slice(0, args[1].length / 2));
		if (!FAULT.startsWith("SIG")) throw Object.assign(new Error(FAULT), { code: FAULT, syscall: name });
		process.kill(process.pid, FAULT);
		return real(...args);
	};
}
syncBuiltinESMExports();
