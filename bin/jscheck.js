#!/usr/bin/env node
const { load, saveCodeCache, tuneRuntime } = require("../dist/launcher.cjs");

tuneRuntime();
process.on("exit", saveCodeCache);
load("main.js");
